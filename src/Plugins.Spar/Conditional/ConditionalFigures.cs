namespace Metocean.Plugins.Spar;

/// <summary>The diagnostics of one variable given another.</summary>
internal static class ConditionalFigures
{
    private const int CurvePoints = 60;

    // The thresholds that are tried run from this quantile to where so many states are left, or to the one used.
    private const double LowestQuantileTried = 0.7;
    private const double FewestStatesTried = 100;
    private const int ThresholdsTried = 12;

    /// <summary>The model up to a score of the conditioning variable, its residuals, and its stability.</summary>
    public static Figure[] DrawPair(ConditionalPair pair, double highestScore) =>
        [DrawQuantiles(pair, highestScore), DrawResiduals(pair), DrawStability(pair)];

    private static string FigureName(ConditionalPair pair) => $"{pair.Other.Name}-given-{pair.Given.Name}";

    /// <summary>The model's quantiles over the observed states, in the variables' units.</summary>
    private static Figure DrawQuantiles(ConditionalPair pair, double highestScore)
    {
        var given = pair.Given.Variable;
        var other = pair.Other.Variable;
        var scores = Kernels.EvenlySpaced(pair.Part.Threshold, highestScore, CurvePoints);

        Layer DrawQuantile(Mark mark, string? label, double probability)
        {
            var points =
                from score in scores
                select (pair.Given.Margin.FromLaplace(score), pair.QuantileGiven(score, probability));
            return Plots.Series(mark, label, points, colour: 1);
        }

        return new(
            FigureName(pair),
            $"{other.Name} when {given.Name} is extreme: the model's median, and its 5 % and 95 % quantiles.",
            Plots.AxisFor(given),
            Plots.AxisFor(other),
            [
                new(Mark.Cloud, "observed", given.Data, other.Data),
                DrawQuantile(Mark.Line, "median", ConditionalPair.Median),
                DrawQuantile(Mark.Dashed, "5 % and 95 %", ConditionalPair.LowQuantile),
                DrawQuantile(Mark.Dashed, null, ConditionalPair.HighQuantile),
            ]
        );
    }

    /// <summary>The residuals against the conditioning variable, of which the model makes them independent.</summary>
    private static Figure DrawResiduals(ConditionalPair pair)
    {
        double[] ends = [pair.Part.Threshold, pair.Part.Levels.Max()];
        Layer DrawQuantile(string? label, double probability) =>
            Plots.Curve(label, ends, _ => pair.Residuals.Quantile(probability));

        return new(
            $"{FigureName(pair)}-residuals",
            $"The residuals of {pair.Other.Name} given {pair.Given.Name}. "
                + "They should show no trend, in level or in spread.",
            new($"{pair.Given.Name} on the Laplace scale"),
            new("residual"),
            [
                new(Mark.Cloud, "residuals", pair.Part.Levels, pair.Model.Residuals),
                DrawQuantile("5 %, median and 95 %", ConditionalPair.Median),
                DrawQuantile(null, ConditionalPair.LowQuantile),
                DrawQuantile(null, ConditionalPair.HighQuantile),
            ]
        );
    }

    /// <summary>a and b against the threshold.</summary>
    private static Figure DrawStability(ConditionalPair pair)
    {
        ThresholdTrial[] trials = [.. TryThresholds(pair)];
        var used = pair.Given.Margin.FromLaplace(pair.Part.Threshold);
        return new(
            $"{FigureName(pair)}-stability",
            $"a and b of {pair.Other.Name} given {pair.Given.Name} against the threshold. "
                + "They are level above a good one.",
            new($"threshold of {pair.Given.Variable.Title}"),
            new("a and b"),
            [
                Plots.Series(Mark.Line, "a", trials.Select(trial => (trial.Threshold, trial.Model.A)), colour: 1),
                Plots.Series(Mark.Line, "b", trials.Select(trial => (trial.Threshold, trial.Model.B)), colour: 2),
                Plots.Series(Mark.Dashed, "threshold used", [(used, -1), (used, 1)]),
            ]
        );
    }

    /// <summary>Fits the pair at other thresholds, leaving out those with too few states above them.</summary>
    private static IEnumerable<ThresholdTrial> TryThresholds(ConditionalPair pair)
    {
        double[][] scores = [pair.Given.Scores, pair.Other.Scores];
        var lowest = Laplace.Quantile(LowestQuantileTried);
        var leavingFewest = Laplace.ExceededOnceIn(pair.Given.Scores.Length / FewestStatesTried);
        var highest = Math.Max(pair.Part.Threshold, leavingFewest);
        return from threshold in Kernels.EvenlySpaced(lowest, highest, ThresholdsTried)
            let model = Conditioned.Fit(scores, given: 0, threshold)?.Others[1]
            where model is not null
            select new ThresholdTrial(pair.Given.Margin.FromLaplace(threshold), model);
    }

    /// <summary>The model above another threshold, which is in the conditioning variable's unit.</summary>
    private sealed record ThresholdTrial(double Threshold, HeffernanTawn Model);
}
