namespace Metocean.Formats;

/// <summary>Finds the column that a pipeline means.</summary>
/// <param name="columns">The columns of a file.</param>
/// <param name="input">The file.</param>
/// <param name="whyUnnamed">Why the columns have no names, if they have none.</param>
internal sealed class ColumnFinder(IReadOnlyList<Column> columns, Input input, string? whyUnnamed)
{
    /// <summary>The key of the problem that a file lacks a column.</summary>
    public const string NoColumn = "no-column";

    public ColumnFinder(Sheet sheet)
        : this(sheet.Columns, sheet.Input, sheet.WhyUnnamed) { }

    /// <summary>
    /// The index of a variable's column. If none is given, its name decides, and then the evidence for its quantity. A
    /// usual name such as hs means the whole, so a part does not answer to it.
    /// </summary>
    public Fin<int> FindVariable(WantedVariable variable)
    {
        if (variable.Column is not null)
            return FindColumn(variable.Column);
        var name = Setting.Scalar(variable.Entry.NamePlace, variable.Name);
        var meansWhole =
            new Column(variable.Name, "").Meaning.Measure is not null && variable.Quantity != Quantity.Other;
        bool MayAnswer(Column column) => !meansWhole || column.Meaning.Objection is null;
        var byName = ListNameTests(name).Select(test => Both(test, MayAnswer));
        // A file of daily or annual maxima may keep the usual heading, and then has no other column for it.
        bool HoldsMaxima(Column column) =>
            column.Meaning.IsMaximum && column.Heading.Equals(variable.Name, StringComparison.OrdinalIgnoreCase);
        return FindFirstMatch(name, [.. byName, .. ListQuantityTests(variable.Quantity), HoldsMaxima]);
    }

    /// <summary>The index of the column at a position from 1, or with a heading.</summary>
    public Fin<int> FindColumn(Setting wanted) =>
        wanted.IsNumber ? FindByPosition(wanted) : FindFirstMatch(wanted, ListNameTests(wanted));

    /// <summary>The tests that the wanted column may pass, from the strongest evidence to the weakest.</summary>
    private static Func<Column, bool>[] ListNameTests(Setting wanted)
    {
        var heading = wanted.Text.Trim();
        var letters = Quantities.ToLetters(heading);
        var lettersWithoutUnit = Quantities.ToLetters(Headings.WithoutUnit(wanted.Text));
        var hasName = lettersWithoutUnit != "";
        return
        [
            column => column.Heading == heading,
            column => column.Heading.Equals(heading, StringComparison.OrdinalIgnoreCase),
            column => hasName && AnswersTo(column, letters),
            column => hasName && AnswersTo(column, lettersWithoutUnit),
        ];
    }

    /// <summary>A test for each kind of evidence that a column holds a quantity, the strongest first.</summary>
    private static IEnumerable<Func<Column, bool>> ListQuantityTests(Quantity quantity)
    {
        if (quantity == Quantity.Other)
            yield break;
        foreach (var evidence in Enum.GetValues<Evidence>())
        {
            bool Holds(Column column) => column.Meaning.Quantity == quantity && column.Meaning.Evidence == evidence;
            // Usual names go first, so that a word added to the vocabulary makes no pipeline ambiguous.
            yield return column => Holds(column) && column.SuggestedQuantity == quantity;
            yield return Holds;
        }
    }

    private static Func<Column, bool> Both(Func<Column, bool> first, Func<Column, bool> second) =>
        column => first(column) && second(column);

    private static bool AnswersTo(Column column, string letters) =>
        column.Names.Any(name => Quantities.ToLetters(name) == letters);

    private Fin<int> FindByPosition(Setting position)
    {
        if (position.Whole <= columns.Count)
            return position.Whole - 1;
        var cause = $"{input.Name} has only {Show.Count(columns.Count, "column")}.";
        return position.Mistake(NoColumn, cause, "Positions count from 1.");
    }

    /// <summary>The first test that any column passes decides, and must single out one.</summary>
    private Fin<int> FindFirstMatch(Setting wanted, IEnumerable<Func<Column, bool>> tests)
    {
        foreach (var test in tests)
        {
            var matches = Kernels.IndicesWhere(columns.Count, index => test(columns[index]));
            if (matches.Length == 1)
                return matches[0];
            if (matches.Length > 1)
                return AmbiguousColumn(wanted, matches);
        }
        return MissingColumn(wanted);
    }

    private Problem AmbiguousColumn(Setting wanted, int[] matches)
    {
        var rivals = matches.Select(index => $"{index + 1} ({Show.Quote(columns[index].Heading)})");
        return wanted.Mistake(
            "ambiguous-column",
            $"{Show.Quote(wanted.Text.Trim())} could mean the columns {Show.List(rivals)} of {input.Name}.",
            $"Give its position, as in column: {matches[0] + 1}."
        );
    }

    private Problem MissingColumn(Setting wanted)
    {
        var heading = wanted.Text.Trim();
        var namesake = columns.FirstOrDefault(column => ListNameTests(wanted).Any(test => test(column)));
        if (namesake?.Meaning.Objection is { } objection)
        {
            var column = $"the column {Show.Quote(namesake.Heading)} of {input.Name}";
            var cause = $"{column} is {objection}, so it is not taken for {heading}.";
            return wanted.Mistake(NoColumn, cause, "If it is the one that you mean, name it with column:.");
        }
        var names = columns.Select(column => Headings.WithoutUnit(column.Heading)).Where(name => name != "");
        var remedy = whyUnnamed ?? Show.Nearest(heading, names);
        return wanted.Mistake(NoColumn, $"{input.Name} has no column {Show.Quote(heading)}.", remedy);
    }
}
