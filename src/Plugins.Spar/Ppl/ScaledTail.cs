namespace Metocean.Plugins.Spar;

/// <summary>
/// The predictive tail (Coles and Powell 1996) of excesses that are divided by their local scale. Under a constant
/// shape these share one distribution, so they are estimated like the storm peaks of a site without covariates. That
/// averages over the shape and over a factor common to all scales; the ratios of the scales stay as fitted.
/// </summary>
internal sealed class ScaledTail
{
    // A return value asks for the tail at every excess many times, so its hazard −ln P(Z > z) is tabulated. The knots
    // are even in ln(1 + z/Bend), in which a heavy tail's hazard becomes straight.
    private const double Bend = 2;
    private const double KnotStep = 0.02;
    private const int KnotCount = 350;

    private readonly PredictiveLevels levels;
    private readonly PredictiveOptions options;
    private readonly double[] hazards;

    private ScaledTail(PredictiveTail tail, PredictiveOptions options)
    {
        this.options = options;
        levels = new([new(StormPopulation.Others, tail)], options.Level, []);
        var wholeRate = tail.RateAbove(0);
        double HazardAt(int knot) => -Math.Log(Math.Max(tail.RateAbove(ExcessAt(knot)) / wholeRate, Floors.AboveZero));
        hazards = Kernels.Generate(KnotCount, HazardAt);
    }

    /// <summary>The doubts of any predictive tail.</summary>
    public IEnumerable<Notice> Warnings => PredictiveDoubts.FindDoubts(levels, options).Select(PointToPopulations);

    /// <summary>Estimates it, with the thresholds and the prior of a predictive fit of storm peaks.</summary>
    /// <param name="above">The excesses.</param>
    /// <param name="surface">Their scales.</param>
    /// <param name="exposure">The years that they stand for, times the share of a year that was selected.</param>
    /// <param name="isThresholdGiven">True above a level of the user's own, which says that one tail holds.</param>
    /// <param name="options">The prior.</param>
    public static ScaledTail Estimate(
        Exceedances above,
        TailSurface surface,
        double exposure,
        bool isThresholdGiven,
        PredictiveOptions options
    )
    {
        var scaled = Kernels.Generate(above.Count, i =>
            above.Excesses[i] / surface.TailAt(above.CovariatesOf(i)).Scale
        );
        Array.Sort(scaled);
        var prior = options.PriorFor(isThresholdGiven);

        // Automatic thresholds lie between two peaks, so a zero is put first to let the lowest one keep every excess.
        var averaged = isThresholdGiven
            ? null
            : PredictiveTail.OverThresholds([0, .. scaled], exposure, exposure, prior, Resolution.Fine);
        var tail = averaged
            ?? PredictiveTail.AtThreshold(scaled, threshold: 0, exposure, exposure, prior, Resolution.Fine);
        return new(tail, options);
    }

    /// <summary>The method and its prior, for the report.</summary>
    public static MethodNote Describe(PredictiveOptions options, bool isThresholdGiven)
    {
        var prior = options.PriorFor(isThresholdGiven);
        var thresholds = isThresholdGiven ? "" : " and over higher thresholds";
        var summary =
            "Each excess is divided by its local scale, and the rate at which these pass a level is averaged over the "
            + $"posterior of a generalized Pareto tail{thresholds}. The prior of the shape is normal, with mean "
            + $"{Show.Number(prior.ShapeMean)} and standard deviation {Show.Number(prior.ShapeDeviation)}, and a "
            + $"second kind of storm has probability {Show.Number(prior.SecondPopulation)}. The parameters listed are "
            + "those of the best fit, which gives the local scales; the return values do not follow from them alone.";
        return new("predictive estimation with covariates", summary, PredictiveEstimator.Source);
    }

    public double Survival(double z)
    {
        if (z <= 0)
            return 1;
        var position = PositionOf(z);
        var cell = CellAt(position);
        return Math.Exp(-hazards[cell] - (position - cell) * RiseOver(cell));
    }

    public double Density(double z) =>
        z < 0 ? 0 : Survival(z) * RiseOver(CellAt(PositionOf(z))) / (KnotStep * (Bend + z));

    /// <summary>The value passed with a probability. The prior never rules out a tail without an end.</summary>
    public double UpperQuantile(double probability)
    {
        if (probability >= 1)
            return 0;
        var hazard = -Math.Log(probability);
        var cell = Math.Clamp(Kernels.CountUpTo(hazards, hazard) - 1, 0, KnotCount - 2);
        return ExcessAt(cell + (hazard - hazards[cell]) / RiseOver(cell));
    }

    private static double ExcessAt(double position) => Bend * (Math.Exp(position * KnotStep) - 1);

    private static double PositionOf(double z) => Math.Log(1 + z / Bend) / KnotStep;

    /// <summary>The last cell also serves for all beyond it.</summary>
    private static int CellAt(double position) => (int)Math.Min(position, KnotCount - 2);

    private static Notice PointToPopulations(Notice doubt) =>
        doubt.Code == "second-population"
            ? new(doubt.Code, $"{doubt.Message} That takes a fit with model: generalized-pareto.")
            : doubt;

    private double RiseOver(int cell) => hazards[cell + 1] - hazards[cell];
}
