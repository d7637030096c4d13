namespace Metocean.Pipeline;

/// <summary>The top-level keys of a pipeline. The type of a section comes from the stage that reads it.</summary>
internal static class PipelineKeys
{
    public static readonly OptionKey<int> Version = OptionKey.WithDefault(
        "version",
        OptionTypes.Whole(1, FileFormats.Version),
        "1",
        "The format version of this file."
    );

    public static readonly OptionKey<Setting[]> Extends = OptionKey.WithFallback(
        "extends",
        Paths.ListType,
        [],
        "A pipeline whose settings this one starts from."
    );

    public static readonly OptionKey<Setting[]> Plugins = OptionKey.WithFallback(
        "plugins",
        Paths.ListType,
        [],
        "Folders or .dll files with plugins. A plugin is code, and runs with your rights."
    );

    public static readonly OptionKey<string> Name = OptionKey.WithFallback(
        "name",
        OptionTypes.Text,
        "",
        "The site's name. The file's name by default."
    );

    public static readonly OptionKey<int> Seed = OptionKey.WithDefault(
        "seed",
        OptionTypes.Whole(int.MinValue, int.MaxValue),
        "1",
        "The seed for everything random."
    );

    public static readonly OptionKey Load = OptionKey.Named("load");
    public static readonly OptionKey Sites = OptionKey.Named("sites");
    public static readonly OptionKey Preprocess = OptionKey.Named("preprocess");
    public static readonly OptionKey Fit = OptionKey.Named("fit");
    public static readonly OptionKey Assess = OptionKey.Named("assess");
    public static readonly OptionKey Contour = OptionKey.Named("contour");
    public static readonly OptionKey Response = OptionKey.Named("response");
    public static readonly OptionKey Statistics = OptionKey.Named("statistics");
    public static readonly OptionKey Design = OptionKey.Named("design");
    public static readonly OptionKey Report = OptionKey.Named("report");
    public static readonly OptionKey Check = OptionKey.Named("check");
}
