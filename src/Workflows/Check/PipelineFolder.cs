namespace Metocean.Workflows;

/// <summary>Finds the pipelines that <c>metocean check</c> takes from a folder.</summary>
internal static class PipelineFolder
{
    /// <summary>The pipelines in and below a folder, in order of their paths.</summary>
    /// <param name="folder">The folder.</param>
    /// <param name="isAccepting">True takes in the pipelines of many sites that have no snapshot yet.</param>
    public static string[] FindPipelines(string folder, bool isAccepting)
    {
        var everywhereVisible = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            AttributesToSkip = FileAttributes.Hidden | FileAttributes.ReparsePoint,
        };
        var yamlFiles = Directory.GetFiles(folder, "*", everywhereVisible).Where(IsYaml);
        return [.. yamlFiles.Where(file => ShouldBeChecked(file, isAccepting)).Order(StringComparer.Ordinal)];
    }

    private static bool IsYaml(string file) => Path.GetExtension(file) is ".yaml" or ".yml";

    /// <summary>
    /// YAML without a record of its own is a base or something else, unless it has a snapshot. A file that cannot be
    /// read is checked, so that its mistake is reported.
    /// </summary>
    private static bool ShouldBeChecked(string file, bool isAccepting) =>
        File.Exists(Snapshot.PathFor(file))
        || Layering.ReadLayered(file).Map(settings => IsPipelineToCheck(settings, isAccepting)).IfFail(true);

    /// <summary>A folder that passed without snapshots of its many-site pipelines must go on passing.</summary>
    private static bool IsPipelineToCheck(Setting settings, bool isAccepting)
    {
        if (settings[PipelineKeys.Sites].IsSet)
            return isAccepting;
        var load = settings[PipelineKeys.Load];
        return LoadKeys.Origins.Any(origin => load[origin].IsSet);
    }
}
