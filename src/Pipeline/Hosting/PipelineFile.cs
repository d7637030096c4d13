namespace Metocean.Pipeline;

/// <summary>From a pipeline file to a checked plan.</summary>
internal static class PipelineFile
{
    /// <summary>The format version of pipelines, results and snapshots.</summary>
    public const int Version = 1;

    public static OptionType Type(Catalog catalog) =>
        OptionType.Group(
            new("version", OptionType.Whole(1, Version), "The format version of this file.") { Default = "1" },
            new("extends", OptionType.ListOf(Paths.Type), "A pipeline whose settings this one starts from."),
            new(
                "plugins",
                OptionType.ListOf(Paths.Type),
                "Folders or .dll files with plugins. A plugin is code, and runs with your rights."
            ),
            new("name", OptionType.Text, "The site's name. The file's name by default."),
            new("seed", OptionType.Whole(int.MinValue, int.MaxValue), "The seed for everything random.")
            {
                Default = "1",
            },
            new("load", Load.Type(catalog), "Where the record comes from.") { IsRequired = true },
            Site.Option,
            new("preprocess", Step.ListType, "Steps that clean the record, in order."),
            new(
                "fit",
                OptionType.MapOf(OptionType.Text, catalog.FitType()),
                "The models to fit, each under a name of your choice."
            ),
            new("assess", Assess.Type, "Return values and their uncertainty.") { Default = "{}" },
            new(
                "contour",
                OptionType.MapOf(OptionType.Text, DrawContours.Type(catalog)),
                "The contours to draw, each under a name of your choice."
            ),
            new(
                "response",
                OptionType.MapOf(OptionType.Text, Response.Type),
                "Responses of a structure, to evaluate along the contours."
            ),
            new("check", Comparison.Type, "The tolerances of metocean check.") { Default = "{}" }
        );

    /// <summary>Reads a pipeline with the overrides and the plugins of the command line.</summary>
    public static Fin<Plan> Read(string path, IEnumerable<string> set, IEnumerable<string> plugins) =>
        from settings in set.Aggregate(Layering.Read(path), (before, assignment) =>
            before.Bind(root => Layering.Set(root, assignment))
        )
        from own in Layering
            .Items(settings["plugins"])
            .Where(each => each.Text != "")
            .Select(each => Paths.Resolve(each).Map(file => (file, (Place?)each.Place)))
            .Gather()
        from catalog in Catalog.Load([.. own, .. plugins.Select(file => (file, (Place?)null))])
        from plan in Bind(settings, catalog)
        select plan;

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
                            !settings[Site.Option.Name].IsSet
                            && Load.Origins.Any(origin => settings["load"][origin].IsSet)
                        )
                        .IfFail(true)
                )
                .Order(StringComparer.Ordinal),
        ];

    public static Fin<Plan> Bind(Setting settings, Catalog catalog)
    {
        if (settings.Kind != SettingKind.Map)
            return settings.Mistake(
                "not-a-pipeline",
                "this file is not a pipeline.",
                "A pipeline is YAML with keys such as load: and fit:; metocean init DATAFILE writes one."
            );
        if (int.TryParse(settings["version"].Text, out var version) && version > Version)
            return settings["version"]
                .Mistake(
                    "newer-format",
                    $"this pipeline has version {version}, but this Metocean reads up to version {Version}.",
                    "Update Metocean."
                );
        if (!settings["name"].IsSet)
            settings = settings.With(
                "name",
                Setting.Scalar(settings.Place, Path.GetFileNameWithoutExtension(settings.Place.File))
            );
        return new Scope(settings, Step.Names(settings))
            .Resolve(Type(catalog), settings)
            .Map(resolved => new Plan(resolved, catalog));
    }
}
