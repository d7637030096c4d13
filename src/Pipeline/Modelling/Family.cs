namespace Metocean.Pipeline;

/// <summary>
/// A family of distributions of one variable. Export a subclass with <c>[Export(typeof(Family))]</c>; it then gets
/// maximum likelihood, assessment, the bootstrap, figures and a place in hierarchical models.
/// </summary>
public abstract class Family
{
    /// <summary>Describes the family.</summary>
    /// <param name="name">What users write after <c>model:</c>, in kebab case.</param>
    /// <param name="summary">One line.</param>
    /// <param name="parameters">The parameters, in the order that <see cref="Create"/> takes them.</param>
    protected Family(string name, string summary, params Parameter[] parameters)
    {
        Name = name;
        Summary = summary;
        Parameters = [.. parameters];
    }

    /// <summary>What users write after <c>model:</c>.</summary>
    public string Name { get; }

    /// <summary>One line for <c>metocean plugins</c> and the report.</summary>
    public string Summary { get; }

    /// <summary>The parameters in order.</summary>
    public IReadOnlyList<Parameter> Parameters { get; }

    /// <summary>The source that the report cites.</summary>
    public virtual string? Citation => null;

    /// <summary>
    /// The distribution function F(x) or the density f(x) as plain text, with the parameters by their names, for
    /// <c>metocean plugins</c> and the report.
    /// </summary>
    public virtual string? Formula => null;

    /// <summary>The family as the report's methods list it.</summary>
    internal MethodNote Note => new(Name, Formula is null ? Summary : $"{Summary} {Formula}.", Citation);

    /// <summary>The estimator used when the pipeline names none.</summary>
    public virtual string DefaultEstimator => "mle";

    /// <summary>
    /// True if the family describes positive values only. Negative data is then refused, and a likelihood leaves zeros
    /// out.
    /// </summary>
    public virtual bool IsPositive => true;

    /// <summary>True for directions in degrees, which have no return values.</summary>
    public virtual bool IsCircular => false;

    /// <summary>
    /// The position of the parameter that is the lower end of the support and is given, not estimated; −1 for none.
    /// </summary>
    public virtual int ThresholdIndex => -1;

    /// <summary>
    /// The distribution with these parameters, each of which is finite and within its declared domain.
    /// </summary>
    public abstract Distribution Create(ReadOnlySpan<double> parameters);

    /// <summary>
    /// Rough parameters under which every value of the sample has a positive density. Estimators start here.
    /// </summary>
    public abstract double[] Guess(Sample sample);

    /// <summary>
    /// The coordinates for maximum likelihood when no parameter is fixed; null for the parameters themselves.
    /// </summary>
    public virtual SearchChart? CreateSearchChart(Sample sample) => null;
}
