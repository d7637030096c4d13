namespace Metocean.Pipeline;

/// <summary>Shows what the choice of a threshold does: estimates against the threshold, with intervals.</summary>
/// <param name="thresholds">Gives the excesses over any threshold.</param>
/// <param name="variable">The variable.</param>
/// <param name="chosen">The threshold that is used.</param>
internal sealed class ThresholdFigures(Thresholds thresholds, Variable variable, double chosen)
{
    private const int TrialCount = 40;
    private const int ReturnValueTrialCount = 24;
    private const int FewestExcesses = 8;
    private const int LineColour = 1;
    private const int BoundColour = 2;
    private const double Level = 0.95;

    /// <summary>An interval is drawn up to this multiple of the highest return value.</summary>
    private const double CeilingRatio = 2;

    /// <summary>The figures reach below the chosen threshold by this quantile of its excesses.</summary>
    private const double ReachBelow = 0.75;

    /// <summary>The errors are those of the expected information, which holds for shapes above this.</summary>
    private const double LowestRegularShape = -0.5;

    /// <summary>Half of a 95 % interval, in standard errors.</summary>
    private const double HalfInterval = 1.96;

    /// <summary>The mean excess, shape and scale; none if too few thresholds leave enough storms.</summary>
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

    /// <summary>A return value against the threshold; null if too few thresholds give one.</summary>
    public Figure? DrawReturnValues(double years, double level, Func<double, ThresholdValue?> estimateAt)
    {
        var tried = ListThresholds(ReturnValueTrialCount).Append(chosen).Distinct().Order();
        Point[] points =
        [
            .. from threshold in tried
            where threshold == chosen || thresholds.ExcessesOver(threshold).Length >= FewestExcesses
            let estimate = estimateAt(threshold)
            where estimate is not null
            select new Point(threshold, estimate),
        ];
        if (points.Length < 2)
            return null;

        var name = $"{Show.Number(years)}-year";
        var caption = $"The {name} value against the threshold. It should change little above a good threshold.";
        var ceiling = CeilingRatio * points.Max(point => point.Estimate.Value);
        bool PassesCeiling(ThresholdValue value) => value.Lower is not null && (value.Upper ?? ceiling) >= ceiling;
        Point CutOff(Point point) =>
            PassesCeiling(point.Estimate) ? point with { Estimate = point.Estimate with { Upper = ceiling } } : point;
        if (ceiling > 0 && points.Any(point => PassesCeiling(point.Estimate)))
        {
            points = Array.ConvertAll(points, CutOff);
            caption += $" The interval is cut off at {variable.FormatValue(ceiling)}.";
        }
        return DrawEstimates("return-value-stability", caption, $"{name} {variable.Title}", points, level);
    }

    /// <summary>Thresholds around the chosen one: not below the median, and up to where few storms are left.</summary>
    private double[] ListThresholds(int count)
    {
        var overChosen = Sample.FromValues(thresholds.ExcessesOver(chosen));
        var lowest = Math.Max(variable.Sample.Quantile(0.5), chosen - overChosen.Quantile(ReachBelow));
        var highest = chosen + overChosen.Quantile(1 - (double)FewestExcesses / overChosen.Count);
        return Kernels.EvenlySpaced(lowest, highest, count);
    }

    private Trial[] FitTrials()
    {
        List<Trial> trials = [];
        foreach (var threshold in ListThresholds(TrialCount))
        {
            var excesses = thresholds.ExcessesOver(threshold);
            if (excesses.Length >= FewestExcesses)
                trials.Add(new(threshold, excesses, ParetoTail.FitByLikelihood(excesses, null).Fit));
        }
        return [.. trials];
    }

    private static Point EstimateMeanExcess(Trial trial)
    {
        var error = Kernels.StandardDeviation(trial.Excesses) / trial.RootOfCount;
        return WithNormalInterval(trial.Threshold, Kernels.Mean(trial.Excesses), error, isOnBound: false);
    }

    /// <summary>The shape ξ, whose variance is (1 + ξ)²/n.</summary>
    private static Point EstimateShape(Trial trial) =>
        WithNormalInterval(trial.Threshold, trial.Fit.Shape, trial.OnePlusShape / trial.RootOfCount, trial.IsOnBound);

    /// <summary>σ − ξ·u at the threshold u, whose variance is (1 + ξ)·(2σ·(σ + u) + (1 + ξ)·u²)/n.</summary>
    private static Point EstimateModifiedScale(Trial trial)
    {
        var u = trial.Threshold;
        var scale = trial.Fit.Scale;
        var varianceTimesCount = trial.OnePlusShape * (2 * scale * (scale + u) + trial.OnePlusShape * u * u);
        var error = Math.Sqrt(varianceTimesCount) / trial.RootOfCount;
        return WithNormalInterval(u, scale - trial.Fit.Shape * u, error, trial.IsOnBound);
    }

    private static Point WithNormalInterval(double threshold, double value, double standardError, bool isOnBound)
    {
        var half = HalfInterval * standardError;
        return new(threshold, new(value, value - half, value + half, isOnBound));
    }

    /// <summary>The line is broken where an estimate sits on a bound, so that a row of them is no plateau.</summary>
    private Figure DrawEstimates(string name, string caption, string label, Point[] points, double level = Level)
    {
        List<Layer> layers = [];
        var intervals = points.Select(point => (point.Threshold, point.Lower, point.Upper));
        var band = Plots.Band($"{Show.Percent(level)} interval", intervals);
        if (band.X.Count > 0)
            layers.Add(band);

        var free = points.Select(point =>
            (point.Threshold, Value: point.Estimate.IsOnBound ? double.NaN : point.Value)
        );
        layers.Add(Plots.Series(Mark.Line, "estimate", free, LineColour));
        var onBound = Array.FindAll(points, point => point.Estimate.IsOnBound);
        if (onBound.Length > 0)
        {
            // An estimate between two crosses has no line to show it.
            layers.Add(Plots.Series(Mark.Points, null, free.Where(point => !double.IsNaN(point.Value)), LineColour));
            var crosses = onBound.Select(point => (point.Threshold, point.Value));
            layers.Add(Plots.Series(Mark.Crosses, "on a bound", crosses, BoundColour));
            caption += " At a cross the fit ended on a bound: a level row of crosses is no sign of a good threshold.";
        }

        double[] heights = [.. band.Y, .. points.Select(point => point.Value)];
        layers.Add(Plots.Series(Mark.Dashed, "threshold used", [(chosen, heights.Min()), (chosen, heights.Max())]));
        return new(name, caption, new($"threshold of {variable.Title}"), new(label), layers);
    }

    /// <summary>The excesses over one threshold, with the generalized Pareto distribution fitted to them.</summary>
    private sealed record Trial(double Threshold, double[] Excesses, ParetoTail Fit)
    {
        public double RootOfCount => Math.Sqrt(Excesses.Length);

        public bool IsOnBound => Fit.HasShape(ParetoTail.LowestShape) || Fit.HasShape(ParetoTail.HighestShape);

        /// <summary>1 + ξ, as the standard errors use it.</summary>
        public double OnePlusShape => 1 + Math.Max(Fit.Shape, LowestRegularShape);
    }

    /// <summary>An estimate at its threshold, with NaN for an end that its interval lacks.</summary>
    private sealed record Point(double Threshold, ThresholdValue Estimate)
    {
        public double Value => Estimate.Value;

        public double Lower => Estimate.Lower ?? double.NaN;

        public double Upper => Estimate.Upper ?? double.NaN;
    }
}
