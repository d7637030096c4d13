namespace Metocean.Plugins.Spar;

/// <summary>
/// All other variables given that one is above a threshold, on Laplace margins. Residuals of one state stay together.
/// </summary>
/// <param name="Given">The conditioning variable.</param>
/// <param name="Threshold">Its threshold.</param>
/// <param name="Levels">Its scores above that.</param>
/// <param name="Others">The model of each variable; null for the conditioning one.</param>
internal sealed record Conditioned(int Given, double Threshold, double[] Levels, HeffernanTawn?[] Others)
{
    /// <summary>A score that is higher than the conditioning one by no more than this counts as equal.</summary>
    private const double TieTolerance = 1e-9;

    // An exceedance is integrated in so many steps, up to this far above the conditioning variable's score.
    private const int IntegrationSteps = 160;
    private const double IntegrationReach = 25;

    /// <summary>Fits the states whose given variable is above a threshold; null if they are too few.</summary>
    public static Conditioned? Fit(double[][] scores, int given, double threshold)
    {
        var rows = Kernels.IndicesWhere(scores[given].Length, row => scores[given][row] > threshold);
        if (rows.Length < PenalisedTail.FewestExcesses)
            return null;
        var levels = Kernels.PickRows(scores[given], rows);
        HeffernanTawn? FitOther(double[] column, int variable) =>
            variable == given ? null : HeffernanTawn.Fit(levels, Kernels.PickRows(column, rows));
        return new(given, threshold, levels, [.. scores.Select(FitOther)]);
    }

    /// <summary>
    /// A state with an exponential excess of the given variable, and the residuals of an observed one.
    /// </summary>
    public double[] DrawScores(RandomDraws draws)
    {
        var level = Threshold - Math.Log(draws.Uniform());
        var source = draws.IndexBelow(Levels.Length);
        var scores = new double[Others.Length];
        for (var i = 0; i < scores.Length; i++)
            scores[i] = Others[i] is { } other ? other.Predict(level, other.Residuals[source]) : level;
        return scores;
    }

    /// <summary>True if the conditioning variable is at least as extreme as another in these scores.</summary>
    public bool LeadsOver(int other, double[] scores) => scores[other] <= scores[Given] + TieTolerance;

    /// <summary>
    /// The probability that every variable is above its score. That of the conditioning one must not be below the
    /// threshold.
    /// </summary>
    public double JointExceedance(double[] scores)
    {
        // The conditioning variable is exponential above its score; the steps are finer where it mostly lies.
        static double ExcessAtStep(double step) => IntegrationReach * Math.Pow(step / IntegrationSteps, 2);

        var conditionalProbability = 0.0;
        var neededResiduals = new double[Others.Length];
        for (var step = 0; step < IntegrationSteps; step++)
        {
            var from = ExcessAtStep(step);
            var to = ExcessAtStep(step + 1);
            var level = scores[Given] + (from + to) / 2;
            for (var i = 0; i < Others.Length; i++)
                neededResiduals[i] = Others[i]?.ResidualOf(level, scores[i]) ?? 0;
            var stepProbability = Math.Exp(-from) - Math.Exp(-to);
            conditionalProbability += stepProbability * CountStatesAbove(neededResiduals) / Levels.Length;
        }
        return Laplace.Survival(scores[Given]) * conditionalProbability;
    }

    /// <summary>The number of fitted states in which every residual is above the needed one.</summary>
    private int CountStatesAbove(double[] neededResiduals)
    {
        var count = 0;
        for (var state = 0; state < Levels.Length; state++)
        {
            var areAllAbove = true;
            for (var i = 0; i < Others.Length && areAllAbove; i++)
                areAllAbove = Others[i] is not { } other || other.Residuals[state] > neededResiduals[i];
            if (areAllAbove)
                count++;
        }
        return count;
    }
}
