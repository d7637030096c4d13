namespace Metocean.Pipeline;

/// <summary>All that is kept of a site while the others run.</summary>
/// <param name="Index">Its place in the order of all sites.</param>
/// <param name="Name">Its name.</param>
/// <param name="Point">Its coordinates, if known.</param>
/// <param name="Sha256">The hash of its results.json, or of its entry in a compact run; null if it failed.</param>
/// <param name="Failure">Why it failed.</param>
internal sealed record SiteOutcome(int Index, string Name, GeoPoint? Point, string? Sha256, Notice? Failure);
