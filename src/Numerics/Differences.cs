namespace Metocean.Numerics;

/// <summary>Derivatives by finite differences, for functions that offer none.</summary>
internal static class Differences
{
    /// <summary>The step for differences of residuals, as a share of the coordinate's size.</summary>
    private const double RelativeStep = 1e-6;

    /// <summary>Added to a coordinate's size, so that one at zero still has a step.</summary>
    private const double SmallestSize = 1e-3;

    /// <summary>
    /// Adds a gradient and Hessian to a function with values of order one. Each step adapts until the second difference
    /// stands well clear of rounding, so the coordinates may have any scale.
    /// </summary>
    public static Func<double[], Derivatives> WithDerivatives(Func<double[], double> function, SearchBox box) =>
        new AdaptiveDifferences(function, box).Evaluate;

    /// <summary>
    /// Half the sum of squared residuals r, with the gradient Jᵀr and the Gauss-Newton Hessian JᵀJ. The function must
    /// give a new array each time.
    /// </summary>
    public static Func<double[], Derivatives> ForLeastSquares(Func<double[], double[]> residuals, SearchBox box) =>
        x => EvaluateSquares(residuals, box, x);

    private static Derivatives EvaluateSquares(Func<double[], double[]> residuals, SearchBox box, double[] x)
    {
        var here = residuals(x);
        var derivatives = Derivatives.StartFromValue(Kernels.Dot(here, here) / 2, x.Length);
        if (!double.IsFinite(derivatives.Value))
            return derivatives;

        var jacobian = new double[x.Length][];
        for (var i = 0; i < x.Length; i++)
        {
            jacobian[i] = box.IsFixed(i) ? new double[here.Length] : JacobianColumn(residuals, box, x, i);
            derivatives.Gradient[i] = Kernels.Dot(jacobian[i], here);
            if (!double.IsFinite(derivatives.Gradient[i]))
                return derivatives with { Value = double.PositiveInfinity };

            for (var j = 0; j <= i; j++)
                derivatives.SetSecondDerivative(i, j, Kernels.Dot(jacobian[i], jacobian[j]));
        }
        return derivatives;
    }

    /// <summary>The slope of each residual along coordinate i, by a central difference that stays in the box.</summary>
    private static double[] JacobianColumn(Func<double[], double[]> residuals, SearchBox box, double[] x, int i)
    {
        var step = RelativeStep * (Math.Abs(x[i]) + SmallestSize);
        double[] up = [.. x];
        double[] down = [.. x];
        up[i] = Math.Min(x[i] + step, box.Upper[i]);
        down[i] = Math.Max(x[i] - step, box.Lower[i]);

        var above = residuals(up);
        var below = residuals(down);
        var width = up[i] - down[i];
        for (var k = 0; k < above.Length; k++)
            above[k] = (above[k] - below[k]) / width;
        return above;
    }
}
