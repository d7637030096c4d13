namespace Metocean.Pipeline;

/// <summary>What is measured of a single wave.</summary>
public enum WaveMeasure
{
    /// <summary>Its height from trough to crest.</summary>
    Height,

    /// <summary>The height of its crest above the still water level.</summary>
    Crest,
}

/// <summary>
/// The distribution of single waves within one sea state. Export a subclass with
/// <c>[Export(typeof(ShortTermDistribution))]</c>.
/// </summary>
/// <param name="name">What users write after <c>heights:</c> or <c>crests:</c> under <c>design:</c>.</param>
/// <param name="measure">Which of the two it describes.</param>
/// <param name="summary">One line, with its formula.</param>
public abstract class ShortTermDistribution(string name, WaveMeasure measure, string summary)
{
    /// <summary>What users write after <c>heights:</c> or <c>crests:</c>.</summary>
    public string Name { get; } = name;

    /// <summary>What it describes.</summary>
    public WaveMeasure Measure { get; } = measure;

    /// <summary>One line for <c>metocean plugins</c> and the report.</summary>
    public string Summary { get; } = summary;

    /// <summary>The source that the report cites.</summary>
    public virtual string? Citation => null;

    /// <summary>
    /// The probability that one zero-crossing wave of a sea state exceeds a size. It may be called from several threads
    /// at once.
    /// </summary>
    public abstract double Exceedance(double metres, ShortTermState state);

    /// <summary>Why a sea state lies outside the range that the formula was made for; null if it lies within.</summary>
    public virtual string? ExplainOutOfRange(ShortTermState state) => null;
}
