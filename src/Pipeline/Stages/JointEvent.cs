namespace Metocean.Pipeline;

/// <summary>The event that several variables are above their levels in one state.</summary>
/// <param name="Variables">The variables of the fit.</param>
/// <param name="Levels">The level of each; negative infinity leaves it free.</param>
internal sealed record JointEvent(IReadOnlyList<Variable> Variables, double[] Levels)
{
    /// <summary>A level that fewer storms pass is left to the checks of a tail: counting cannot judge it.</summary>
    private const int FewestStormsAbove = 5;

    /// <summary>The shares of the states above each variable's level.</summary>
    private static readonly double[] Shares = [0.1, 0.03, 0.01, 3e-3, 1e-3, 3e-4];

    /// <summary>The indices of the variables that have a level.</summary>
    public int[] Members => Kernels.IndicesWhere(Levels.Length, i => double.IsFinite(Levels[i]));

    /// <summary>True if only directions are free.</summary>
    public bool IsOfAllVariables =>
        Variables.Index().All(each => double.IsFinite(Levels[each.Index]) || each.Item.Quantity.IsDirection());

    /// <summary>Their names, such as "hs, tz".</summary>
    public string MemberNames => Show.List(Members.Select(i => Variables[i].Name));

    /// <summary>The event in words, such as "hs > 6 and tz > 10".</summary>
    public string Description =>
        string.Join(" and ", Members.Select(i => $"{Variables[i].Name} > {Show.Number(Levels[i], 6)}"));

    /// <summary>
    /// For each pair of variables, and for all together, the events that each is among its highest values. A direction
    /// has no highest values, and stays free.
    /// </summary>
    public static JointEvent[] ListUsual(SeaRecord record, long[] clock)
    {
        var variables = record.Variables;
        var linear = Kernels.IndicesWhere(variables.Count, i => !variables[i].Quantity.IsDirection());
        List<int[]> groups = linear.Length > 2 ? [linear] : [];
        foreach (var (place, first) in linear.Index())
            groups.AddRange(linear.Skip(place + 1).Select(second => new[] { first, second }));

        List<double[]> ladder = [.. Shares.Select(share => FindLevels(record, clock, share))];
        List<JointEvent> events = [];
        foreach (var group in groups)
        {
            foreach (var levels in ladder)
            {
                var own = Kernels.Generate(levels.Length, i => group.Contains(i) ? levels[i] : double.NegativeInfinity);
                var isRepeated = events.Count > 0 && events[^1].Levels.SequenceEqual(own);
                if (!isRepeated && !own.Contains(double.NaN))
                    events.Add(new(variables, own));
            }
        }
        return [.. events];
    }

    /// <summary>The rows of these columns in which it happens.</summary>
    public int[] FindRows(double[][] columns)
    {
        var members = Members;
        var rows = Kernels.RowsAbove(columns[members[0]], Levels[members[0]]);
        foreach (var member in members.Skip(1))
            rows = Array.FindAll(rows, row => columns[member][row] > Levels[member]);
        return rows;
    }

    /// <summary>Each variable's level for a share of the states; NaN where too few storms pass it.</summary>
    private static double[] FindLevels(SeaRecord record, long[] clock, double share)
    {
        double LevelOf(Variable variable)
        {
            var level = LevelBetweenValues(variable.Sample, share);
            var passing = StormTally.CountRows(Kernels.RowsAbove(variable.Data, level), clock);
            return passing.Storms >= FewestStormsAbove ? level : double.NaN;
        }

        return [.. record.Variables.Select(LevelOf)];
    }

    /// <summary>Halfway between two observed values, so that their rounding does not bias the count.</summary>
    private static double LevelBetweenValues(Sample sample, double share)
    {
        if (sample.Count == 0)
            return double.NaN;
        var below = sample.Values[(int)((1 - share) * (sample.Count - 1))];
        var next = sample.CountUpTo(below);
        return next < sample.Count ? (below + sample.Values[next]) / 2 : double.NaN;
    }
}
