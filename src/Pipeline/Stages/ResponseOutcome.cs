namespace Metocean.Pipeline;

/// <summary>One entry under <c>response:</c>, with its estimates in order of return period.</summary>
internal sealed record ResponseOutcome(
    Response Response,
    IReadOnlyList<ResponseValue> Values,
    IReadOnlyList<Notice> Warnings
);

/// <summary>One estimate of the response with a return period.</summary>
/// <param name="Years">The return period.</param>
/// <param name="Source">Where it comes from: one of the <see cref="ResponseSources"/>.</param>
/// <param name="Name">The contour or fit, if any.</param>
/// <param name="Counts">What the return period counts.</param>
/// <param name="Value">The response.</param>
/// <param name="State">On a contour, the sea state that governs.</param>
internal sealed record ResponseValue(
    double Years,
    string Source,
    string? Name,
    Counting Counts,
    double Value,
    IReadOnlyList<KeyValuePair<string, double>>? State = null
)
{
    /// <summary>For a predictive value, the posterior of the true one.</summary>
    public PosteriorInterval? Posterior { get; init; }
}

/// <summary>Where an estimate of a response comes from, in the words of the results.</summary>
internal static class ResponseSources
{
    /// <summary>The highest response on a contour.</summary>
    public const string Contour = "contour";

    /// <summary>The distribution of the response under a joint model.</summary>
    public const string JointModel = "joint-model";

    /// <summary>A tail fitted to the storm peaks of the response in the fitted record.</summary>
    public const string StormPeaks = "storm-peaks";

    /// <summary>Those peaks themselves, by rank.</summary>
    public const string Observed = "observed";

    /// <summary>The peaks in the holdout record, by rank.</summary>
    public const string Holdout = "holdout";
}
