using MathNet.Numerics.Interpolation;

namespace Metocean.Plugins.Spar;

/// <summary>
/// A variable's distribution as a smoothed empirical body between two generalized Pareto tails, and with it the way to
/// and from the standard Laplace scale. The lower tail of a positive variable is fitted to its logarithm, so it never
/// passes zero. The upper tail may be given, in place of a best fit.
/// </summary>
internal sealed class LaplaceMargin : Distribution
{
    /// <summary>The score for anything at or beyond an end of the support.</summary>
    private const double FarthestScore = 40;

    /// <summary>A sample is too small if each tail needs more than this share of it.</summary>
    private const double LargestTailShare = 0.41;

    /// <summary>The knots of the body's spline lie at most this far apart on the Laplace scale.</summary>
    private const double KnotSpacing = 0.25;

    private const int FewestKnots = 3;
    private const int TablePoints = 400;

    // The body as a table: even scores, the variable's value at each, and its derivative by the score.
    private readonly double[] scores;
    private readonly double[] values;
    private readonly double[] slopes;

    private readonly bool isPositive;

    /// <summary>The tail of the <see cref="Shortfall"/> below the body.</summary>
    private readonly ParetoTail lowerTail;

    /// <summary>The tail of the excess over the body.</summary>
    private readonly IExcessTail upperTail;

    private LaplaceMargin(Sample sample, string name, Knot[] knots, GivenTail? given, double highestOpenShape)
    {
        var knotScores = Array.ConvertAll(knots, knot => knot.Score);
        var knotValues = Array.ConvertAll(knots, knot => knot.Value);
        var spline = CubicSpline.InterpolatePchipSorted(knotScores, knotValues);
        scores = Kernels.EvenlySpaced(knots[0].Score, knots[^1].Score, TablePoints);
        slopes = Kernels.Map(scores, score => Math.Max(spline.Differentiate(score), Floors.AboveZero));
        values = Kernels.Map(scores, spline.Interpolate);
        values[0] = knots[0].Value;
        values[^1] = knots[^1].Value;

        isPositive = sample.Min >= 0;
        lowerTail = FitLowerTail(sample, isPositive ? MarginDoubts.HighestShape : highestOpenShape);
        upperTail = given?.Above(BodyEnd, ShareAboveBody) ?? new BestFitTail(FitUpperTail(sample, highestOpenShape));
        var ofUpper = UpperTail is { } best
            ? MarginDoubts.AboutShape(best, $"upper tail of {name}", hasLimit: false)
            : [];
        var ofLower = MarginDoubts.AboutShape(lowerTail, $"lower tail of {name}", hasLimit: isPositive);
        Warnings = [.. ofLower, .. given?.Warnings ?? ofUpper];
    }

    /// <summary>The best-fit tail of the excess over the body; null if the tail was given.</summary>
    public ParetoTail? UpperTail => (upperTail as BestFitTail)?.Fit;

    /// <summary>The doubts about the tails.</summary>
    public IReadOnlyList<Notice> Warnings { get; private set; }

    /// <summary>The best-fit tails that have no limit, and so can run away.</summary>
    private IEnumerable<ParetoTail> OpenTails =>
        new[] { isPositive ? null : (ParetoTail?)lowerTail, UpperTail }.OfType<ParetoTail>();

    private double BodyStart => values[0];

    private double BodyEnd => values[^1];

    private double ShareBelowBody => Laplace.Cdf(scores[0]);

    private double ShareAboveBody => Laplace.Survival(scores[^1]);

    /// <summary>
    /// Fits a sample with this share of it in each tail, or more if a tail needs more values. The share is halved for
    /// as long as a tail runs away that its outer half refutes. A tail that still runs away, and that only its most
    /// extreme values refute, has its shape held: those values are too few storms to fit a tail of their own.
    /// </summary>
    public static Fin<LaplaceMargin> Fit(Sample sample, string name, double tailShare, GivenTail? upper = null) =>
        FitTails(sample, name, tailShare, upper, mayHoldShape: true);

    /// <summary>The same for a model's own draws, whose tail is as heavy as the model says.</summary>
    public static Fin<LaplaceMargin> Smooth(Sample draws, string name, double tailShare) =>
        FitTails(draws, name, tailShare, upper: null, mayHoldShape: false);

