using System.Composition;

namespace Metocean.Plugins.Ochi;

/// <summary>
/// Least squares on G = ln(−ln(1 − F)) = ln a + m·ln x − p·x^k (Ochi and Whalen 1980, eq. 7). For a given k that is a
/// linear regression, so k alone is searched, among the values for which q rises.
/// </summary>
[Export(typeof(Estimator))]
internal sealed class OchiLeastSquares()
    : Estimator(Key, "Least squares on Weibull paper, at evenly spaced values.", OchiWhalen.Key)
{
    public const string Key = "least-squares";

    /// <summary>The least size of k. As k nears zero, a and p grow without limit and cancel.</summary>
    private const double Flattest = 0.1;

    private const int ScannedPerSign = 99;
    private const double Tolerance = 1e-14;

    /// <summary>Sums of squares that differ by less than this count as equal.</summary>
    private const double NegligibleSquares = 1e-12;

    public override string Citation => OchiWhalen.Paper;

    public override bool AcceptsHistogram => true;

    public override Fin<Estimate> Fit(EstimateRequest request)
    {
        var points = PaperPoint.FromSample(request.Sample);
        var freeCount = request.Fixed.Count(value => value is null);
        if (points.Length <= freeCount)
            return TooFewClasses(points.Length);

        var fixedK = request.Fixed[3];
        var regression = new OchiRegression(points, request.Fixed);
        var trials = fixedK is { } k ? [regression.FitCurve(k)] : ScanK(regression);
        var closest = trials.Where(trial => trial.Rises).MinBy(trial => trial.Squares);
        if (closest is null)
            return NotIncreasing();

        var best = fixedK is null ? RefineK(regression, closest.K) : closest;
        double[] values = [best.A, best.M, best.P, best.K];
        return new Estimate([.. request.Fixed.Select((value, i) => value ?? values[i])])
        {
            Warnings = CollectWarnings(best, trials, isKFree: fixedK is null),
        };
    }

    /// <summary>The curves for evenly spaced k of either sign.</summary>
    private static OchiCurve[] ScanK(OchiRegression regression)
    {
        var sizes = Kernels.EvenlySpaced(Flattest, OchiWhalen.Steepest, ScannedPerSign);
        var bothSigns = sizes.SelectMany(size => new[] { -size, size });
        return [.. bothSigns.Select(regression.FitCurve)];
    }

    /// <summary>The closest rising curve near a scanned k, whose sign it keeps.</summary>
    private static OchiCurve RefineK(OchiRegression regression, double start)
    {
        double SquaresIfRising(double[] point)
        {
            var curve = regression.FitCurve(point[0]);
            return curve.Rises ? curve.Squares : double.PositiveInfinity;
        }

        SearchBox box = start < 0 ? new([-OchiWhalen.Steepest], [-Flattest]) : new([Flattest], [OchiWhalen.Steepest]);
        var objective = Differences.WithDerivatives(SquaresIfRising, box);
        var optimum = Newton.Minimize(objective, [start], box, Tolerance);
        return regression.FitCurve(optimum.Point[0]);
    }

    /// <summary>Says if the fit was held back, by the need for q to rise or else by the limit on k.</summary>
    private static Notice[] CollectWarnings(OchiCurve best, OchiCurve[] trials, bool isKFree)
    {
        if (trials.Any(trial => trial.Squares < best.Squares - NegligibleSquares))
        {
            const string TurnsBack =
                "the closest curve has a q(x) that turns back, so the closest one that keeps rising was taken. "
                + "Compare it with another model.";
            return [new("on-bound", TurnsBack)];
        }
        if (isKFree && Math.Abs(best.K) <= Flattest)
        {
            var message =
                $"k ended on its bound, {Show.Number(best.K)}, near the limit where G is a parabola in ln x, "
                + "so a and p mean little by themselves.";
            return [new("on-bound", message)];
        }
        return [];
    }

    private static Problem TooFewClasses(int count) =>
        Problem.Analysis(
            "too-few-values",
            $"the values fill only {count} classes, too few for ochi.",
            "Give finer bins, or use a model with fewer parameters."
        );

    private static Problem NotIncreasing() =>
        Problem.Analysis(
            "not-increasing",
            "no fitted q(x) rises over the whole range, so it is no distribution.",
            "Free the fixed parameters, or use another model."
        );
}
