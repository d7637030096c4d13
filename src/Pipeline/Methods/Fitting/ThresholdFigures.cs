namespace Metocean.Pipeline;

/// <summary>Shows what the choice of a threshold does: three estimates against the threshold, with intervals.</summary>
/// <param name="thresholds">Gives the excesses over any threshold.</param>
/// <param name="variable">The variable.</param>
/// <param name="chosen">The threshold that is used.</param>
internal sealed class ThresholdFigures(Thresholds thresholds, Variable variable, double chosen)
{
    private const int TrialCount = 40;
    private const int FewestExcesses = 8;

    /// <summary>The figures reach below the chosen threshold by this quantile of its excesses.</summary>
    private const double ReachBelow = 0.75;

    /// <summary>The errors are those of the expected information, which holds for shapes above this.</summary>
    private const double LowestRegularShape = -0.5;

    /// <summary>Half of a 95 % interval, in standard errors.</summary>
    private const double HalfInterval = 1.96;

    /// <summary>The three figures; none if too few thresholds leave enough storms.</summary>
    public IEnumerable<Figure> DrawAll()
    {
        var trials = FitTrials();
        if (trials.Length < 2)
            yield break;

        yield return DrawEstimates(
            "mean-excess",
            "The mean excess of the storm peaks. It is a straight line above a good threshold.",
            $"mean excess, {variable.Label}",
            Array.ConvertAll(trials, EstimateMeanExcess)
        );
        yield return DrawEstimates(
            "shape-stability",
            "The shape of the excesses' tail. It is level above a good threshold.",
            "shape",
            Array.ConvertAll(trials, EstimateShape)
        );
        yield return DrawEstimates(
            "scale-stability",
            "The scale less shape × threshold. It too is level above a good threshold.",
            $"modified scale, {variable.Label}",
            Array.ConvertAll(trials, EstimateModifiedScale)
        );
    }

    /// <summary>
    /// Fits thresholds around the chosen one: not below the median, and up to where few storms are left.
    /// </summary>
    private Trial[] FitTrials()
    {
        var overChosen = Sample.FromValues(thresholds.ExcessesOver(chosen));
        var lowest = Math.Max(variable.Sample.Quantile(0.5), chosen - overChosen.Quantile(ReachBelow));
        var highest = chosen + overChosen.Quantile(1 - (double)FewestExcesses / overChosen.Count);
        List<Trial> trials = [];
        foreach (var threshold in Kernels.EvenlySpaced(lowest, highest, TrialCount))
        {
            var excesses = thresholds.ExcessesOver(threshold);
            if (excesses.Length >= FewestExcesses)
                trials.Add(new(threshold, excesses, ParetoTail.FitByLikelihood(excesses, null).Fit));
        }
        return [.. trials];
    }

    private static Estimate EstimateMeanExcess(Trial trial)
    {
        var error = Kernels.StandardDeviation(trial.Excesses) / trial.RootOfCount;
        return new(trial.Threshold, Kernels.Mean(trial.Excesses), error);
    }

    /// <summary>The shape ξ, whose variance is (1 + ξ)²/n.</summary>
    private static Estimate EstimateShape(Trial trial) =>
        new(trial.Threshold, trial.Fit.Shape, trial.OnePlusShape / trial.RootOfCount);

    /// <summary>σ − ξ·u at the threshold u, whose variance is (1 + ξ)·(2σ·(σ + u) + (1 + ξ)·u²)/n.</summary>
    private static Estimate EstimateModifiedScale(Trial trial)
    {
        var u = trial.Threshold;
        var scale = trial.Fit.Scale;
        var varianceTimesCount = trial.OnePlusShape * (2 * scale * (scale + u) + trial.OnePlusShape * u * u);
        return new(u, scale - trial.Fit.Shape * u, Math.Sqrt(varianceTimesCount) / trial.RootOfCount);
    }

    private Figure DrawEstimates(string name, string caption, string label, Estimate[] estimates)
    {
        var band = Plots.Band("95 % interval", estimates.Select(each => (each.Threshold, each.Lower, each.Upper)));
        var line = Plots.Series(Mark.Line, "estimate", estimates.Select(each => (each.Threshold, each.Value)), 1);
        var bottom = estimates.Min(each => each.Lower);
        var top = estimates.Max(each => each.Upper);
        var marker = Plots.Series(Mark.Dashed, "threshold used", [(chosen, bottom), (chosen, top)]);
        return new(name, caption, new($"threshold, {variable.Label}"), new(label), [band, line, marker]);
    }

    /// <summary>The excesses over one threshold, with the generalized Pareto distribution fitted to them.</summary>
    private sealed record Trial(double Threshold, double[] Excesses, ParetoTail Fit)
    {
        public double RootOfCount => Math.Sqrt(Excesses.Length);

        /// <summary>1 + ξ, as the standard errors use it.</summary>
        public double OnePlusShape => 1 + Math.Max(Fit.Shape, LowestRegularShape);
    }

    /// <summary>A value at one threshold, with its 95 % interval.</summary>
    private sealed record Estimate(double Threshold, double Value, double StandardError)
    {
        public double Lower => Value - HalfInterval * StandardError;

        public double Upper => Value + HalfInterval * StandardError;
    }
}
