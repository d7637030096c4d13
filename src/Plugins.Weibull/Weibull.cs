using System.Composition;

namespace Metocean.Plugins.Weibull;

/// <summary>F(x) = 1 − exp(−(x/α)^β). Battjes (1972) applied it to significant wave height.</summary>
[Export(typeof(Family))]
internal sealed class Weibull() : Family(Key, "The 2-parameter Weibull distribution.", Scale, Shape)
{
    public const string Key = "weibull";

    /// <summary>α, which all three Weibull families share.</summary>
    public static Parameter Scale { get; } = Parameter.Positive("alpha", "The scale.", 2);

    /// <summary>β, which all three Weibull families share.</summary>
    public static Parameter Shape { get; } =
        Parameter.Positive("beta", "The shape.", 1.6) with
        {
            Lower = 0.02,
            Upper = 500,
        };

    public override string Formula => "F(x) = 1 − exp(−(x/alpha)^beta)";

    public override string Citation =>
        "Battjes (1972), Long-term wave height distributions at seven stations around the British Isles, "
        + "Deutsche Hydrographische Zeitschrift 25.";

    public override Distribution Create(ReadOnlySpan<double> parameters) =>
        new WeibullDistribution(alpha: parameters[0], beta: parameters[1], gamma: 0);

    public override double[] Guess(Sample sample) => GuessFromMoments(sample.Mean, sample.StandardDeviation);

    /// <summary>Nearly the moment estimates of α and β: the coefficient of variation is close to β^−0.92.</summary>
    public static double[] GuessFromMoments(double mean, double deviation)
    {
        var alpha = 1.1 * mean;
        var beta = Math.Pow(deviation / mean, -1.086);
        return [alpha, Math.Clamp(beta, 0.2, 50)];
    }
}
