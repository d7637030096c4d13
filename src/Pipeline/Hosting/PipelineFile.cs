namespace Metocean.Pipeline;

/// <summary>From a pipeline file to a checked plan.</summary>
internal static class PipelineFile
{
    public static OptionType Type(Catalog catalog) =>
        OptionType.Group(
            PipelineKeys.Version,
            PipelineKeys.Extends,
            PipelineKeys.Plugins,
            PipelineKeys.Name,
            PipelineKeys.Seed,
            PipelineKeys.Load.Describe(LoadStage.Type(catalog), "Where the record comes from.") with
            {
                IsRequired = true,
            },
            PipelineKeys.Sites.Describe(SitesOptions.Type, "Many sites that all get this analysis."),
            PipelineKeys.Preprocess.Describe(Step.ListType, "Steps that clean the record, in order."),
            PipelineKeys.Fit.Describe(
                OptionType.MapOf(OptionType.Text, catalog.FitType()),
                "The models to fit, each under a name of your choice."
            ),
            PipelineKeys.Assess.Describe(AssessOptions.Type, "Return values and their uncertainty.") with
            {
                Default = "{}",
            },
            PipelineKeys.Contour.Describe(
                OptionType.MapOf(OptionType.Text, ContourStage.Type(catalog)),
                "The contours to draw, each under a name of your choice."
            ),
            PipelineKeys.Response.Describe(
                OptionType.MapOf(OptionType.Text, Response.Type),
                "Responses of a structure, to evaluate along the contours."
            ),
            PipelineKeys.Check.Describe(CheckOptions.Type, "The tolerances of metocean check.") with
            {
                Default = "{}",
            }
        );

    /// <summary>Reads a pipeline with the overrides and the plugins of the command line.</summary>
    public static Fin<Plan> Read(string path, IEnumerable<string> set, IEnumerable<string> plugins) =>
        from settings in set.Aggregate(Layering.Read(path), (before, assignment) =>
            before.Bind(root => Layering.ApplyOverride(root, assignment))
        )
        from own in Layering
            .Items(settings["plugins"])
            .Where(each => each.Text != "")
            .Select(each => Paths.Resolve(each).Map(file => new PluginPath(file, each.Place)))
            .Gather()
        from catalog in CatalogLoader.Load([.. own, .. plugins.Select(file => new PluginPath(file))])
        from plan in Bind(settings, catalog)
        select plan;

    public static Fin<Plan> Bind(Setting settings, Catalog catalog)
    {
        if (settings.Kind != SettingKind.Map)
            return settings.Mistake(
                "not-a-pipeline",
                "this file is not a pipeline.",
                "A pipeline is YAML with keys such as load: and fit:; metocean init DATAFILE writes one."
            );
        if (int.TryParse(settings["version"].Text, out var version) && version > FileFormats.Version)
            return settings["version"]
                .Mistake(
                    "newer-format",
                    $"this pipeline has version {version}, but this Metocean reads up to version {FileFormats.Version}.",
                    "Update Metocean."
                );
        if (!settings["name"].IsSet)
            settings = settings.With(
                "name",
                Setting.Scalar(settings.Place, Path.GetFileNameWithoutExtension(settings.Place.File))
            );
        return new CheckScope(settings, Step.Names(settings))
            .Resolve(Type(catalog), settings)
            .Map(resolved => new Plan(resolved, catalog));
    }
}
