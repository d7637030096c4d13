namespace Metocean.Plugins.Spar;

/// <summary>What a PPL fit and its refits share.</summary>
/// <param name="Options">The settings.</param>
/// <param name="Covariates">The covariates.</param>
/// <param name="ReturnPeriods">The return periods of the sectors' values, in years.</param>
/// <param name="Stormiest">The covariates that the highest peaks come from.</param>
/// <param name="SelectedShare">The share of each year that a selection of months or directions has kept.</param>
internal sealed record PplSetup(
    PplOptions Options,
    Covariate[] Covariates,
    IReadOnlyList<double> ReturnPeriods,
    double[] Stormiest,
    double SelectedShare
);

/// <summary>Storm peaks with a threshold and a generalized Pareto tail at any covariates.</summary>
internal sealed class FittedPpl(PplSetup setup, ThresholdedPeaks thresholded, PenalisedTail tail) : FittedModel
{
    /// <summary>The tail of the excesses in units of their scale, if the fit is predictive.</summary>
    private readonly ScaledTail? predictive = EstimatePredictive(setup, thresholded, tail.Surface);

    public override IReadOnlyList<KeyValuePair<string, double>> Parameters => tail.Parameters;

    public override int SampleSize => Exceedances.Count;

    public override IReadOnlyList<Notice> Warnings =>
        [
            .. tail.Warnings,
            .. predictive?.Warnings ?? [],
            .. WarnOfMissingCovariates(),
            .. RepeatedStorms.WarnOfCopies(thresholded.Originals),
        ];

    public override IEnumerable<MethodNote> Methods =>
        setup.Options.Predictive is { } prior ? [ScaledTail.Describe(prior, HasConstantThreshold)] : [];

    internal override string? Estimator => predictive is null ? null : PredictiveMethod.Name;

    public override IEnumerable<KeyValuePair<string, double>> Details => tail.Details;

    /// <summary>The peaks above the highest threshold, where the model describes every covariate.</summary>
    public override Margin Margin => field ??= BuildMargin();

    /// <summary>The peaks that the margin describes.</summary>
    internal override int[] EventRows
    {
        get
        {
            var highestThreshold = Exceedances.Thresholds.Max();
            return [.. Peaks.Rows.Where((_, peak) => Peaks.Values[peak] > highestThreshold)];
        }
    }

    public PplSetup Setup => setup;

    public Peaks Peaks => thresholded.Peaks;

    public Exceedances Exceedances => thresholded.Exceedances;

    public PenalisedTail Tail => tail;

    public bool HasConstantThreshold => thresholded.Surface is null;

    internal override IEnumerable<string> Covariates => setup.Covariates.Select(covariate => covariate.Variable.Name);

    internal override double? StormYears => Peaks.Years;

    /// <summary>The sectors of one covariate after another.</summary>
    public Sector[] Sectors =>
        field ??= new SectorBuilder(Peaks, Exceedances, LocalTails).BuildSectors(setup.Covariates);

    /// <summary>True if the record holds whole storms, whose passage through the sectors can be followed.</summary>
    public bool HasPassages => Peaks.HighestBySector is not null;

    /// <summary>The tail at the covariates of each exceedance.</summary>
    private LocalTail[] LocalTails =>
        field ??= [.. Enumerable.Range(0, Exceedances.Count).Select(i => TailAt(Exceedances.CovariatesOf(i)))];

    /// <summary>A predictive fit has no one set of parameters, and so no likelihood.</summary>
    public override double? LogLikelihood() => predictive is null ? tail.Solution.LogLikelihood : null;

    /// <summary>
    /// A sector's value for passing storms; NaN below a constant threshold, where storms are not seen.
    /// </summary>
    public double PassageValue(Sector sector, double years)
    {
        var value = sector.PassageValue(years, Peaks.Years);
        return value < setup.Options.Threshold.Level ? double.NaN : value;
    }

    /// <summary>The threshold at these covariates.</summary>
    public double ThresholdAt(double[] point) => thresholded.ThresholdAt(point);

    /// <summary>
    /// The quantile of the peaks at these covariates; for a constant threshold, of those above it. NaN if it lies below
    /// the threshold.
    /// </summary>
    public double QuantileAt(double[] point, double probability)
    {
        var shareInTail = 1 - (setup.Options.Threshold.Quantile ?? 0);
        var shareOfTailAbove = (1 - probability) / shareInTail;
        if (shareOfTailAbove > 1)
            return double.NaN;
        return ThresholdAt(point) + TailAt(point).UpperQuantile(shareOfTailAbove);
    }

