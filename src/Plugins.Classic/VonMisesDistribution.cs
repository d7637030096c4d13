using MathNet.Numerics.Integration;

namespace Metocean.Plugins.Classic;

/// <summary>The von Mises distribution over 0 to 360 degrees, whose probabilities are found by quadrature.</summary>
internal sealed class VonMisesDistribution(double mu, double kappa) : Distribution
{
    public const double HalfTurn = 180;
    public const double FullTurn = 360;

    private const int NodesPerPanel = 16;
    private const double QuantileTolerance = 1e-24;

    /// <summary>The integral of <see cref="RelativeDensity"/> over the circle.</summary>
    private readonly double total = 2 * IntegrateHalfTurn(kappa);

    /// <summary>The mean of cos(θ − μ), which rises with κ.</summary>
    public static double MeanCosine(double kappa)
    {
        double WeightedCosine(double offset) => CosDegrees(offset) * RelativeDensity(offset, kappa);
        return Integrate(WeightedCosine, 0, HalfTurn, kappa) / IntegrateHalfTurn(kappa);
    }

    public static double CosDegrees(double angle) => double.CosPi(angle / HalfTurn);

    public static double SinDegrees(double angle) => double.SinPi(angle / HalfTurn);

    public override double LogDensity(double x)
    {
        if (x is < 0 or > FullTurn)
            return double.NegativeInfinity;
        return kappa * (CosDegrees(x - mu) - 1) - Math.Log(total);
    }

    public override double Cdf(double x) =>
        x switch
        {
            <= 0 => 0,
            >= FullTurn => 1,
            _ => ProbabilityBetween(0, x),
        };

    public override double Survival(double x) =>
        x switch
        {
            <= 0 => 1,
            >= FullTurn => 0,
            _ => ProbabilityBetween(x, FullTurn),
        };

    public override double Quantile(double p) =>
        p <= 0 ? 0 : Roots.FindBetween(x => Cdf(x) - p, 0, FullTurn, QuantileTolerance);

    public override double UpperQuantile(double q) =>
        q <= 0 ? FullTurn : Roots.FindBetween(x => q - Survival(x), 0, FullTurn, QuantileTolerance);

    /// <summary>The density at an angle from the mean direction, as a share of its peak.</summary>
    private static double RelativeDensity(double offset, double kappa) => Math.Exp(kappa * (CosDegrees(offset) - 1));

    private static double IntegrateHalfTurn(double kappa) =>
        Integrate(offset => RelativeDensity(offset, kappa), 0, HalfTurn, kappa);

    /// <summary>Gauss–Legendre quadrature on panels that narrow with the peak, whose width goes as 1/√κ.</summary>
    private static double Integrate(Func<double, double> function, double from, double to, double kappa)
    {
        var panelsPerTurn = 2 + 2 * Math.Sqrt(kappa);
        var panels = 1 + (int)((to - from) / FullTurn * panelsPerTurn);
        var sum = 0.0;
        for (var i = 0; i < panels; i++)
        {
            var start = double.Lerp(from, to, (double)i / panels);
            var end = double.Lerp(from, to, (i + 1.0) / panels);
            sum += GaussLegendreRule.Integrate(function, start, end, NodesPerPanel);
        }
        return sum;
    }

    private double ProbabilityBetween(double from, double to) =>
        Integrate(x => RelativeDensity(x - mu, kappa), from, to, kappa) / total;
}
