namespace Metocean.Plugins.Hierarchical;

/// <summary>Bounded least squares that needs no start values: it screens many and refines the most promising.</summary>
internal static class CurveFit
{
    private const int Screened = 100,
        Refined = 6;

    /// <summary>Finds the coefficients with the least sum of squared residuals.</summary>
    /// <param name="residuals">The residuals, scaled so that a curve at zero gives a sum of squares of one.</param>
    /// <param name="box">The bounds.</param>
    /// <param name="scales">Sizes that a coefficient may plausibly have, taken from the data.</param>
    /// <param name="near">The answer for similar data, which then replaces the search.</param>
    public static Optimum Solve(Func<double[], double[]> residuals, SearchBox box, double[] scales, double[]? near)
    {
        var size = box.Lower.Length;
        var objective = Differences.ForLeastSquares(residuals, box);
        Optimum Refine(double[] start, int iterations) => Newton.Minimize(objective, start, box, 1e-17, iterations);
        if (near is not null && Refine(near, 200) is { Converged: true } warm)
            return warm;

        var draws = new RandomDraws(size);
        double Draw(int i)
        {
            var value =
                scales[draws.Below(scales.Length)] * Math.Exp(draws.Normal()) * (draws.Uniform() < 0.3 ? -1 : 1);
            return value >= box.Lower[i] && value <= box.Upper[i] ? value
                : double.IsFinite(box.Upper[i] - box.Lower[i])
                    ? double.Lerp(box.Lower[i], box.Upper[i], draws.Uniform())
                : double.IsFinite(box.Lower[i]) ? box.Lower[i] + Math.Abs(value)
                : box.Upper[i] - Math.Abs(value);
        }
        static double Rank(double value) => double.IsFinite(value) ? value : double.MaxValue;
        double[][] starts = [.. Enumerable.Range(0, Screened * size).Select(_ => Kernels.Generate(size, Draw))];
        // The best of the screened starts are often alike, so some others go with them.
        var promising = starts
            .OrderBy(start => Rank(residuals(start).Sum(r => r * r)))
            .Take(Refined * size)
            .Concat(starts.Take(Refined * size));
        return promising
            .Select(start => Refine(start, 20))
            .OrderBy(optimum => Rank(optimum.Value))
            .Take(3)
            .Select(optimum => Refine(optimum.Point, 1000))
            .OrderBy(optimum => Rank(optimum.Value))
            .First();
    }
}