    /// <summary>Fits the resampled peaks with this fit's meshes and penalties.</summary>
    public override Fin<FittedModel> Refit(RefitRequest refit)
    {
        var peaks = Peaks.DrawnBy(refit.Resample);
        var surface = thresholded.Surface;
        var drawn = ThresholdedPeaks.ApplyThreshold(peaks, setup.Options.Threshold, surface?.Mesh, surface);
        var above = drawn.Exceedances;
        return from refitted in tail.Refit(above.Covariates, above.Excesses, setup.Options.Tail)
            select (FittedModel)new FittedPpl(setup, drawn, refitted);
    }

    /// <summary>The sectors' values for peaks, those for passing storms, and the profiles of the figures.</summary>
    internal override IEnumerable<double> TrackedNumbers()
    {
        var sectorValues =
            from sector in Sectors
            from years in setup.ReturnPeriods
            select sector.ReturnValue(years, Peaks.Years);
        var passageValues = from sector in Sectors from years in setup.ReturnPeriods select PassageValue(sector, years);
        return [.. sectorValues, .. passageValues, .. new PplFigures(this).TrackedValues()];
    }

    internal override IEnumerable<Table> Tables(Spread[] tracked)
    {
        yield return PplTables.TabulateSectors(this, tracked);
        yield return PplTables.TabulateNodes(this);
    }

    internal override IEnumerable<Figure> Figures(Spread[] tracked)
    {
        var sectorValueCount = 2 * Sectors.Length * setup.ReturnPeriods.Count;
        return new PplFigures(this).DrawFigures([.. tracked.Skip(sectorValueCount)]);
    }

    /// <summary>Peaks above the threshold, at the observed rate.</summary>
    internal override Fin<Table> SimulatedTable(double years, int seed, SeaRecord record)
    {
        var draws = new RandomDraws(seed);
        Variable[] variables = [Peaks.Variable, .. setup.Covariates.Select(covariate => covariate.Variable)];
        var expectedCount = years * Exceedances.Count / Peaks.Years;
        return Simulation.AsTable(variables, expectedCount, count => DrawPeaks(count, draws));
    }

    private static ScaledTail? EstimatePredictive(PplSetup setup, ThresholdedPeaks thresholded, TailSurface surface)
    {
        if (setup.Options.Predictive is not { } prior)
            return null;
        var exposure = thresholded.Peaks.Years * setup.SelectedShare;
        var isThresholdGiven = thresholded.Surface is null;
        return ScaledTail.Estimate(thresholded.Exceedances, surface, exposure, isThresholdGiven, prior);
    }

    private LocalTail TailAt(double[] point) => new(tail.Surface.TailAt(point), predictive);

    /// <summary>Each peak takes the covariates of an observed one, and a new excess from the tail there.</summary>
    private double[][] DrawPeaks(int count, RandomDraws draws)
    {
        var peaks = new double[count][];
        for (var i = 0; i < count; i++)
        {
            var source = draws.IndexBelow(Exceedances.Count);
            var excess = LocalTails[source].UpperQuantile(draws.Uniform());
            peaks[i] = [Exceedances.Thresholds[source] + excess, .. Exceedances.CovariatesOf(source)];
        }
        return Directions.ToColumns(peaks);
    }

    private Notice[] WarnOfMissingCovariates()
    {
        var lacking = Peaks.LackingCovariates;
        if (lacking == 0)
            return [];
        var verb = lacking == 1 ? "is" : "are";
        var subject = $"{Show.Count(lacking, "peak")} without a covariate";
        return [new("missing-covariates", $"{subject} {verb} left out of the fit, but counted in the rate.")];
    }

    private Margin BuildMargin()
    {
        var overall = new SectorBuilder(Peaks, Exceedances, LocalTails).MixAll();
        var level = overall.HighestThreshold;
        var peaksPerYear = overall.ExpectedCountAbove(level) / Peaks.Years;
        var fitted = new Observations(Sample.FromValues(Peaks.Values).Above(level), peaksPerYear);
        return new(Peaks.Variable, overall.DistributionAbove(level), fitted, Counting.Storms, record =>
            ObservePeaks(record, level)
        );
    }

    /// <summary>The peaks of any record above a level, whether or not they have covariates.</summary>
    private Observations ObservePeaks(SeaRecord record, double level)
    {
        var peaks = Peaks.FindInRecord(record, setup.Options, covariates: []);
        var sample = Sample.FromValues(peaks.Values).Above(level);
        return new(sample, sample.Count / peaks.Years);
    }
}
