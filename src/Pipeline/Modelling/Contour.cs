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

    /// <summary>The methods used besides the contour's own, for the report.</summary>
    public IReadOnlyList<MethodNote> Methods { get; init; } = [];

    /// <summary>Where the true contour may lie, if the method knows that itself. It then gets no bootstrap.</summary>
    public ContourPosterior? Posterior { get; init; }

    /// <summary>The points of all parts.</summary>
    internal IEnumerable<double[]> Points => Parts.SelectMany(part => part);

    /// <summary>The highest value of a variable, by its index.</summary>
    internal double HighestValue(int variable) => Points.Max(point => point[variable]);
}

/// <summary>The contours of the posterior's quantiles.</summary>
/// <param name="Level">The probability between the lower and the upper, in each direction.</param>
/// <param name="Lower">The inner edge of the band.</param>
/// <param name="Median">The median.</param>
/// <param name="Upper">The outer edge.</param>
public sealed record ContourPosterior(double Level, Contour Lower, Contour Median, Contour Upper);
