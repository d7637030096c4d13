namespace Metocean.Pipeline;

/// <summary>Coordinates in which a family's likelihood is easier to climb than in its parameters.</summary>
/// <param name="ToParameters">The family's parameters at a point.</param>
/// <param name="Limits">The range of each coordinate.</param>
/// <param name="Starts">The points to search from.</param>
/// <param name="ExplainLimit">What it means to end on a limit, given the point.</param>
public sealed record SearchChart(
    Func<double[], double[]> ToParameters,
    IReadOnlyList<Bounds> Limits,
    IReadOnlyList<double[]> Starts,
    Func<double[], Notice> ExplainLimit
);
