namespace Metocean.Workflows;

internal static class PipelineFolder
{
    /// <summary>The pipelines in and below a folder. YAML without a record of its own is a base or something else, unless it has a snapshot.</summary>
    public static string[] In(string folder) =>
        [
            .. Directory
                .GetFiles(
                    folder,
                    "*",
                    new EnumerationOptions
                    {
                        RecurseSubdirectories = true,
                        AttributesToSkip = FileAttributes.Hidden | FileAttributes.ReparsePoint,
                    }
                )
                .Where(file => Path.GetExtension(file) is ".yaml" or ".yml")
                .Where(file =>
                    File.Exists(Snapshot.PathFor(file))
                    || Layering
                        .Read(file)
                        .Map(settings =>
                            !settings[PipelineKeys.Sites.Name].IsSet
                            && LoadStage.Origins.Any(origin => settings["load"][origin].IsSet)
                        )
                        .IfFail(true)
                )
                .Order(StringComparer.Ordinal),
        ];
}