    private static Fin<LaplaceMargin> FitTails(
        Sample sample,
        string name,
        double tailShare,
        GivenTail? upper,
        bool mayHoldShape
    )
    {
        var neededShare = (double)PenalisedTail.FewestExcesses / Math.Max(1, sample.Count);
        var askedShare = Math.Max(tailShare, neededShare);
        LaplaceMargin? FitWith(double share, double highestOpenShape = MarginDoubts.HighestShape)
        {
            var upperShare = Math.Max(upper?.Share ?? share, neededShare);
            var knots = share > LargestTailShare || share < neededShare ? [] : PlaceKnots(sample, share, upperShare);
            return knots.Length >= FewestKnots ? new(sample, name, knots, upper, highestOpenShape) : null;
        }

        if (FitWith(askedShare) is not { } margin)
        {
            return Problem.Analysis(
                "too-few-values",
                $"{name} has too few different values for a distribution with two tails.",
                "Use a longer record, or spread discrete values with the step spread."
            );
        }

        var usedShare = askedShare;
        while (margin.OpenTails.Any(MarginDoubts.RunsAway) && FitWith(usedShare / 2) is { } outer)
        {
            var excesses = usedShare * sample.Count;
            bool IsRefuted(ParetoTail tail, ParetoTail ofOuter) => MarginDoubts.IsRefuted(tail, ofOuter, excesses);
            if (!margin.OpenTails.Zip(outer.OpenTails, IsRefuted).Contains(true))
                break;
            usedShare /= 2;
            margin = outer;
        }

        bool IsRefutedFurtherOut(LaplaceMargin inner)
        {
            for (var share = usedShare / 2; FitWith(share) is { } outer; share /= 2)
            {
                var excesses = share * sample.Count;
                bool IsRefuted(ParetoTail tail, ParetoTail far) => MarginDoubts.IsRefutedFarOut(tail, far, excesses);
                if (inner.OpenTails.Zip(outer.OpenTails, IsRefuted).Contains(true))
                    return true;
            }
            return false;
        }

        var needsHolding = mayHoldShape && margin.OpenTails.Any(MarginDoubts.RunsAway) && IsRefutedFurtherOut(margin);
        if (needsHolding && FitWith(usedShare, MarginDoubts.RunawayShape) is { } held)
        {
            var freeShape = margin.OpenTails.Max(tail => tail.Shape);
            held.Warnings = [MarginDoubts.TailHeld(name, freeShape), .. held.Warnings];
            margin = held;
        }
        if (usedShare < askedShare)
            margin.Warnings = [MarginDoubts.TailMoved(name, askedShare, usedShare), .. margin.Warnings];
        return margin;
    }

    /// <summary>The margin of each variable, or the problems of all.</summary>
    public static Fin<LaplaceMargin[]> FitEach(IEnumerable<Variable> variables, double tailShare) =>
        variables.Select(variable => Fit(variable.Sample, variable.Name, tailShare)).Gather();

    /// <summary>Each column on the Laplace scale of its own margin.</summary>
    public static double[][] ScoreColumns(LaplaceMargin[] margins, double[][] columns) =>
        [.. columns.Zip(margins, (column, margin) => Kernels.Map(column, margin.ToLaplace))];

    /// <summary>The state that has these scores, one for each margin.</summary>
    public static double[] StateFromScores(LaplaceMargin[] margins, double[] scores)
    {
        var state = new double[scores.Length];
        for (var i = 0; i < state.Length; i++)
            state[i] = margins[i].FromLaplace(scores[i]);
        return state;
    }

    /// <summary>The score with the same probability below it as a value.</summary>
    public double ToLaplace(double x) =>
        double.IsNaN(x) ? x : Math.Clamp(UnboundedScore(x), -FarthestScore, FarthestScore);

    /// <summary>The value with the same probability below it as a score.</summary>
    public double FromLaplace(double score)
    {
        if (score > scores[^1])
            return BodyEnd + upperTail.ExcessAtHazard(Math.Log(ShareAboveBody) + Laplace.Hazard(score));
        if (score >= scores[0])
            return Kernels.Interpolate(scores, values, score);
        var shortfall = lowerTail.ExcessAtHazard(Math.Log(ShareBelowBody) + Laplace.Hazard(-score));
        return isPositive ? BodyStart * Math.Exp(-shortfall) : BodyStart - shortfall;
    }

    /// <summary>The logarithm of the score's derivative by the value: the density over that of the score.</summary>
    public double LogScoreSlope(double x) => LogDensity(x) + Math.Abs(ToLaplace(x)) + Math.Log(2);

