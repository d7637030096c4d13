using System.Text.Json.Nodes;

namespace Metocean.Workflows;

/// <summary>The outcomes of some or all sites of a run. A shard stores it as JSON, under these names.</summary>
/// <param name="Name">The pipeline's name.</param>
/// <param name="Run">A hash of the tool, the settings and the list of sites, which the shards of a run share.</param>
/// <param name="Provenance">The tool and the settings.</param>
/// <param name="Sites">The outcomes.</param>
/// <param name="IsCompact">True if the sites have entries in a <see cref="CompactStore"/>, and no folders.</param>
internal sealed record SiteSet(string Name, string Run, JsonObject Provenance, SiteOutcome[] Sites, bool IsCompact)
{
    /// <summary>The axes of the grid whose points the sites are; null for sites of files or of a table.</summary>
    public GridAxes? Grid { get; init; }
}
