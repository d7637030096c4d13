namespace Metocean.Pipeline;

/// <summary>
/// Draws a contour for each return period from a resample. It may be called from several threads at once.
/// </summary>
public delegate Fin<Contour[]> ContourResampler(Resample resample);

/// <summary>
/// A way to draw environmental contours. Export a subclass with <c>[Export(typeof(ContourMethod))]</c>.
/// </summary>
/// <param name="name">What users write after <c>method:</c>.</param>
/// <param name="summary">One line.</param>
public abstract class ContourMethod(string name, string summary)
{
    /// <summary>What users write after <c>method:</c>.</summary>
    public string Name { get; } = name;

    /// <summary>One line for <c>metocean plugins</c> and the report.</summary>
    public string Summary { get; } = summary;

    /// <summary>The source that the report cites.</summary>
    public virtual string? Citation => null;

    /// <summary>Further keys that a contour of this method takes.</summary>
    public virtual IReadOnlyList<OptionInfo> Options => [];

    /// <summary>False if it can work on the record itself, given <c>variables:</c> in place of <c>fit:</c>.</summary>
    public virtual bool NeedsFit => true;

    /// <summary>
    /// True if it treats a direction among its variables as circular, so that its contours turn with the data.
    /// Otherwise such a contour is refused before the method sees it.
    /// </summary>
    public virtual bool TakesDirections => false;

    /// <summary>True if its return period counts storms, false if it counts sea states.</summary>
    public virtual bool CountsStorms => false;

    /// <summary>
    /// Those of its <see cref="Options"/> that a contour takes, where one key decides which others apply. The settings
    /// are as written, and not yet checked.
    /// </summary>
    public virtual IReadOnlyList<OptionInfo> OptionsGiven(Setting written) => Options;

    /// <summary>Draws one contour for each return period. It may be called from several threads at once.</summary>
    public abstract Fin<Contour[]> Draw(ContourRequest request);

    /// <summary>
    /// A function that draws the contours again from a resample of the record, for a method that uses no fit. Override
    /// it if the method needs the times, which a resample lacks, or can share work between resamples.
    /// </summary>
    public virtual ContourResampler CreateResampler(ContourRequest request) =>
        resample => Draw(request with { Record = resample.Record });
}
