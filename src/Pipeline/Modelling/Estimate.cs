namespace Metocean.Pipeline;

/// <summary>An estimator's answer.</summary>
/// <param name="Parameters">All parameters in the family's order, the fixed ones too.</param>
public sealed record Estimate(IReadOnlyList<double> Parameters)
{
    /// <summary>
    /// The warning for a search that did not converge. The bootstrap counts a refit with it as failed.
    /// </summary>
    public static Notice NotConverged { get; } =
        new(
            "not-converged",
            "the search for the best parameters did not converge, so these may be far from it. "
                + "Do not design to them; use another model or estimator."
        );

    /// <summary>
    /// The fitted distribution, if it is not the family's member with these parameters, as a predictive one is not.
    /// </summary>
    public Distribution? Distribution { get; init; }

    /// <summary>Doubts about the estimate, such as <c>not-converged</c>.</summary>
    public IReadOnlyList<Notice> Warnings { get; init; } = [];
}
