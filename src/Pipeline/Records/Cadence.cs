namespace Metocean.Pipeline;

/// <summary>The spacing of a record's valid values, which is its state duration.</summary>
internal static class Cadence
{
    /// <summary>Drops the rows that hold no value and infers the step from those that remain.</summary>
    public static SeaRecord SettleStep(SeaRecord record)
    {
        var columns = record.Columns;
        if (columns.All(column => Kernels.CountValid(column) < record.Rows))
        {
            record = record.KeepRows(Kernels.IndicesWhere(record.Rows, row =>
                {
                    foreach (var column in columns)
                        if (!double.IsNaN(column[row]))
                            return true;
                    return false;
                }));
        }
        if (record.Times is not { } times || record.HasGivenLength || record.Share < 1)
            return record;
        // A handful of stray values says nothing about the step.
        var enough = Math.Min(20, columns.Max(column => Kernels.CountValid(column)));
        var step = record
            .Variables.Where(variable => Kernels.CountValid(variable.Data) >= enough)
            .Max(variable => UsualStep(times, variable.Data));
        return step > 0 ? record with { StepHours = step / 3600.0 } : record;
    }

    /// <summary>
    /// The usual seconds between valid values; 0 if there are fewer than two. It is the most frequent spacing, with
    /// spacings above five minutes rounded so that a clock's jitter does not split the vote.
    /// </summary>
    public static long UsualStep(ReadOnlySpan<long> times, ReadOnlySpan<double> values)
    {
        Dictionary<long, int> votes = [];
        long previous = long.MinValue,
            spacing = 0;
        var run = 0;
        for (var i = 0; i <= times.Length; i++)
        {
            if (i < times.Length && double.IsNaN(values[i]))
                continue;
            var next =
                i == times.Length ? -1
                : previous == long.MinValue ? 0
                : times[i] - previous;
            if (next != spacing)
            {
                if (spacing > 0)
                    votes[RoundSpacing(spacing)] = votes.GetValueOrDefault(RoundSpacing(spacing)) + run;
                (spacing, run) = (next, 0);
            }
            run++;
            if (i < times.Length)
                previous = times[i];
        }
        var best = 0L;
        foreach (var (step, count) in votes)
            if (best == 0 || count > votes[best] || (count == votes[best] && step < best))
                best = step;
        return best;
    }

    public static long RoundSpacing(long seconds) =>
        seconds < 290 ? seconds
        : seconds < 1650 ? (seconds + 30) / 60 * 60
        : (seconds + 150) / 300 * 300;
}
