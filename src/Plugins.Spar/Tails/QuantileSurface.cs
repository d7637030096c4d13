namespace Metocean.Plugins.Spar;

/// <summary>
/// A threshold that is exceeded equally often at all covariates: quantile regression on a mesh (Koenker 2005). Around
/// every node the weighted share of exceedances is the one asked for, which a smoothed local quantile misses where the
/// threshold bends.
/// </summary>
/// <param name="Mesh">The nodes.</param>
/// <param name="Values">The threshold at each node, or its logarithm.</param>
/// <param name="IsLog">True if the values are logarithms.</param>
internal sealed record QuantileSurface(Mesh Mesh, double[] Values, bool IsLog)
{
    // The loss's kink is rounded over a width that shrinks. Widths and the tolerance are in standard deviations.
    private const double FirstWidth = 0.81;
    private const double FirstWidthOfRefit = 0.09;
    private const double WidthLimit = 0.02;
    private const double WidthRatio = 3;
    private const double Tolerance = 1e-3;
    private const int MostIterations = 60;

    /// <summary>
    /// Fits the surface, from that of an earlier fit if there is one, and finds the values above it. Positive values
    /// are fitted as logarithms, so that the surface stays positive.
    /// </summary>
    public static ThresholdFit Fit(
        Mesh mesh,
        double[][] covariates,
        double[] values,
        double quantile,
        QuantileSurface? earlier
    )
    {
        var isLog = earlier?.IsLog ?? values.Min() > 0;
        var responses = isLog ? Kernels.Map(values, x => Math.Log(Math.Max(x, Floors.AboveZero))) : values;
        var basis = new Basis(mesh, covariates);
        var loss = new QuantileLoss(mesh, basis, responses, quantile);

        var atNodes = earlier is null
            ? MinimiseLoss(loss, FlatStart(mesh, responses, quantile), FirstWidth)
            : MinimiseLoss(loss, earlier.Values, FirstWidthOfRefit);
        var surface = new QuantileSurface(mesh, atNodes, isLog);
        var thresholds = Kernels.Generate(values.Length, row => surface.ToThreshold(basis.Interpolate(row, atNodes)));
        return new(surface, Exceedances.FindAbove(thresholds, values, covariates));
    }

    /// <summary>The threshold at these covariates.</summary>
    public double ThresholdAt(ReadOnlySpan<double> point) => ToThreshold(Mesh.Interpolate(Values, point));

    /// <summary>The quantile of all responses, at every node.</summary>
    private static double[] FlatStart(Mesh mesh, double[] responses, double quantile)
    {
        var overall = Sample.FromValues(responses).Quantile(quantile);
        return Kernels.Generate(mesh.Nodes.Length, _ => overall);
    }

    /// <summary>Minimises the loss at ever smaller widths, each from the optimum of the one before.</summary>
    private static double[] MinimiseLoss(QuantileLoss loss, double[] start, double firstWidth)
    {
        var lowest = Kernels.Generate(start.Length, _ => double.MinValue);
        var highest = Kernels.Generate(start.Length, _ => double.MaxValue);
        var unbounded = new SearchBox(lowest, highest);
        var tolerance = Tolerance * loss.Spread;

        var atNodes = start;
        for (var width = firstWidth * loss.Spread; width > WidthLimit * loss.Spread; width /= WidthRatio)
        {
            var optimum = Newton.Minimize(
                trial => loss.Differentiate(trial, width),
                atNodes,
                unbounded,
                tolerance,
                MostIterations
            );
            atNodes = optimum.Point;
        }
        return atNodes;
    }

    private double ToThreshold(double value) => IsLog ? Math.Exp(value) : value;
}

/// <summary>A threshold that varies with the covariates, and the fitted values that exceed it.</summary>
internal sealed record ThresholdFit(QuantileSurface Surface, Exceedances Exceedances);
