namespace Metocean.Numerics;

/// <summary>Derivatives by finite differences, for functions that offer none.</summary>
internal static class Differences
{
    /// <summary>
    /// Adds a gradient and Hessian to a function with values of order one. Each step adapts until the second difference
    /// stands well clear of rounding, so the coordinates may have any scale.
    /// </summary>
    public static Func<double[], Derivatives> WithDerivatives(Func<double[], double> function, SearchBox box)
    {
        var size = box.Lower.Length;
        var steps = Kernels.Generate(size, _ => 1e-4);
        return x =>
        {
            var local = new Derivatives(function(x), new double[size], new double[size * size]);
            if (!double.IsFinite(local.Value))
                return local;
            double Shifted(int i, int j, int sign)
            {
                var y = (double[])x.Clone();
                y[i] += sign * steps[i];
                if (j >= 0)
                    y[j] += sign * steps[j];
                return function(y) - local.Value;
            }
            var bends = new double[size];
            for (var i = 0; i < size; i++)
            {
                if (box.IsFixed(i))
                    continue;
                var edge = double.PositiveInfinity;
                for (var attempt = 0; ; attempt++)
                {
                    double up = Shifted(i, -1, 1),
                        down = Shifted(i, -1, -1),
                        bend = Math.Abs(up + down),
                        old = steps[i];
                    if (!double.IsFinite(bend))
                        steps[i] = edge = steps[i] / 30;
                    else if (bend is < 1e-9 or > 1e-7)
                        steps[i] = Math.Min(
                            Math.Min(edge, 0.01 * (1 + Math.Abs(x[i]))),
                            old * Math.Min(30, Math.Sqrt(1e-8 / bend))
                        );
                    if (steps[i] != old && attempt < 8)
                        continue;
                    steps[i] = old;
                    if (!double.IsFinite(bend))
                        return local with { Value = double.PositiveInfinity };
                    bends[i] = up + down;
                    local.Gradient[i] = (up - down) / (2 * old);
                    local.Hessian[i * size + i] = bends[i] / (old * old);
                    break;
                }
                for (var j = 0; j < i; j++)
                {
                    if (box.IsFixed(j))
                        continue;
                    var mixed =
                        (Shifted(i, j, 1) + Shifted(i, j, -1) - bends[i] - bends[j]) / (2 * steps[i] * steps[j]);
                    local.Hessian[i * size + j] = local.Hessian[j * size + i] = double.IsFinite(mixed) ? mixed : 0;
                }
            }
            return local;
        };
    }

    /// <summary>Half the sum of squared residuals, with the Gauss-Newton Hessian.</summary>
    public static Func<double[], Derivatives> ForLeastSquares(Func<double[], double[]> residuals, SearchBox box) =>
        x =>
        {
            var size = x.Length;
            var here = residuals(x);
            var local = new Derivatives(Kernels.Dot(here, here) / 2, new double[size], new double[size * size]);
            if (!double.IsFinite(local.Value))
                return local;
            var columns = new double[size][];
            for (var i = 0; i < size; i++)
            {
                double[] up = (double[])x.Clone(),
                    down = (double[])x.Clone();
                var step = 1e-6 * (Math.Abs(x[i]) + 1e-3);
                up[i] = Math.Min(x[i] + step, box.Upper[i]);
                down[i] = Math.Max(x[i] - step, box.Lower[i]);
                double[] above = box.IsFixed(i) ? here : residuals(up),
                    below = box.IsFixed(i) ? here : residuals(down);
                var width = box.IsFixed(i) ? 1 : up[i] - down[i];
                columns[i] = Kernels.Generate(here.Length, k => (above[k] - below[k]) / width);
                local.Gradient[i] = Kernels.Dot(columns[i], here);
                if (!double.IsFinite(local.Gradient[i]))
                    return local with { Value = double.PositiveInfinity };
                for (var j = 0; j <= i; j++)
                    local.Hessian[i * size + j] = local.Hessian[j * size + i] = Kernels.Dot(columns[i], columns[j]);
            }
            return local;
        };
}
