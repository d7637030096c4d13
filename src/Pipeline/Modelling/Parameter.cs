namespace Metocean.Pipeline;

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

    /// <summary>True for a direction in degrees, which is the same after a full turn.</summary>
    public bool IsDirection { get; init; }

    /// <summary>A parameter above zero, such as a scale.</summary>
    public static Parameter Positive(string name, string summary, double example) => new(name, summary, example, true);

    /// <summary>A parameter of either sign, such as a location.</summary>
    public static Parameter Real(string name, string summary, double example) => new(name, summary, example, false);

    /// <summary>True for a value that is finite and within the domain.</summary>
    public bool Allows(double value) => double.IsFinite(value) && (!IsPositive || value > 0);
}
