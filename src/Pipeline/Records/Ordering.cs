namespace Metocean.Pipeline;

/// <summary>Puts rows in order of time and leaves one row for each time.</summary>
internal static class Ordering
{
    /// <summary>A clock that is set back once a year repeats far fewer times than this; two stations in one file repeat far more.</summary>
    private const double ToleratedConflicts = 0.01;

    public static Fin<(SeaRecord Record, Notice[] Warnings)> Apply(SeaRecord record, DuplicateRule? rule)
    {
        if (record.Times is not { } times)
            return (record, []);
        var repeats = 0;
        for (var i = 1; i < times.Length; i++)
        {
            if (times[i] < times[i - 1])
                return Apply(Sorted(record, times), rule);
            if (times[i] == times[i - 1])
                repeats++;
        }
        if (repeats == 0)
            return (record, []);

        var firsts = Kernels.IndicesWhere(times.Length, i => i == 0 || times[i] != times[i - 1]);
        var conflicts = new bool[firsts.Length];
        var merged = record with
        {
            Times = Kernels.Pick(times, firsts),
            Variables =
            [
                .. record.Variables.Select(variable => variable.WithValues(Merge(variable, firsts, rule, conflicts))),
            ],
        };
        var count = conflicts.AsSpan().Count(true);
        if (count == 0 || rule is not null)
            return (merged, []);
        var cause =
            $"rows with the same time differ at {Show.Count(count, "time")}, first at {record.Almanac.Format(times[firsts[Array.IndexOf(conflicts, true)]])}.";
        const string Remedy = "Set duplicates: under load to first, last, mean or max.";
        return count > Math.Max(1, ToleratedConflicts * firsts.Length)
            ? Problem.Input(
                "duplicate-times",
                cause,
                $"Check that the file holds one site and that the time of day is read (the key time:). If so: {Remedy}"
            )
            : (merged, [new Notice("duplicate-times", $"{cause} The first of each was kept. {Remedy}")]);
    }

    private static SeaRecord Sorted(SeaRecord record, long[] times)
    {
        var keys = (long[])times.Clone();
        var rows = Kernels.IndicesWhere(keys.Length, _ => true);
        Array.Sort(keys, rows);
        // The sort is not stable, and "first" means first in the file.
        for (int start = 0, end; start < keys.Length; start = end)
        {
            for (end = start + 1; end < keys.Length && keys[end] == keys[start]; )
                end++;
            if (end - start > 1)
                Array.Sort(rows, start, end - start);
        }
        return (record with { Times = null }).PickRows(rows) with { Times = keys };
    }

    private static double[] Merge(Variable variable, int[] firsts, DuplicateRule? rule, bool[] conflicts) =>
        Kernels.Generate(firsts.Length, group =>
        {
            var values = variable.Data.AsSpan(
                firsts[group]..(group + 1 < firsts.Length ? firsts[group + 1] : variable.Data.Length)
            );
            var (count, min, _, max) = Kernels.Summarise(values);
            if (count == 0 || min == max)
                return count == 0 ? double.NaN : min;
            conflicts[group] = true;
            return rule switch
            {
                DuplicateRule.Max => max,
                DuplicateRule.Mean => Averages.MeanOf(variable, values),
                DuplicateRule.Last => values[values.LastIndexOfAnyExcept(double.NaN)],
                _ => values[values.IndexOfAnyExcept(double.NaN)],
            };
        });
}
