namespace Metocean.Plugins.Spar;

/// <summary>
/// A threshold that is exceeded equally often at all covariates: quantile regression on a mesh (Koenker 2005). Around every node
/// the weighted share of exceedances is the one asked for, which a smoothed local quantile misses where the threshold bends.
/// </summary>
internal sealed record QuantileSurface(Mesh Mesh, double[] Values, bool IsLog)
{
    public double At(ReadOnlySpan<double> point) => IsLog ? Math.Exp(Mesh.At(Values, point)) : Mesh.At(Values, point);

    /// <summary>The surface, and its value at each observation. Positive values are fitted as logarithms, so that it stays positive.</summary>
    public static (QuantileSurface Surface, double[] AtRows) Fit(
        Mesh mesh,
        double[][] covariates,
        double[] values,
        double quantile,
        QuantileSurface? near
    )
    {
        var isLog = near?.IsLog ?? values.Min() > 0;
        var (basis, y, size) = (
            new Basis(mesh, covariates),
            isLog ? Kernels.Map(values, x => Math.Log(Math.Max(x, 1e-300))) : values,
            mesh.Nodes.Length
        );
        var spread = Math.Max(Kernels.StandardDeviation(y), 1e-300);

        // The loss's kink is rounded over a width that shrinks. Weak springs between neighbours settle nodes that have few values.
        Derivatives Loss(double[] at, double width)
        {
            var local = new Derivatives(0, new double[size], new double[size * size]);
            var sum = 0.0;
            void Add(ReadOnlySpan<int> nodes, ReadOnlySpan<double> weights, double slope, double bend)
            {
                for (var a = 0; a < nodes.Length; a++)
                {
                    local.Gradient[nodes[a]] += slope * weights[a];
                    for (var b = 0; b < nodes.Length && bend > 0; b++)
                        local.Hessian[nodes[a] * size + nodes[b]] += bend * weights[a] * weights[b];
                }
            }
            for (var row = 0; row < y.Length; row++)
            {
                var residual = y[row] - basis.At(row, at);
                var side = Math.Clamp(residual / width, -1, 1);
                sum += (quantile - 0.5) * residual + side * (residual - side * width / 2) / 2;
                Add(
                    basis.Nodes.AsSpan(row * basis.Corners, basis.Corners),
                    basis.Weights.AsSpan(row * basis.Corners, basis.Corners),
                    0.5 - quantile - side / 2,
                    Math.Abs(side) < 1 ? 0.5 / width : 0
                );
            }
            foreach (var slope in mesh.Slopes)
            {
                var (rise, spring) = (slope.Of(at), 2 / (spread * slope.Weights.Sum(weight => weight * weight)));
                sum += spring * rise * rise / 2;
                Add(slope.Nodes, slope.Weights, spring * rise, spring);
            }
            return local with { Value = sum };
        }

        var start = near is null ? Sample.FromValues(y).Quantile(quantile) : 0;
        var (fitted, box) = (
            near?.Values ?? Kernels.Generate(size, _ => start),
            new SearchBox(Kernels.Generate(size, _ => double.MinValue), Kernels.Generate(size, _ => double.MaxValue))
        );
        for (var width = (near is null ? 0.81 : 0.09) * spread; width > 0.02 * spread; width /= 3)
            fitted = Newton.Minimize(at => Loss(at, width), fitted, box, 1e-3 * spread, 60).Point;
        return (
            new(mesh, fitted, isLog),
            Kernels.Generate(y.Length, row => isLog ? Math.Exp(basis.At(row, fitted)) : basis.At(row, fitted))
        );
    }
}
