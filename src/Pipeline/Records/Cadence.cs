namespace Metocean.Pipeline;

/// <summary>The spacing of a record's valid values, which is its state duration.</summary>
internal static class Cadence
{
    /// <summary>A handful of stray values says nothing about the step.</summary>
    private const int FewestValues = 20;

    private const int Minute = 60;
    private const int FiveMinutes = 300;

    /// <summary>Drops the rows that hold no value and infers the step from those that remain.</summary>
    public static SeaRecord SettleStep(SeaRecord record)
    {
        var mostValues = record.Variables.Max(variable => variable.Summary.Count);
        if (mostValues < record.Rows)
            record = WithoutEmptyRows(record);
        if (record.Times is not { } times || record.HasGivenLength || record.Share < 1)
            return record;

        var enough = Math.Min(FewestValues, mostValues);
        var telling = record.Variables.Where(variable => variable.Summary.Count >= enough);
        var stepOfAllTimes = UsualStep(times);
        var step = telling.Max(variable => variable.IsComplete ? stepOfAllTimes : UsualStep(times, variable.Data));
        return step > 0 ? record with { StepHours = step / (double)Physics.SecondsPerHour } : record;
    }

    /// <summary>
    /// The usual seconds between valid values; 0 if there are fewer than two. It is the most frequent spacing, and of
    /// equally frequent ones the shortest. Without values, every time counts.
    /// </summary>
    public static long UsualStep(ReadOnlySpan<long> times, ReadOnlySpan<double> values = default)
    {
        var votes = CountSpacings(times, values);
        var best = 0L;
        foreach (var (step, count) in votes)
        {
            if (best == 0 || count > votes[best] || (count == votes[best] && step < best))
                best = step;
        }
        return best;
    }

    /// <summary>Rounds spacings from five minutes on, so that a clock's jitter does not split the vote.</summary>
    public static long RoundSpacing(long seconds)
    {
        if (seconds < 290)
            return seconds;
        var unit = seconds < 1650 ? Minute : FiveMinutes;
        return (seconds + unit / 2) / unit * unit;
    }

    private static SeaRecord WithoutEmptyRows(SeaRecord record)
    {
        var columns = record.Columns;
        bool HoldsValue(int row)
        {
            foreach (var column in columns)
            {
                if (!double.IsNaN(column[row]))
                    return true;
            }
            return false;
        }

        return record.KeepRows(Kernels.IndicesWhere(record.Rows, HoldsValue));
    }

    /// <summary>
    /// How often each rounded spacing occurs. A run of equal spacings is entered at once, which is faster.
    /// </summary>
    private static Dictionary<long, int> CountSpacings(ReadOnlySpan<long> times, ReadOnlySpan<double> values)
    {
        Dictionary<long, int> votes = [];
        var previousRow = -1;
        var runSpacing = 0L;
        var runLength = 0;
        for (var row = 0; row < times.Length; row++)
        {
            if (!values.IsEmpty && double.IsNaN(values[row]))
                continue;
            var spacing = previousRow < 0 ? 0 : times[row] - times[previousRow];
            if (spacing != runSpacing)
            {
                AddVotes(votes, runSpacing, runLength);
                runSpacing = spacing;
                runLength = 0;
            }
            runLength++;
            previousRow = row;
        }
        AddVotes(votes, runSpacing, runLength);
        return votes;
    }

    private static void AddVotes(Dictionary<long, int> votes, long spacing, int count)
    {
        if (spacing <= 0)
            return;
        var rounded = RoundSpacing(spacing);
        votes[rounded] = votes.GetValueOrDefault(rounded) + count;
    }
}
