using System.Composition;

namespace Metocean.Plugins.Classic;

/// <summary>The crests of a linear sea, which are as high as its troughs are deep.</summary>
[Export(typeof(ShortTermDistribution))]
internal sealed class RayleighCrests()
    : ShortTermDistribution(
        "rayleigh",
        WaveMeasure.Crest,
        "P(C > c) = exp(−8 (c/Hs)²). It understates the crests of a real sea."
    )
{
    public override double Exceedance(double metres, ShortTermState state)
    {
        var ratio = metres / state.Hs;
        return Math.Exp(-8 * ratio * ratio);
    }
}

/// <summary>
/// P(C > c) = exp(−(c/(a·Hs))^b), which Forristall (2000) fitted to second-order simulations. The scale a and the shape
/// b depend on the steepness S and the Ursell number U.
/// </summary>
internal abstract class ForristallCrests(string name, string summary)
    : ShortTermDistribution(name, WaveMeasure.Crest, summary)
{
    /// <summary>1/√8: with no steepness, the distribution is Rayleigh's.</summary>
    protected const double LinearScale = 0.3536;

    /// <summary>About here the short-crested shape, a parabola in U, turns round.</summary>
    private const double HighestUrsellNumber = 1;

    /// <summary>About the steepest that sea states get.</summary>
    private const double HighestSteepness = 0.1;

    public override string Citation =>
        "Forristall (2000), Wave crest distributions: observations and second-order theory, J. Phys. Oceanogr. 30.";

    public override double Exceedance(double metres, ShortTermState state)
    {
        var steepness = state.Steepness;
        var ursell = state.UrsellNumber;
        var ratio = metres / (Scale(steepness, ursell) * state.Hs);
        return Math.Exp(-Math.Pow(ratio, Shape(steepness, ursell)));
    }

    public override string? ExplainOutOfRange(ShortTermState state)
    {
        if (state.UrsellNumber > HighestUrsellNumber)
            return $"its Ursell number is {Show.Number(state.UrsellNumber, 2)}, above {HighestUrsellNumber}";
        if (state.Steepness > HighestSteepness)
            return $"its steepness is {Show.Number(state.Steepness, 2)}, above {Show.Number(HighestSteepness)}";
        return null;
    }

    protected abstract double Scale(double steepness, double ursell);

    protected abstract double Shape(double steepness, double ursell);
}

/// <summary>For a sea with directional spreading, as storms have.</summary>
[Export(typeof(ShortTermDistribution))]
internal sealed class ShortCrestedForristall()
    : ForristallCrests(
        "forristall",
        "A short-crested sea: P(C > c) = exp(−(c/(a Hs))^b), with a = 0.3536 + 0.2568 S + 0.0800 U and "
            + "b = 2 − 1.7912 S − 0.5302 U + 0.284 U², for the steepness S and the Ursell number U of Tm01."
    )
{
    protected override double Scale(double steepness, double ursell) =>
        LinearScale + 0.2568 * steepness + 0.0800 * ursell;

    protected override double Shape(double steepness, double ursell) =>
        2 - 1.7912 * steepness - 0.5302 * ursell + 0.284 * ursell * ursell;
}

/// <summary>For waves that all run in one direction.</summary>
[Export(typeof(ShortTermDistribution))]
internal sealed class LongCrestedForristall()
    : ForristallCrests(
        "forristall-long-crested",
        "A long-crested sea: P(C > c) = exp(−(c/(a Hs))^b), with a = 0.3536 + 0.2892 S + 0.1060 U and "
            + "b = 2 − 2.1597 S + 0.0968 U², for the steepness S and the Ursell number U of Tm01."
    )
{
    protected override double Scale(double steepness, double ursell) =>
        LinearScale + 0.2892 * steepness + 0.1060 * ursell;

    protected override double Shape(double steepness, double ursell) =>
        2 - 2.1597 * steepness + 0.0968 * ursell * ursell;
}
