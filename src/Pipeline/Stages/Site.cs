namespace Metocean.Pipeline;

/// <summary>One of the sites of a pipeline with <c>sites:</c>.</summary>
/// <param name="Index">Its place in the order of all sites.</param>
/// <param name="Name">Its name, from which its seed and its folder follow.</param>
/// <param name="Point">Its coordinates, if they are known before its record is read.</param>
internal sealed record Site(int Index, string Name, GeoPoint? Point)
{
    /// <summary>The keys of <c>load:</c> that are its own.</summary>
    public Setting[] Load { get; init; } = [];

    /// <summary>The folder of a site's results, within that of the run.</summary>
    public static string FolderOf(string name) => $"sites/{Paths.Slug(name)}";

    /// <summary>
    /// The pipeline for this site alone. Its seed depends on its name, not on its place in the list or on the shard.
    /// </summary>
    public Plan CreateOwnPlan(Plan all)
    {
        var shared = all.Settings;
        var name = Setting.Scalar(shared[PipelineKeys.Name].Place, Name);
        var seed = shared[PipelineKeys.Seed].WithTypedValue((double)RandomDraws.DeriveSeed(all.Seed, Name));
        var load = all.Load;
        foreach (var own in Load)
            load = load.WithEntry(own.Name, own);

        var settings = shared
            .WithoutOptions(PipelineKeys.Sites)
            .WithOption(PipelineKeys.Name, name)
            .WithOption(PipelineKeys.Seed, seed)
            .WithOption(PipelineKeys.Load, load);
        return all with { Settings = settings };
    }
}
