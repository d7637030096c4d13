namespace Metocean.Plugins.Hierarchical;

/// <summary>Bounded least squares that needs no start values: it screens many and refines the most promising.</summary>
/// <param name="residuals">The residuals, scaled so that a curve at zero gives a sum of squares of one.</param>
/// <param name="box">The bounds of the coefficients.</param>
internal sealed class CurveFit(Func<double[], double[]> residuals, SearchBox box)
{
    private const int ScreenedPerCoefficient = 100;
    private const int RefinedPerCoefficient = 6;
    private const int Finalists = 3;
    private const int RoughIterations = 20;
    private const int WarmIterations = 200;
    private const int FinalIterations = 1000;
    private const double Tolerance = 1e-17;

    /// <summary>The share of start values that are drawn below zero.</summary>
    private const double NegativeShare = 0.3;

    private int Dimension => box.Lower.Length;

    /// <summary>Finds the coefficients with the least sum of squared residuals.</summary>
    /// <param name="sizes">Sizes that a coefficient may plausibly have, taken from the data.</param>
    /// <param name="near">The answer for similar data, which replaces the search if it converges.</param>
    public Optimum Minimize(double[] sizes, double[]? near)
    {
        var objective = Differences.ForLeastSquares(residuals, box);
        Optimum Refine(double[] start, int iterations) =>
            Newton.Minimize(objective, start, box, Tolerance, iterations, point => SumOfSquares(point) / 2);

        if (near is not null && Refine(near, WarmIterations) is { Converged: true } warm)
            return warm;

        var rough = ChoosePromising(DrawStarts(sizes)).Select(start => Refine(start, RoughIterations));
        var finalists = BestFirst(rough).Take(Finalists);
        var finished = finalists.Select(optimum => Refine(optimum.Point, FinalIterations));
        return BestFirst(finished).First();
    }

    private static IEnumerable<Optimum> BestFirst(IEnumerable<Optimum> optima) =>
        optima.OrderBy(optimum => WorstIfUndefined(optimum.Value));

    private static double WorstIfUndefined(double sum) => double.IsFinite(sum) ? sum : double.MaxValue;

    /// <summary>The best of the screened starts are often alike, so some others go with them.</summary>
    private IEnumerable<double[]> ChoosePromising(double[][] starts)
    {
        var count = RefinedPerCoefficient * Dimension;
        var best = starts.OrderBy(start => WorstIfUndefined(SumOfSquares(start))).Take(count);
        return best.Concat(starts.Take(count));
    }

    private double SumOfSquares(double[] coefficients)
    {
        var misses = residuals(coefficients);
        return Kernels.Dot(misses, misses);
    }

    /// <summary>Random starts. Their seed is the dimension, so the same data always give the same answer.</summary>
    private double[][] DrawStarts(double[] sizes)
    {
        var draws = new RandomDraws(Dimension);
        var starts = new double[ScreenedPerCoefficient * Dimension][];
        for (var k = 0; k < starts.Length; k++)
            starts[k] = Kernels.Generate(Dimension, i => DrawCoefficient(i, sizes, draws));
        return starts;
    }

    /// <summary>A lognormal multiple of one of the sizes, with either sign, brought within its bounds.</summary>
    private double DrawCoefficient(int i, double[] sizes, RandomDraws draws)
    {
        var size = sizes[draws.IndexBelow(sizes.Length)];
        var factor = Math.Exp(draws.Normal());
        var sign = draws.Uniform() < NegativeShare ? -1 : 1;
        var value = size * factor * sign;

        var lower = box.Lower[i];
        var upper = box.Upper[i];
        if (value >= lower && value <= upper)
            return value;
        if (double.IsFinite(upper - lower))
            return double.Lerp(lower, upper, draws.Uniform());
        return double.IsFinite(lower) ? lower + Math.Abs(value) : upper - Math.Abs(value);
    }
}
