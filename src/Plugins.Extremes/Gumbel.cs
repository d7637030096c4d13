using System.Composition;

namespace Metocean.Plugins.Extremes;

/// <summary>F(x) = exp(−exp(−(x − μ)/σ)): the generalized extreme value distribution with shape 0.</summary>
[Export(typeof(Family))]
internal sealed class Gumbel() : Family(Key, "The Gumbel distribution, for annual maxima.", Location, Scale)
{
    public const string Key = "gumbel";

    /// <summary>μ, which the generalized extreme value distribution shares.</summary>
    public static Parameter Location { get; } = Parameter.Real("location", "The mode of the Gumbel case.", 8);

    /// <summary>σ, which all three extreme-value families share.</summary>
    public static Parameter Scale { get; } = Parameter.Positive("scale", "The scale.", 1.2);

    public override string Formula => "F(x) = exp(−exp(−(x − location)/scale))";

    public override string Citation => Gev.Book;

    public override bool IsPositive => false;

    public override Distribution Create(ReadOnlySpan<double> parameters) =>
        new GevDistribution(location: parameters[0], scale: parameters[1], shape: 0);

    public override double[] Guess(Sample sample) => GumbelMoments.MatchMoments(sample);
}
