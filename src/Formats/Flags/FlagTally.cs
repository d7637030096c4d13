namespace Metocean.Formats;

/// <summary>Counts what the flags of one record remove, and what they say that is not understood.</summary>
/// <param name="choice">What the pipeline says.</param>
internal sealed class FlagTally(FlagChoice choice)
{
    private readonly List<Counter> counters = [];

    /// <summary>What each column of flags has removed from each variable.</summary>
    public FlagCount[] Counts =>
        [.. counters.Select(each => new FlagCount(each.Variable, each.Heading, each.Removed, each.HighestSuspect))];

    /// <summary>The warnings about flags that were not understood.</summary>
    private IEnumerable<Notice> Warnings =>
        from counter in counters
        where counter.Unclear > 0
        select new Notice(
            UnusedFlags.Code,
            $"{Show.Count(counter.Unclear, "value")} of {counter.Variable} stayed in the record with a flag "
                + $"in {Show.Quote(counter.Heading)} whose meaning is not understood. "
                + UnusedFlags.Advise(counter.Heading)
        );

    /// <summary>The record with these counts and warnings.</summary>
    public RawRecord AddAccount(RawRecord record) =>
        record with
        {
            Flags = Counts,
            Warnings = [.. record.Warnings, .. Warnings],
        };

    /// <summary>The counter of a rule, which the files of a record share.</summary>
    public Counter CounterFor(FlagRule rule)
    {
        if (counters.Find(each => each.Variable == rule.Variable && each.Heading == rule.Heading) is { } known)
            return known;
        counters.Add(new(choice, rule));
        return counters[^1];
    }

    /// <summary>What one column of flags does to one variable.</summary>
    internal sealed class Counter(FlagChoice choice, FlagRule rule)
    {
        public string Variable => rule.Variable;

        public string Heading => rule.Heading;

        public int Removed { get; private set; }

        public int Unclear { get; private set; }

        public double HighestSuspect { get; private set; } = double.NegativeInfinity;

        /// <summary>The value, or NaN if a flag of this grade removes it. The factor converts its unit.</summary>
        public double Screen(double value, FlagGrade grade, double factor)
        {
            if (double.IsNaN(value))
                return value;
            if (grade == FlagGrade.Unclear && rule.WarnsIfUnclear)
                Unclear++;
            if (!choice.Removes(grade))
                return value;
            Removed++;
            if (grade == FlagGrade.Suspect)
                HighestSuspect = Math.Max(HighestSuspect, value * factor);
            return double.NaN;
        }
    }
}
