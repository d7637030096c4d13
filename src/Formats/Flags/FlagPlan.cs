namespace Metocean.Formats;

/// <summary>A column of flags as it bears on one variable.</summary>
/// <param name="Variable">The name of the variable.</param>
/// <param name="Slot">The variable's place among the columns that are read.</param>
/// <param name="Column">The index of the flags' column.</param>
/// <param name="Heading">Its heading.</param>
/// <param name="Scale">The grades of its flags.</param>
internal sealed record FlagRule(string Variable, int Slot, int Column, string Heading, FlagScale Scale)
{
    /// <summary>False for a flag that only details another's verdict.</summary>
    public bool WarnsIfUnclear { get; init; } = true;

    /// <summary>What brings the values that it judges to the variable's unit.</summary>
    public double Factor { get; init; } = 1;
}

/// <summary>Which flags of a sheet are used, and which are not.</summary>
/// <param name="Rules">The flags that are used.</param>
/// <param name="Unused">The columns of flags that may bear on the variables, but whose meaning is unknown.</param>
internal sealed record FlagPlan(FlagRule[] Rules, int[] Unused)
{
    /// <summary>Finds the flags of the columns that are read.</summary>
    /// <param name="sheet">The sheet.</param>
    /// <param name="variables">The variables that it holds.</param>
    /// <param name="options">What the pipeline says.</param>
    /// <param name="isMember">True for one of an archive's members, which need not have a named column.</param>
    public static FlagPlan Create(Sheet sheet, ScreenedColumn[] variables, ReadingOptions options, bool isMember)
    {
        if (options.Flags.Policy == FlagChoice.Ignore)
            return new([], []);

        var names = Array.ConvertAll(variables, variable => variable.Wanted.Name);
        var columns = Array.ConvertAll(variables, variable => variable.Column);
        List<FlagRule> rules = [];
        List<int> decided = [.. columns];
        var finder = new ColumnFinder(sheet);
        foreach (var named in options.Flags.Named)
        {
            RequireKnownVariables(named, options);
            var found = finder.FindColumn(named.Column);
            if (found.IsFail && (isMember || named.Scale is null))
                continue;
            var flag = RefusalException.ValueOrThrow(found);
            decided.Add(flag);
            rules.AddRange(ListNamedRules(sheet.Columns, flag, named, names, columns));
        }

        int[] open = [.. Enumerable.Range(0, sheet.Columns.Count).Except(decided)];
        for (var slot = 0; slot < columns.Length; slot++)
            rules.AddRange(ListStatedRules(sheet.Columns, open, names[slot], slot, columns[slot]));

        int[] unjudged = [.. columns.Where((_, slot) => rules.All(rule => rule.Slot != slot))];
        var unused = open.Where(flag => MayBearOn(sheet.Columns, flag, unjudged));
        var scaled = rules.Select(rule => rule with { Factor = variables[rule.Slot].Factor });
        return new([.. scaled], [.. unused.Except(rules.Select(rule => rule.Column))]);
    }

    private static void RequireKnownVariables(NamedFlags named, ReadingOptions options)
    {
        string[] known = [.. options.Variables.Select(variable => variable.Name)];
        if (named.Variables.FirstOrDefault(variable => !known.Contains(variable.Text)) is not { } unknown)
            return;
        var cause = $"{Show.Quote(unknown.Text)} is not among the variables that are loaded.";
        throw new RefusalException(unknown.Mistake("bad-flags", cause, Show.Nearest(unknown.Text, known)));
    }

    private static IEnumerable<FlagRule> ListNamedRules(
        IReadOnlyList<Column> all,
        int flag,
        NamedFlags named,
        string[] names,
        int[] columns
    )
    {
        if (named.Scale is not { } scale)
            return [];
        var slots = Kernels.IndicesWhere(names.Length, slot => named.Variables.Any(each => each.Text == names[slot]));
        if (named.Variables.Count == 0)
        {
            var linked = Kernels.IndicesWhere(names.Length, slot => FlagColumns.Judges(all[flag], all[columns[slot]]));
            slots = linked.Length > 0 ? linked : [.. Enumerable.Range(0, names.Length)];
        }
        return slots.Select(slot => new FlagRule(names[slot], slot, flag, all[flag].Heading, scale));
    }

    /// <summary>The flags that the file itself links to a column, and explains.</summary>
    private static FlagRule[] ListStatedRules(IReadOnlyList<Column> all, int[] open, string name, int slot, int column)
    {
        FlagRule[] rules =
        [
            .. from flag in open
            where FlagColumns.Judges(all[flag], all[column])
            let scale = FlagColumns.FindScale(all[flag], all[column], all)
            where scale is not null
            select new FlagRule(name, slot, flag, all[flag].Heading, scale),
        ];
        if (Array.Find(rules, rule => FlagColumns.IsAggregate(all[rule.Column])) is { } aggregate)
            return [aggregate];

        // A secondary flag gives the reason for the primary one's verdict, and is no verdict itself.
        var primary = Array.FindAll(rules, rule => !FlagMeanings.ToWords(rule.Heading).Contains("secondary"));
        if (primary.Length > 0)
            rules = primary;
        var hasClearScale = rules.Any(rule => rule.Scale.Codes.All(code => code.Grade != FlagGrade.Unclear));
        var isDetailed = hasClearScale && rules.Length > 1;
        return Array.ConvertAll(rules, rule => rule with { WarnsIfUnclear = !isDetailed });
    }

    /// <summary>True for a flag that judges one of these columns, or that does not say what it judges.</summary>
    private static bool MayBearOn(IReadOnlyList<Column> all, int flag, int[] columns)
    {
        var column = all[flag];
        if (columns.Length == 0 || !FlagColumns.IsFlag(column) || FlagColumns.JudgesCoordinate(column))
            return false;
        return columns.Any(data => FlagColumns.Judges(column, all[data]))
            || !all.Any(data => FlagColumns.Judges(column, data));
    }
}
