namespace Metocean.Numerics;

/// <summary>How finely a posterior is integrated. Steps are in standard deviations of the posterior.</summary>
/// <param name="Step">
/// The spacing of the grid for averages, which the trapezoid rule gives well even on a wide one.
/// </param>
/// <param name="QuantileStep">The spacing for quantiles, which need a closer one.</param>
/// <param name="GroupShare">How far neighbouring excesses are grouped; see <see cref="ExcessLikelihood"/>.</param>
internal sealed record Resolution(double Step, double QuantileStep, double GroupShare)
{
    /// <summary>For values that are reported to four digits.</summary>
    public static Resolution Fine { get; } = new(Step: 1, QuantileStep: 0.4, GroupShare: 0.05);

    /// <summary>For the many directions of a contour, which need three.</summary>
    public static Resolution Coarse { get; } = new(Step: 1.2, QuantileStep: 1.2, GroupShare: 0.25);
}
