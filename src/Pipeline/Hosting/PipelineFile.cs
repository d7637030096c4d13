namespace Metocean.Pipeline;

/// <summary>From a pipeline file to a checked plan.</summary>
internal static class PipelineFile
{
    /// <summary>The format version of pipelines, results and snapshots.</summary>
    public const int Version = 1;

    public static OptionType Type(Catalog catalog) => OptionType.Group(
        new("version", OptionType.Whole(1, Version), "The format version of this file.") { Default = "1" },
        new("name", OptionType.Text, "The site's name. The file's name by default."),
        new("seed", OptionType.Whole(int.MinValue, int.MaxValue), "The seed for everything random.") { Default = "1" },
        new("load", Load.Type(catalog), "Where the record comes from.") { IsRequired = true },
        new("preprocess", new ListType(Step.Type, 0, 1000), "Steps that clean the record, in order."),
        new("fit", OptionType.MapOf(OptionType.Text, catalog.FitType()), "The models to fit, each under a name of your choice."),
        new("assess", Assess.Type, "Return values and their uncertainty.") { Default = "{}" },
        new("contour", OptionType.MapOf(OptionType.Text, DrawContours.Type(catalog)), "The contours to draw, each under a name of your choice."));

    public static Fin<Plan> Read(string path) =>
        from text in TextFiles.Read(path)
        from settings in Yaml.Parse(text, path)
        from catalog in Catalog.Load()
        from plan in Bind(settings, catalog)
        select plan;

    public static Fin<Plan> Bind(Setting settings, Catalog catalog)
    {
        if (settings.Kind != SettingKind.Map)
            return settings.Mistake("not-a-pipeline", "this file is not a pipeline.", "A pipeline is YAML with keys such as load: and fit:; metocean init DATAFILE writes one.");
        if (int.TryParse(settings["version"].Text, out var version) && version > Version)
            return settings["version"].Mistake("newer-format", $"this pipeline has version {version}, but this Metocean reads up to version {Version}.", "Update Metocean.");
        if (!settings["name"].IsSet) settings = settings.With("name", Setting.Scalar(settings.Place, Path.GetFileNameWithoutExtension(settings.Place.File)));
        return new Scope(settings, [.. Load.Names(settings["load"])]).Resolve(Type(catalog), settings).Map(resolved => new Plan(resolved, catalog));
    }
}
