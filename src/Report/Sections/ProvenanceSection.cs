namespace Metocean.Report;

/// <summary>The files and the software that the study came from, with their hashes.</summary>
internal static class ProvenanceSection
{
    /// <summary>A table of the inputs, and one of the plugins.</summary>
    public static IEnumerable<Block> CreateBlocks(Study study)
    {
        yield return Heading.Folded("Provenance");
        yield return new Grid(TabulateInputs(study));
        yield return new Grid(TabulatePlugins(study.Plan.Catalog));
    }

    private static Table TabulateInputs(Study study)
    {
        var holdoutFiles = study.Holdout?.Files ?? [];
        var responseFiles = study.ResponseFiles.Values.Select(file => file.Source);
        var files = study.Data.Files.Concat(holdoutFiles).Concat(responseFiles).Distinct();
        var rows = files.Select(file => new object?[] { file.Name, file.Format, file.Sha256 });
        return new Table("", "Inputs", ["file", "format", "SHA-256"], [.. rows]);
    }

    private static Table TabulatePlugins(Catalog catalog)
    {
        var caption = $"Metocean {Provenance.ToolVersion}, with these plugins";
        var rows = catalog.Plugins.Select(plugin => new object?[] { plugin.Name, plugin.Version, plugin.Sha256 });
        return new Table("", caption, ["plugin", "version", "SHA-256"], [.. rows]);
    }
}
