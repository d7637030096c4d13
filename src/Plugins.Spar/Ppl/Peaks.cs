namespace Metocean.Plugins.Spar;

/// <summary>The storm peaks of a record with their covariates. Each row of a list of events is one.</summary>
/// <param name="Variable">The variable whose peaks they are.</param>
/// <param name="Rows">The row of each in the record.</param>
/// <param name="Values">Their values.</param>
/// <param name="Covariates">Their covariates, as one column for each.</param>
/// <param name="Years">The time that these peaks stand for.</param>
/// <param name="LackingCovariates">The number of peaks that are left out because a covariate is missing.</param>
/// <param name="Originals">For each, the index in the record's peaks of the first copy of its storm.</param>
/// <param name="HighestBySector">
/// For each sector, the highest value there of each peak's storm; null if the record does not hold whole storms.
/// </param>
internal sealed record Peaks(
    Variable Variable,
    int[] Rows,
    double[] Values,
    double[][] Covariates,
    double Years,
    int LackingCovariates,
    int[] Originals,
    double[][]? HighestBySector
)
{
    /// <summary>The stormiest covariates are sought among the highest of every so many peaks.</summary>
    private const int PeaksPerHighest = 20;

    private const int MostHighest = 200;

    public int Count => Values.Length;

    /// <summary>The peaks over a threshold that is one level, or else all local peaks.</summary>
    public static Peaks FindInRecord(SeaRecord record, PplOptions options, Covariate[] covariates)
    {
        var variable = record[options.Variable];
        var clock = Storms.ClockOf(record);
        var allRows = options.Threshold.Level is { } level
            ? Storms.PeaksOverThreshold(clock, variable.Data, level, options.SeparationHours)
            : Storms.LocalPeaks(clock, variable.Data, options.SeparationHours);

        bool HasAllCovariates(int row) =>
            Array.TrueForAll(covariates, covariate => !double.IsNaN(covariate.Variable.Data[row]));
        var rows = Array.FindAll(allRows, HasAllCovariates);
        var columns = Array.ConvertAll(covariates, covariate => Kernels.PickRows(covariate.Variable.Data, rows));

        // Peaks that lack a covariate still happened, so the years shrink with them and the rate stays.
        var yearsOfAll = new StormExposure(record, variable.Data).YearsOfStorms(allRows, variable.Data);
        var years = yearsOfAll * rows.Length / Math.Max(1, allRows.Length);
        var values = Kernels.PickRows(variable.Data, rows);
        var originals = RepeatedStorms.FindOriginals(variable.Data, rows, covariates);
        var highest = record.HasGivenLength
            ? null
            : new StormPassages(clock, variable.Data, allRows, options).FindHighestBySector(rows, covariates);
        return new(variable, rows, values, columns, years, allRows.Length - rows.Length, originals, highest);
    }

    /// <summary>Each peak as often as a resample holds its row.</summary>
    public Peaks DrawnBy(Resample resample)
    {
        int[] picks = [.. Rows.SelectMany((row, peak) => Enumerable.Repeat(peak, resample.Counts[row]))];
        return this with
        {
            Rows = Kernels.PickRows(Rows, picks),
            Values = Kernels.PickRows(Values, picks),
            Covariates = Array.ConvertAll(Covariates, column => Kernels.PickRows(column, picks)),
            Years = Years * resample.Size,
            Originals = Kernels.PickRows(Originals, picks),
            HighestBySector = HighestBySector?.Select(column => Kernels.PickRows(column, picks)).ToArray(),
        };
    }

    /// <summary>The peaks above one level.</summary>
    public Exceedances AboveLevel(double level) =>
        Exceedances.FindAbove(Kernels.Generate(Count, _ => level), Values, Covariates);

    /// <summary>
    /// The covariates of the peak that is most typical of the highest twentieth: the one nearest to the others.
    /// </summary>
    public double[] FindStormiestCovariates(Covariate[] covariates)
    {
        var count = Math.Clamp(Count / PeaksPerHighest, 1, MostHighest);
        double[][] highest = [.. Sorting.Sort(Values).Rows.TakeLast(count).Select(CovariatesOf)];

        double Distance(double[] first, double[] second) =>
            covariates.Select((covariate, k) => covariate.DegreesBetween(first[k], second[k])).Sum();
        double DistanceToOthers(double[] point) => highest.Sum(other => Distance(point, other));
        return highest.OrderBy(DistanceToOthers).First();
    }

    /// <summary>The covariates of one peak.</summary>
    public double[] CovariatesOf(int peak) => Array.ConvertAll(Covariates, column => column[peak]);
}
