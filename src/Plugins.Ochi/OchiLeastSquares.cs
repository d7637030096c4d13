using System.Composition;
using MathNet.Numerics.LinearAlgebra;

namespace Metocean.Plugins.Ochi;

/// <summary>
/// Least squares on G = ln(−ln(1 − F)) = ln a + m·ln x − p·x^k (Ochi and Whalen 1980, eq. 7). For a given k that is a linear
/// regression, so k alone is searched, among the values for which q rises.
/// </summary>
[Export(typeof(Estimator))]
internal sealed class OchiLeastSquares()
    : Estimator("least-squares", "Least squares on Weibull paper, at evenly spaced values.", OchiWhalen.Key)
{
    /// <summary>As k nears zero, a and p grow without limit and cancel.</summary>
    private const double Flattest = 0.1;

    private const int Classes = 40;

    public override string Citation => OchiWhalen.Paper;

    public override bool AcceptsHistogram => true;

    public override Fin<Estimate> Fit(EstimateRequest request)
    {
        var points = Points(request.Sample);
        if (points.Length <= request.Fixed.Count(value => value is null))
            return Problem.Analysis(
                "too-few-values",
                $"the values fill only {points.Length} classes, too few for ochi.",
                "Give finer bins, or use a model with fewer parameters."
            );
        var trials = (
            request.Fixed[3] is { } given
                ? [given]
                : Kernels.EvenlySpaced(Flattest, OchiWhalen.Steepest, 99).SelectMany(k => new[] { -k, k })
        )
            .Select(k => Regress(points, k, request.Fixed))
            .ToArray();
        if (trials.Where(trial => trial.Rises).MinBy(trial => trial.Squares) is not { } best)
            return Problem.Analysis(
                "not-increasing",
                "no fitted q(x) rises over the whole range, so it is no distribution.",
                "Free the fixed parameters, or use another model."
            );

        var side = Math.Sign(best.Parameters[3]);
        SearchBox box = side < 0 ? new([-OchiWhalen.Steepest], [-Flattest]) : new([Flattest], [OchiWhalen.Steepest]);
        double Squares(double[] k) =>
            Regress(points, k[0], request.Fixed) is { Rises: true } trial ? trial.Squares : double.PositiveInfinity;
        if (request.Fixed[3] is null)
            best = Regress(
                points,
                Newton.Minimize(Differences.WithDerivatives(Squares, box), [best.Parameters[3]], box, 1e-14).Point[0],
                request.Fixed
            );
        return new Estimate([.. best.Parameters.Select((value, i) => request.Fixed[i] ?? value)])
        {
            Warnings =
                trials.Any(trial => trial.Squares < best.Squares - 1e-12)
                    ?
                    [
                        new(
                            "on-bound",
                            "the closest curve has a q(x) that turns back, so the closest one that keeps rising was taken. Compare it with another model."
                        ),
                    ]
                : request.Fixed[3] is null && Math.Abs(best.Parameters[3]) <= Flattest
                    ?
                    [
                        new(
                            "on-bound",
                            $"k ended on its bound, {Show.Number(best.Parameters[3])}, near the limit where G is a parabola in ln x, so a and p mean little by themselves."
                        ),
                    ]
                : [],
        };
    }

    /// <summary>
    /// For a histogram, every upper bin edge with F = count/(N + 1). For raw values, the highest one in each of some equal
    /// classes, at its own rank, which weighs the tail as a histogram does.
    /// </summary>
    private static (double X, double G)[] Points(Sample sample)
    {
        static (double, double) Point(double x, double exceedance) => (x, Math.Log(-Math.Log(exceedance)));
        if (sample.BinEdges is { } edges)
            return
            [
                .. edges
                    .Where((edge, i) => edge > sample.Min && edges[i - 1] < sample.Max)
                    .Select(edge => Point(edge, 1 - sample.CountUpTo(edge) / (sample.Count + 1.0))),
            ];
        return
        [
            .. Kernels
                .EvenlySpaced(0, sample.Max, Classes + 1)
                .Select(sample.CountUpTo)
                .Append(sample.Count)
                .Where(count => count > 0)
                .Distinct()
                .Select(count =>
                    Point(
                        sample.Values[count - 1],
                        1
                            - (count + sample.CountUpTo(Math.BitDecrement(sample.Values[count - 1])))
                                / (2.0 * sample.Count)
                    )
                ),
        ];
    }

    private static Trial Regress((double X, double G)[] points, double k, IReadOnlyList<double?> given)
    {
        double Term(int row, int i) =>
            i == 0 ? 1
            : i == 1 ? Math.Log(points[row].X)
            : -Math.Pow(points[row].X, k);
        double[] line = [Math.Log(given[0] ?? 1), given[1] ?? 0, given[2] ?? 0];
        double[] Residuals() =>
            Kernels.Generate(points.Length, row =>
                points[row].G - line[0] - line[1] * Term(row, 1) - line[2] * Term(row, 2)
            );
        var free = Kernels.IndicesWhere(3, i => given[i] is null);
        var solved =
            free.Length == 0
                ? null
                : Matrix<double>
                    .Build.Dense(points.Length, free.Length, (row, i) => Term(row, free[i]))
                    .QR()
                    .Solve(Vector<double>.Build.Dense(Residuals()));
        for (var i = 0; i < free.Length; i++)
            line[free[i]] = solved?[i] ?? 0;
        var residuals = Residuals();
        return new(
            [Math.Exp(line[0]), line[1], line[2], k],
            Kernels.Dot(residuals, residuals),
            Math.Abs(line[0]) < 700 && OchiWhalen.Rises(line[0], line[1], line[2], k)
        );
    }

    private sealed record Trial(double[] Parameters, double Squares, bool Rises);
}
