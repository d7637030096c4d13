namespace Metocean.Workflows;

/// <summary>Finds the pipelines that <c>metocean check</c> takes from a folder.</summary>
internal static class PipelineFolder
{
    /// <summary>The pipelines in and below a folder, in order of their paths.</summary>
    public static string[] FindPipelines(string folder)
    {
        var everywhereVisible = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            AttributesToSkip = FileAttributes.Hidden | FileAttributes.ReparsePoint,
        };
        var yamlFiles = Directory.GetFiles(folder, "*", everywhereVisible).Where(IsYaml);
        return [.. yamlFiles.Where(ShouldBeChecked).Order(StringComparer.Ordinal)];
    }

    private static bool IsYaml(string file) => Path.GetExtension(file) is ".yaml" or ".yml";

    /// <summary>
    /// YAML without a record of its own is a base or something else, unless it has a snapshot. A file that cannot be
    /// read is checked, so that its mistake is reported.
    /// </summary>
    private static bool ShouldBeChecked(string file) =>
        File.Exists(Snapshot.PathFor(file)) || Layering.ReadLayered(file).Map(NamesRecordOfOneSite).IfFail(true);

    private static bool NamesRecordOfOneSite(Setting settings)
    {
        var load = settings[PipelineKeys.Load];
        return !settings[PipelineKeys.Sites].IsSet && LoadKeys.Origins.Any(origin => load[origin].IsSet);
    }
}
