namespace Metocean.Pipeline;

/// <summary>
/// The years in which a series would have shown a storm, which turn a count of storms into a rate. They are the years
/// of its rows, unless short gaps or unevenly observed seasons make that rate wrong.
/// </summary>
internal sealed class StormExposure
{
    /// <summary>The mean time that a severe storm spends above a high threshold.</summary>
    private const double MeanStormHours = 8;

    /// <summary>A smaller error of the rate is well within that of counting a few dozen storms.</summary>
    private const double NegligibleShare = 0.05;

    private readonly SeasonalExposure? unevenSeasons;

    /// <summary>The exposure of a series with one value for each row of a record; NaN where it is missing.</summary>
    public StormExposure(SeaRecord record, double[] values)
    {
        var watched = CountByMonth(record, values);
        var rows = watched.Rows.Sum();
        Years = record.YearsOf((int)rows);
        if (record.HasGivenLength || rows == 0)
            return;

        var stepsPerRow = watched.Steps.Sum() / rows;
        var hasShortGaps = Math.Abs(stepsPerRow - 1) > NegligibleShare;
        if (hasShortGaps)
            Years *= stepsPerRow;
        unevenSeasons = SeasonalExposure.FindIfUneven(record, hasShortGaps ? watched.Steps : watched.Rows);
    }

    /// <summary>The years with short gaps allowed for, but not the seasons.</summary>
    public double Years { get; }

    /// <summary>The years that the storms of a record stand for, if it lacks no value.</summary>
    public static double YearsOfRecord(SeaRecord record)
    {
        var values = (Storms.ChooseVariable(record.Variables) ?? record.Variables[0]).Data;
        var exposure = new StormExposure(record, values);
        if (exposure.unevenSeasons is null)
            return exposure.Years;
        var peakRows = Storms.LocalPeaks(Storms.ClockOf(record), values, Storms.UsualSeparation);
        return exposure.YearsOfStorms(peakRows, values);
    }

    /// <summary>The years that some storms stand for, given the rows of their peaks and the series.</summary>
    public double YearsOfStorms(int[] peakRows, ReadOnlySpan<double> values)
    {
        if (unevenSeasons is null)
            return Years;
        var peaks = new double[peakRows.Length];
        for (var i = 0; i < peaks.Length; i++)
            peaks[i] = values[peakRows[i]];
        var fromLowest = Kernels.PickRows(peakRows, Sorting.Sort(peaks).Rows);
        return unevenSeasons.YearsOfStorms(fromLowest) ?? Years;
    }

    /// <summary>Counts the rows that have a value, and the steps for which they watched.</summary>
    private static Watched CountByMonth(SeaRecord record, double[] values)
    {
        var clock = Storms.ClockOf(record);
        var step = record.StepHours * Physics.SecondsPerHour;
        var unselected = record.TimesOutsideSelection;
        var nextUnselected = 0;
        var watched = new Watched(new double[Almanac.MonthsPerYear], new double[Almanac.MonthsPerYear]);
        var runs = record.Times is { } times ? record.Almanac.CutIntoMonths(times) : [new(0, 0, values.Length)];
        foreach (var run in runs)
        {
            var rows = 0;
            var addedSteps = 0.0;
            var row = FindValueFrom(values, run.Start, run.End);
            while (row < run.End)
            {
                var next = FindValueFrom(values, row + 1, values.Length);
                var spacing = next < values.Length ? clock[next] - clock[row] : step;

                // A state outside the selected months or sector is no gap.
                while (nextUnselected < unselected.Length && unselected[nextUnselected] <= clock[row])
                    nextUnselected++;
                if (nextUnselected < unselected.Length)
                    spacing = Math.Min(spacing, unselected[nextUnselected] - clock[row]);

                if (spacing != step)
                    addedSteps += StormsShown(spacing) / StormsShown(step) - 1;
                rows++;
                row = next;
            }
            watched.Rows[run.MonthOfYear] += rows;
            watched.Steps[run.MonthOfYear] += rows + addedSteps;
        }
        return watched;
    }

    /// <summary>The first row from the start on that has a value, or else the end.</summary>
    private static int FindValueFrom(double[] values, int start, int end)
    {
        var row = start;
        while (row < end && double.IsNaN(values[row]))
            row++;
        return row;
    }

    /// <summary>
    /// Values a time s apart show a storm of duration d with the chance min(d, s) / s. For exponential durations with
    /// mean D, the storms that one value adds are thus in proportion to 1 − exp(−s / D).
    /// </summary>
    private static double StormsShown(double seconds) =>
        1 - Math.Exp(-seconds / Physics.SecondsPerHour / MeanStormHours);

    /// <summary>What a series observed in each month of the year.</summary>
    /// <param name="Rows">The rows that have a value.</param>
    /// <param name="Steps">The steps of a gapless record that show as many storms as those do.</param>
    private sealed record Watched(double[] Rows, double[] Steps);
}
