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

    /// <summary>The estimator used when the pipeline names none.</summary>
    public virtual string DefaultEstimator => "mle";

    /// <summary>True if the family describes positive values only. Negative data is then refused, and a likelihood leaves zeros out.</summary>
    public virtual bool IsPositive => true;

    /// <summary>True for directions in degrees, which have no return values.</summary>
    internal virtual bool IsCircular => false;

    /// <summary>The parameter, if any, that is the lower end of the support and is given rather than estimated.</summary>
    internal virtual int ThresholdIndex => -1;

    /// <summary>The distribution with these parameters, each of which is finite and within its declared domain.</summary>
    public abstract Distribution Create(ReadOnlySpan<double> parameters);

    /// <summary>Rough parameters under which every value of the sample has a positive density. Estimators start here.</summary>
    public abstract double[] Guess(Sample sample);

    /// <summary>The coordinates for maximum likelihood when no parameter is fixed; null for the parameters themselves.</summary>
    internal virtual SearchChart? CreateSearchChart(Sample sample) => null;
}

/// <summary>A parameter of a family.</summary>
public sealed record Parameter
{
    private Parameter(string name, string summary, double example, bool isPositive)
    {
        Name = name;
        Summary = summary;
        Example = example;
        IsPositive = isPositive;
    }

    /// <summary>The name in results and under <c>fixed:</c>.</summary>
    public string Name { get; }

    /// <summary>A few words.</summary>
    public string Summary { get; }

    /// <summary>An ordinary value, around which the law suite tests the family.</summary>
    public double Example { get; }

    /// <summary>True if only values above zero are valid.</summary>
    public bool IsPositive { get; }

    /// <summary>The lowest value that an estimator tries. A fit that ends here gets a warning.</summary>
    public double Lower { get; init; } = double.NegativeInfinity;

    /// <summary>The highest value that an estimator tries. A fit that ends here gets a warning.</summary>
    public double Upper { get; init; } = double.PositiveInfinity;

    /// <summary>A parameter above zero, such as a scale.</summary>
    public static Parameter Positive(string name, string summary, double example) => new(name, summary, example, true);

    /// <summary>A parameter of either sign, such as a location.</summary>
    public static Parameter Real(string name, string summary, double example) => new(name, summary, example, false);

    internal bool Allows(double value) => double.IsFinite(value) && (!IsPositive || value > 0);
}
