namespace Metocean.Pipeline;

/// <summary>How sure one contour is, from its bootstrap or its posterior.</summary>
/// <param name="Run">How the bootstrap went; null for a posterior.</param>
/// <param name="Highest">The interval of each variable's highest value.</param>
/// <param name="Lower">For two variables, the inner curve of the band.</param>
/// <param name="Upper">For two variables, the outer curve.</param>
internal sealed record ContourBand(BootstrapRun? Run, Spread[] Highest, double[][]? Lower, double[][]? Upper)
{
    /// <summary>The band between the contours of a posterior's quantiles.</summary>
    public static ContourBand FromPosterior(ContourPosterior posterior, int dimension)
    {
        Spread SpreadOf(int variable) =>
            new(Error: double.NaN, posterior.Lower.HighestValue(variable), posterior.Upper.HighestValue(variable));

        double[][]? CurveOf(Contour contour) => dimension == 2 ? [.. contour.Points] : null;

        Spread[] highest = [.. Enumerable.Range(0, dimension).Select(SpreadOf)];
        return new(Run: null, highest, CurveOf(posterior.Lower), CurveOf(posterior.Upper));
    }
}
