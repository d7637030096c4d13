using System.Composition;
using MathNet.Numerics.Integration;

namespace Metocean.Plugins.Classic;

/// <summary>f(θ) ∝ exp(κ·cos(θ − μ)) for a direction θ in degrees from 0 to 360. The distribution function starts at 0.</summary>
[Export(typeof(Family))]
internal sealed class VonMises()
    : Family(
        Key,
        "The normal distribution's counterpart on the circle, for directions in degrees.",
        Parameter.Real("mu", "The mean direction, in degrees.", 220),
        Parameter.Positive("kappa", "The concentration.", 2) with
        {
            Lower = 1e-6,
            Upper = MostConcentrated,
        }
    )
{
    public const string Key = "von-mises";
    private const double MostConcentrated = 500;

    public override string Citation => "Mardia and Jupp (2000), Directional Statistics, Wiley.";

    public override bool IsPositive => false;

    public override bool IsCircular => true;

    public override Distribution Create(ReadOnlySpan<double> parameters) => new Member(parameters[0], parameters[1]);

    public override double[] Guess(Sample sample) => Solve(sample, null);

    /// <summary>The likelihood is highest at the mean direction, and where the model's mean cosine about it is the sample's.</summary>
    public static double[] Solve(Sample sample, double? givenMean)
    {
        double east = 0,
            north = 0;
        foreach (var x in sample.Values)
            (east, north) = (east + double.SinPi(x / 180), north + double.CosPi(x / 180));
        var mean = givenMean ?? Kernels.Wrap(double.RadiansToDegrees(Math.Atan2(east, north)), 360);
        var length = (east * double.SinPi(mean / 180) + north * double.CosPi(mean / 180)) / sample.Count;
        double Excess(double kappa) =>
            Integral(x => double.CosPi(x / 180) * Height(x, kappa), 0, 180, kappa)
                / Integral(x => Height(x, kappa), 0, 180, kappa)
            - length;
        return
        [
            mean,
            Excess(1e-6) >= 0 ? 1e-6
            : Excess(MostConcentrated) <= 0 ? MostConcentrated
            : Roots.Between(Excess, 1e-6, MostConcentrated),
        ];
    }

    private static double Height(double degrees, double kappa) => Math.Exp(kappa * (double.CosPi(degrees / 180) - 1));

    private static double Integral(Func<double, double> function, double from, double to, double kappa)
    {
        var (panels, sum) = (1 + (int)((to - from) / 360 * (2 + 2 * Math.Sqrt(kappa))), 0.0);
        for (var i = 0; i < panels; i++)
            sum += GaussLegendreRule.Integrate(
                function,
                double.Lerp(from, to, (double)i / panels),
                double.Lerp(from, to, (i + 1.0) / panels),
                16
            );
        return sum;
    }

    private sealed class Member(double mu, double kappa) : Distribution
    {
        private readonly double total = 2 * Integral(x => Height(x, kappa), 0, 180, kappa);

        public override double LogDensity(double x) =>
            x is < 0 or > 360 ? double.NegativeInfinity : kappa * (double.CosPi((x - mu) / 180) - 1) - Math.Log(total);

        public override double Cdf(double x) =>
            x <= 0 ? 0
            : x >= 360 ? 1
            : Mass(0, x);

        public override double Survival(double x) =>
            x <= 0 ? 1
            : x >= 360 ? 0
            : Mass(x, 360);

        public override double Quantile(double p) => p <= 0 ? 0 : Roots.Between(x => Cdf(x) - p, 0, 360, 1e-24);

        public override double UpperQuantile(double q) =>
            q <= 0 ? 360 : Roots.Between(x => q - Survival(x), 0, 360, 1e-24);

        private double Mass(double from, double to) => Integral(x => Height(x - mu, kappa), from, to, kappa) / total;
    }
}

[Export(typeof(Estimator))]
internal sealed class VonMisesLikelihood()
    : Estimator(MaximumLikelihood.Key, MaximumLikelihood.Description, VonMises.Key)
{
    public override Fin<Estimate> Fit(EstimateRequest request) =>
        new Estimate([
            .. VonMises.Solve(request.Sample, request.Fixed[0]).Select((value, i) => request.Fixed[i] ?? value),
        ]);
}
