using System.Composition;

namespace Metocean.Plugins.Weibull;

/// <summary>F(x) = 1 − exp(−(x/α)^β). Battjes (1972) applied it to significant wave height.</summary>
[Export(typeof(Family))]
internal sealed class Weibull() : Family(Key, "The 2-parameter Weibull distribution.", Scale, Shape)
{
    public const string Key = "weibull";

    public static Parameter Scale { get; } = Parameter.Positive("alpha", "The scale.", 2);

    public static Parameter Shape { get; } =
        Parameter.Positive("beta", "The shape.", 1.6) with
        {
            Lower = 0.02,
            Upper = 500,
        };

    public override string Citation =>
        "Battjes (1972), Long-term wave height distributions at seven stations around the British Isles, Deutsche Hydrographische Zeitschrift 25.";

    public override Distribution Create(ReadOnlySpan<double> parameters) =>
        new WeibullDistribution(parameters[0], parameters[1], 0);

    public override double[] Guess(Sample sample) => Guess(sample.Mean, sample.StandardDeviation);

    /// <summary>Nearly the moment estimates: the coefficient of variation is close to β^−0.92.</summary>
    public static double[] Guess(double mean, double deviation) =>
        [1.1 * mean, Math.Clamp(Math.Pow(deviation / mean, -1.086), 0.2, 50)];
}

/// <summary>The Weibull distribution of x − γ.</summary>
internal sealed class WeibullDistribution(double alpha, double beta, double gamma) : Distribution
{
    public override double LogDensity(double x)
    {
        if (x <= gamma)
            return double.NegativeInfinity;
        var y = Math.Log((x - gamma) / alpha);
        return Math.Log(beta / alpha) + (beta - 1) * y - Math.Exp(beta * y);
    }

    public override double Cdf(double x) => -Special.Expm1(-Hazard(x));

    public override double Survival(double x) => Math.Exp(-Hazard(x));

    public override double Quantile(double p) => gamma + alpha * Math.Pow(-Special.Log1p(-p), 1 / beta);

    public override double UpperQuantile(double q) => gamma + alpha * Math.Pow(-Math.Log(q), 1 / beta);

    private double Hazard(double x) => x <= gamma ? 0 : Math.Pow((x - gamma) / alpha, beta);
}
