namespace Metocean.Pipeline;

/// <summary>What the files that users store have in common.</summary>
internal static class FileFormats
{
    /// <summary>The format version of pipelines, results and snapshots.</summary>
    public const int Version = 1;
}
