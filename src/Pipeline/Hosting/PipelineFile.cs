namespace Metocean.Pipeline;

/// <summary>From a pipeline file to a checked plan.</summary>
internal static class PipelineFile
{
    /// <summary>The default of a section whose own keys all have defaults.</summary>
    private const string EmptySection = "{}";

    /// <summary>What a pipeline may hold, given the plugins that are loaded.</summary>
    public static OptionType CreateType(Catalog catalog)
    {
        var load = PipelineKeys.Load.Describe(LoadStage.CreateType(catalog), "Where the record comes from.");
        var sites = PipelineKeys.Sites.Describe(SitesOptions.Type, "Many sites that all get this analysis.");
        var preprocess = PipelineKeys.Preprocess.Describe(Step.ListType, "Steps that clean the record, in order.");
        var fit = PipelineKeys.Fit.Describe(
            NamedEntries(catalog.FitType()),
            "The models to fit, each under a name of your choice."
        );
        var assess = PipelineKeys.Assess.Describe(AssessOptions.Type, "Return values and their uncertainty.");
        var contour = PipelineKeys.Contour.Describe(
            NamedEntries(ContourStage.CreateType(catalog)),
            "The contours to draw, each under a name of your choice."
        );
        var response = PipelineKeys.Response.Describe(
            NamedEntries(Response.Type),
            "Responses of a structure, to evaluate along the contours."
        );
        var statistics = PipelineKeys.Statistics.Describe(
            NamedEntries(StatisticsStage.EntryType),
            "Tables of the normal conditions, each under a name of your choice."
        );
        var design = PipelineKeys.Design.Describe(DesignOptions.CreateType(catalog), "The adopted values.");
        var report = PipelineKeys.Report.Describe(ReportOptions.Type, "The title block of the report.");
        var check = PipelineKeys.Check.Describe(CheckOptions.Type, "The tolerances of metocean check.");

        return OptionType.Group(
            PipelineKeys.Version,
            PipelineKeys.Extends,
            PipelineKeys.Plugins,
            PipelineKeys.Name,
            PipelineKeys.Seed,
            load with
            {
                IsRequired = true,
            },
            sites,
            preprocess,
            fit,
            assess with
            {
                Default = EmptySection,
            },
            contour,
            response,
            statistics,
            design,
            report,
            check with
            {
                Default = EmptySection,
            }
        );
    }

    /// <summary>Reads a pipeline with the overrides and the plugins of the command line.</summary>
    public static Fin<Plan> Read(string path, IEnumerable<string> set, IEnumerable<string> plugins)
    {
        var addedPlugins = plugins.Select(file => new PluginPath(file));
        return from settings in ReadWithOverrides(path, set)
            from listedPlugins in FindListedPlugins(settings)
            from plan in LoadPluginsAndBind(settings, [.. listedPlugins, .. addedPlugins])
            select plan;
    }

    /// <summary>Checks settings against what the catalog offers, and fills in their defaults.</summary>
    public static Fin<Plan> Bind(Setting settings, Catalog catalog)
    {
        if (FindWrongFormat(settings) is { } mistake)
            return mistake;
        var named = NameAfterFileIfUnnamed(settings);
        var scope = new CheckScope(named, Step.DefinedVariables(named));
        return scope.Resolve(CreateType(catalog), named).Map(resolved => new Plan(resolved, catalog));
    }

    /// <summary>
    /// Most pipelines start sooner with only the plugins that they name. Users' plugins and lists of sites may ask for
    /// any, and the remedy for a mistake should know of all.
    /// </summary>
    private static Fin<Plan> LoadPluginsAndBind(Setting settings, PluginPath[] plugins)
    {
        if (plugins.Length == 0 && !settings[PipelineKeys.Sites].IsSet)
        {
            var plan = CatalogLoader.LoadNamedIn(settings).Bind(catalog => Bind(settings, catalog));
            if (plan.IsSucc)
                return plan;
        }
        return CatalogLoader.Load(plugins).Bind(catalog => Bind(settings, catalog));
    }

    private static OptionType NamedEntries(OptionType entry) => OptionType.MapOf(OptionType.Text, entry);

    private static Fin<Setting> ReadWithOverrides(string path, IEnumerable<string> assignments)
    {
        var settings = Layering.ReadLayered(path);
        foreach (var assignment in assignments)
            settings = settings.Bind(root => Layering.ApplyOverride(root, assignment));
        return settings;
    }

    /// <summary>The paths under <c>plugins:</c>, which must be loaded before the settings can be checked.</summary>
    private static Fin<PluginPath[]> FindListedPlugins(Setting settings)
    {
        var paths = Layering.ItemsAsWritten(settings[PipelineKeys.Plugins]).Where(path => path.Text != "");
        return paths.Select(ResolvePluginPath).Gather();
    }

    private static Fin<PluginPath> ResolvePluginPath(Setting path) =>
        Paths.Resolve(path).Map(file => new PluginPath(file, path.Place));

    /// <summary>The mistake of a file that is no pipeline, or is one for a later Metocean; otherwise null.</summary>
    private static Problem? FindWrongFormat(Setting settings)
    {
        if (settings.Kind != SettingKind.Map)
        {
            return settings.Mistake(
                "not-a-pipeline",
                "this file is not a pipeline.",
                "A pipeline is YAML with keys such as load: and fit:; metocean init DATAFILE writes one."
            );
        }

        var stated = settings[PipelineKeys.Version];
        if (!int.TryParse(stated.Text, out var version) || version <= FileFormats.Version)
            return null;
        return stated.Mistake(
            "newer-format",
            $"this pipeline has version {version}, but this Metocean reads up to version {FileFormats.Version}.",
            "Update Metocean."
        );
    }

    private static Setting NameAfterFileIfUnnamed(Setting settings)
    {
        if (settings[PipelineKeys.Name].IsSet)
            return settings;
        var name = Path.GetFileNameWithoutExtension(settings.Place.File);
        return settings.WithOption(PipelineKeys.Name, Setting.Scalar(settings.Place, name));
    }
}
