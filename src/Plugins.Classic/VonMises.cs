using System.Composition;

namespace Metocean.Plugins.Classic;

/// <summary>
/// f(θ) ∝ exp(κ·cos(θ − μ)) for a direction θ in degrees from 0 to 360. The distribution function starts at 0.
/// </summary>
[Export(typeof(Family))]
internal sealed class VonMises()
    : Family(
        Key,
        "The normal distribution's counterpart on the circle, for directions in degrees.",
        Parameter.Real("mu", "The mean direction, in degrees.", 220) with
        {
            IsDirection = true,
        },
        Parameter.Positive("kappa", "The concentration.", 2) with
        {
            Lower = LeastKappa,
            Upper = MostKappa,
        }
    )
{
    public const string Key = "von-mises";
    public const double LeastKappa = 1e-6;
    public const double MostKappa = 500;

    public override string Formula => "f(x) = exp(kappa·cos(x − mu)) / (360·I0(kappa)), for x in degrees";

    public override string Citation => "Mardia and Jupp (2000), Directional Statistics, Wiley.";

    public override bool IsPositive => false;

    public override bool IsCircular => true;

    public override Distribution Create(ReadOnlySpan<double> parameters) =>
        new VonMisesDistribution(mu: parameters[0], kappa: parameters[1]);

    public override double[] Guess(Sample sample) => VonMisesLikelihood.Maximise(sample, fixedMu: null);
}
