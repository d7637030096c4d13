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
        : this(record, Kernels.IndicesWhere(values.Length, row => !double.IsNaN(values[row]))) { }

    /// <summary>The exposure of a series that has values in these ascending rows of a record.</summary>
    public StormExposure(SeaRecord record, int[] rows)
    {
        Years = record.YearsOf(rows.Length);
        if (record.HasGivenLength || rows.Length == 0)
            return;

        var steps = CountStepsWatched(record, rows);
        var stepsPerRow = steps.Average();
        if (Math.Abs(stepsPerRow - 1) > NegligibleShare)
            Years *= stepsPerRow;
        else
            Array.Fill(steps, 1);
        unevenSeasons = SeasonalExposure.FindIfUneven(record, rows, steps);
    }

    /// <summary>The years with short gaps allowed for, but not the seasons.</summary>
    public double Years { get; }

    /// <summary>The years that the storms of a record stand for, if it lacks no value.</summary>
    public static double YearsOfRecord(SeaRecord record)
    {
        var values = (Storms.ChooseVariable(record.Variables) ?? record.Variables[0]).Data;
        var peakRows = Storms.LocalPeaks(Storms.ClockOf(record), values, Storms.UsualSeparation);
        return new StormExposure(record, values).YearsOfStorms(peakRows, values);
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

    /// <summary>
    /// For each row, the steps of a gapless record that show as many storms as it does. Values a time s apart show a
    /// storm of duration d with the chance min(d, s) / s. For exponential durations with mean D, the storms that one
    /// value adds are thus in proportion to 1 − exp(−s / D).
    /// </summary>
    private static double[] CountStepsWatched(SeaRecord record, int[] rows)
    {
        static double StormsShown(double seconds) => 1 - Math.Exp(-seconds / Physics.SecondsPerHour / MeanStormHours);

        var clock = Storms.ClockOf(record);
        var step = record.StepHours * Physics.SecondsPerHour;
        var unselected = record.TimesOutsideSelection;
        var nextUnselected = 0;
        var steps = new double[rows.Length];
        for (var i = 0; i < rows.Length; i++)
        {
            var time = clock[rows[i]];
            var spacing = i + 1 < rows.Length ? clock[rows[i + 1]] - time : step;

            // A state outside the selected months or sector is no gap.
            while (nextUnselected < unselected.Length && unselected[nextUnselected] <= time)
                nextUnselected++;
            if (nextUnselected < unselected.Length)
                spacing = Math.Min(spacing, unselected[nextUnselected] - time);
            steps[i] = spacing == step ? 1 : StormsShown(spacing) / StormsShown(step);
        }
        return steps;
    }
}
