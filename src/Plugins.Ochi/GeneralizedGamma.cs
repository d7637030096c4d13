using System.Composition;

namespace Metocean.Plugins.Ochi;

/// <summary>
/// f(x) = c/Γ(m)·λ^(cm)·x^(cm − 1)·exp(−(λx)^c), proposed for significant wave height by Ochi (1992).
/// </summary>
[Export(typeof(Family))]
internal sealed class GeneralizedGamma()
    : Family(
        "generalized-gamma",
        "Ochi's generalized gamma distribution, which holds the Weibull and the gamma, and the lognormal as a limit.",
        Parameter.Positive("m", "The shape of the gamma distribution.", 2.5) with
        {
            Lower = LeastShape,
            Upper = MostShape,
        },
        Parameter.Positive("c", "The power.", 1.3),
        Parameter.Positive("lambda", "The inverse scale.", 1.2)
    )
{
    private const double LeastShape = 0.02;

    /// <summary>λ grows like m^√m, and beyond this would overflow.</summary>
    private const double MostShape = 2000;

    // The coordinates of the search. For ln x, the location is ln(m)/c − ln λ and the spread is 1/(c·√m).
    private const int Location = 0;
    private const int LogSpread = 1;
    private const int LogM = 2;

    public override string Formula => "f(x) = c·lambda^(c·m)·x^(c·m − 1)·exp(−(lambda·x)^c) / Γ(m)";

    public override string Citation =>
        "Ochi (1992), New approach for estimating the severest sea state, "
        + "23rd International Conference on Coastal Engineering.";

    public override Distribution Create(ReadOnlySpan<double> parameters) =>
        new GeneralizedGammaDistribution(m: parameters[0], c: parameters[1], logLambda: Math.Log(parameters[2]));

    public override double[] Guess(Sample sample) => ToParameters(ChooseStart(sample));

    /// <summary>
    /// The location and spread of ln x, with ln m, stay apart as m grows, while c and λ run along a narrow ridge
    /// (Prentice 1974).
    /// </summary>
    public override SearchChart CreateSearchChart(Sample sample)
    {
        var location = new Bounds(-700, 700);
        var logSpread = new Bounds(-50, 50);
        var logM = new Bounds(Math.Log(LeastShape), Math.Log(MostShape));
        return new(ToParameters, [location, logSpread, logM], [ChooseStart(sample)], ExplainLimit);
    }

    /// <summary>The spread of ln x is about the coefficient of variation of x.</summary>
    private static double[] ChooseStart(Sample sample)
    {
        const double StartingLogM = 0.5;
        var mean = sample.Mean;
        return [Math.Log(mean), Math.Log(sample.StandardDeviation / mean), StartingLogM];
    }

    /// <summary>m, c and λ at a point of the search.</summary>
    private static double[] ToParameters(double[] point)
    {
        var m = Math.Exp(point[LogM]);
        var c = Math.Exp(-point[LogSpread] - point[LogM] / 2);
        var lambda = Math.Exp(point[LogM] / c - point[Location]);
        return [m, c, lambda];
    }

    /// <summary>What it means for m to end on its upper or its lower limit.</summary>
    private static Notice ExplainLimit(double[] point)
    {
        if (point[LogM] > 0)
        {
            return new(
                "on-bound",
                "the likelihood keeps climbing towards the lognormal limit (m without end), "
                    + $"so m was stopped at {MostShape} and the parameters mean little. Use lognormal."
            );
        }
        return new(
            "on-bound",
            $"m ended on its bound, {LeastShape}, where the distribution has a sharp upper end. Use another model."
        );
    }
}