    public override double LogDensity(double x)
    {
        if (x > BodyEnd)
            return Math.Log(ShareAboveBody) + upperTail.LogDensity(x - BodyEnd);
        if (x >= BodyStart)
        {
            var slope = Kernels.Interpolate(values, slopes, x);
            return -Math.Abs(UnboundedScore(x)) - Math.Log(2 * slope);
        }
        if (IsBelowSupport(x))
            return double.NegativeInfinity;
        var valuePerShortfall = isPositive ? x : 1;
        return Math.Log(ShareBelowBody / valuePerShortfall) + lowerTail.LogDensity(Shortfall(x));
    }

    public override double Cdf(double x) => Laplace.Cdf(UnboundedScore(x));

    public override double Survival(double x) => Laplace.Survival(UnboundedScore(x));

    public override double Quantile(double p) => FromLaplace(Laplace.Quantile(p));

    public override double UpperQuantile(double q) => FromLaplace(-Laplace.Quantile(q));

    /// <summary>The observed values at even scores between the tails, each once, and without the extremes.</summary>
    private static Knot[] PlaceKnots(Sample sample, double lowerShare, double upperShare)
    {
        static int StepsTo(double score) => (int)Math.Ceiling(Math.Abs(score) / KnotSpacing) + 1;

        var lowestScore = Laplace.Quantile(lowerShare);
        var highestScore = -Laplace.Quantile(upperShare);
        var steps = StepsTo(lowestScore) + StepsTo(highestScore);
        var wantedScores = Kernels.EvenlySpaced(lowestScore, highestScore, steps + 1);
        var observed = wantedScores.Select(score => sample.Values[(int)(Laplace.Cdf(score) * sample.Count)]);
        var inner = observed.Distinct().Where(value => value > sample.Min && value < sample.Max);
        return [.. inner.Select(value => KnotAt(value, sample))];
    }

    /// <summary>A knot stands at the middle rank of its value, so that rounded values keep their place.</summary>
    private static Knot KnotAt(double value, Sample sample)
    {
        var countUpTo = sample.CountUpTo(value);
        var countBelow = sample.CountUpTo(Math.BitDecrement(value));
        var middleShare = (countUpTo + countBelow) / (2.0 * sample.Count);
        return new(value, Laplace.Quantile(middleShare));
    }

    private static ParetoTail FitExcesses(double[] excesses, double[] counts, double highestShape) =>
        ParetoTail.FitByLikelihood(excesses, counts, MarginDoubts.LowestShape, highestShape).Fit;

    private ParetoTail FitLowerTail(Sample sample, double highestShape)
    {
        var distinct = sample.Distinct;
        var end = Kernels.CountUpTo(distinct.Values, Math.BitDecrement(BodyStart));
        // A calm has no logarithm, and counts as half the lowest value above zero.
        var least = isPositive ? sample.Above(0).Min / 2 : double.MinValue;
        var shortfalls = Kernels.Map(distinct.Values[..end], x => Shortfall(Math.Max(x, least)));
        return FitExcesses(shortfalls, distinct.Counts[..end], highestShape);
    }

    private ParetoTail FitUpperTail(Sample sample, double highestShape)
    {
        var distinct = sample.Distinct;
        var start = Kernels.CountUpTo(distinct.Values, BodyEnd);
        var excesses = Kernels.Map(distinct.Values[start..], x => x - BodyEnd);
        return FitExcesses(excesses, distinct.Counts[start..], highestShape);
    }

    private bool IsBelowSupport(double x) => isPositive && x <= 0;

    /// <summary>How far a value lies below the body; for a positive variable, in logarithms.</summary>
    private double Shortfall(double x) => isPositive ? Math.Log(BodyStart / Math.Max(x, 0)) : BodyStart - x;

    /// <summary>The score of a value, which is infinite at and beyond an end of the support.</summary>
    private double UnboundedScore(double x)
    {
        if (x > BodyEnd)
        {
            var shareAbove = ShareAboveBody * upperTail.Survival(x - BodyEnd);
            return -Laplace.Quantile(shareAbove);
        }
        if (x < BodyStart)
        {
            var shareBelow = IsBelowSupport(x) ? 0 : ShareBelowBody * lowerTail.Survival(Shortfall(x));
            return Laplace.Quantile(shareBelow);
        }
        return Kernels.Interpolate(values, scores, x);
    }

    /// <summary>An observed value with its empirical score.</summary>
    private sealed record Knot(double Value, double Score);
}
