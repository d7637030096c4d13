namespace Metocean.Pipeline;

/// <summary>One environmental contour.</summary>
/// <param name="Parts">
/// For two variables, the curves, each with its points in order and the first not repeated; a curve inside another is a
/// hole. For more variables, one part with points spread over the surface.
/// </param>
public sealed record Contour(IReadOnlyList<IReadOnlyList<double[]>> Parts)
{
    /// <summary>
    /// A function of the state that is zero on the contour and positive inside. More than two variables need it, for
    /// slices and for counting the states outside.
    /// </summary>
    public Func<double[], double>? Depth { get; init; }

    /// <summary>The model's probability of a state outside, if the method knows it.</summary>
    public double? ProbabilityOutside { get; init; }

    /// <summary>Doubts about the contour.</summary>
    public IReadOnlyList<Notice> Warnings { get; init; } = [];

    /// <summary>Further numbers for the results, under names in camel case.</summary>
    public IReadOnlyList<KeyValuePair<string, double>> Details { get; init; } = [];

    /// <summary>The points of all parts.</summary>
    internal IEnumerable<double[]> Points => Parts.SelectMany(part => part);
}
