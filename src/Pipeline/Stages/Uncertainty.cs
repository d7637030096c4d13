namespace Metocean.Pipeline;

/// <summary>What the bootstrap of a fit found. The spreads are empty if the run is not usable.</summary>
/// <param name="Run">How it went.</param>
/// <param name="Parameters">The spread of each parameter.</param>
/// <param name="ReturnValues">The spread of the return values, by return period.</param>
/// <param name="Tracked">The spread of whatever else the model tracks.</param>
/// <param name="Refits">The fit to each resample; null where it failed, or if no contour needs it.</param>
internal sealed record Uncertainty(
    BootstrapRun Run,
    Spread[] Parameters,
    IReadOnlyDictionary<double, Spread> ReturnValues,
    Spread[] Tracked,
    IReadOnlyList<FittedModel?> Refits
);
