namespace Metocean.Pipeline;

/// <summary>The step that averages a time series to one state duration.</summary>
internal static class Resampling
{
    /// <summary>A duration below this share of the record's step counts as finer than the record.</summary>
    private const double FinestShareOfStep = 0.99;

    private static readonly OptionKey<double> ResampleKey = OptionKey.Required(
        "resample",
        OptionTypes.Hours,
        "Averages to one state duration: wave height by energy, directions on the circle."
    );

    public static Step Resample { get; } = Step.ForKey(ResampleKey, ResampleRecord) with { NeedsTimes = true };

    private static Fin<StepResult> ResampleRecord(StepRequest request, double hours)
    {
        var record = request.Record;
        if (record.Share < 1 || record.HasGivenLength)
        {
            return request.Settings.Mistake(
                "bad-order",
                "resample needs the whole time series.",
                "Put it before months and sector, and do not give years."
            );
        }
        if (hours < FinestShareOfStep * record.StepHours)
        {
            return request.Settings.Mistake(
                "bad-value",
                $"the record has a step of {Show.Hours(record.StepHours)}, and resample cannot make it finer.",
                "Give a duration at least that long."
            );
        }
        return new StepResult(AverageOverIntervals(record, request.Times, hours));
    }

    /// <summary>One row for each interval that has any, at the time when the interval starts.</summary>
    private static SeaRecord AverageOverIntervals(SeaRecord record, long[] times, double hours)
    {
        var seconds = (long)Math.Round(hours * Physics.SecondsPerHour);
        long IntervalOf(int row) => times[row] / seconds;
        var firstRows = Kernels.IndicesWhere(times.Length, row => row == 0 || IntervalOf(row) != IntervalOf(row - 1));
        return record with
        {
            Times = Array.ConvertAll(firstRows, row => IntervalOf(row) * seconds),
            Variables = [.. record.Variables.Select(variable => AverageVariable(variable, firstRows))],
            StepHours = hours,
            GivenStateHours = null,
        };
    }

    /// <summary>A variable's mean over each interval, given the row at which each starts.</summary>
    private static Variable AverageVariable(Variable variable, int[] firstRows)
    {
        var values = variable.Data;
        var means = new double[firstRows.Length];
        for (var i = 0; i < means.Length; i++)
        {
            var end = i + 1 < firstRows.Length ? firstRows[i + 1] : values.Length;
            means[i] = Averages.MeanOf(variable, values.AsSpan(firstRows[i]..end));
        }
        return variable.WithValues(means);
    }
}
