namespace Metocean.Pipeline;

/// <summary>
/// A way to estimate a family's parameters. Export a subclass with <c>[Export(typeof(Estimator))]</c>.
/// </summary>
public abstract class Estimator
{
    /// <summary>Describes the estimator.</summary>
    /// <param name="name">What users write after <c>estimator:</c>.</param>
    /// <param name="summary">One line.</param>
    /// <param name="families">The names of the families that it serves; none means all.</param>
    protected Estimator(string name, string summary, params string[] families)
    {
        Name = name;
        Summary = summary;
        Families = [.. families];
    }

    /// <summary>What users write after <c>estimator:</c>.</summary>
    public string Name { get; }

    /// <summary>One line for <c>metocean plugins</c> and the report.</summary>
    public string Summary { get; }

    /// <summary>The names of the families that it serves; none means all.</summary>
    public IReadOnlyList<string> Families { get; }

    /// <summary>The source that the report cites.</summary>
    public virtual string? Citation => null;

    /// <summary>Further keys that a fit with this estimator takes.</summary>
    public virtual IReadOnlyList<OptionInfo> Options => [];

    /// <summary>
    /// True if it handles zeros for a positive family. Otherwise they are left out of its sample, with a warning.
    /// </summary>
    public virtual bool AcceptsZeros => false;

    /// <summary>True if it can work on a sample that stands for a histogram.</summary>
    public virtual bool AcceptsHistogram => false;

    /// <summary>True if it serves every family.</summary>
    internal bool IsGeneral => Families.Count == 0;

    /// <summary>Estimates the free parameters. It may be called from several threads at once.</summary>
    public abstract Fin<Estimate> Fit(EstimateRequest request);

    /// <summary>True if it can fit this family.</summary>
    internal bool Serves(Family family) => IsGeneral || Families.Contains(family.Name);
}
