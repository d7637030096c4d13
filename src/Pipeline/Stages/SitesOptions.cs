namespace Metocean.Pipeline;

/// <summary>Where the sites of a pipeline come from.</summary>
internal enum SiteOrigin
{
    Files,
    Table,
    Grid,
}

/// <summary>The section <c>sites:</c>.</summary>
/// <param name="Origin">Where the sites come from.</param>
/// <param name="Source">The globs of the files or of the grid, or the path of the table.</param>
/// <param name="HasReports">True if each site gets a report of its own.</param>
/// <param name="IsCompact">True if no site gets a folder of its own.</param>
/// <param name="Place">Where the section stands.</param>
internal sealed record SitesOptions(SiteOrigin Origin, Setting Source, bool HasReports, bool IsCompact, Place Place)
{
    private static readonly OptionKey<Setting[]> FilesKey = OptionKey.WithFallback(
        "files",
        Paths.ListType,
        [],
        "A glob, of which each file is a site."
    );

    private static readonly OptionKey<Setting?> TableKey = OptionKey.Optional(
        "table",
        OptionTypes.Unread(Paths.Type),
        "A CSV file with a row for each site: name, and path or latitude and longitude or all three, "
            + "and optionally holdout."
    );

    private static readonly OptionKey<Setting[]> GridKey = OptionKey.WithFallback(
        "grid",
        Paths.ListType,
        [],
        "NetCDF files of one grid, of which each sea point is a site."
    );

    private static readonly OptionKey<bool> ReportsKey = OptionKey.WithDefault(
        "reports",
        OptionTypes.Flag,
        "false",
        "Whether each site gets a report of its own."
    );

    private static readonly OptionKey<bool> CompactKey = OptionKey.WithFallback(
        "compact",
        OptionTypes.Flag,
        false,
        "Whether to keep only the design values and warnings of each site, and no folder for it."
    );

    public static OptionType Type { get; } =
        OptionType.Group(FilesKey, TableKey, GridKey, ReportsKey, CompactKey).WithCheck(FindMistakes);

    /// <summary>Null if the pipeline has no such section.</summary>
    public static SitesOptions? Read(Setting sites)
    {
        if (!sites.IsSet)
            return null;
        var source = SourcesIn(sites)[0];
        return new(OriginOf(source), source, sites.Get(ReportsKey), sites.Get(CompactKey), sites.Place);
    }

    private static Setting[] SourcesIn(Setting sites) =>
        [.. sites.Children.Where(key => key.Name != ReportsKey.Name && key.Name != CompactKey.Name)];

    private static SiteOrigin OriginOf(Setting source)
    {
        if (source.Name == TableKey.Name)
            return SiteOrigin.Table;
        return source.Name == GridKey.Name ? SiteOrigin.Grid : SiteOrigin.Files;
    }

    private static IEnumerable<Problem> FindMistakes(Setting sites, CheckScope scope)
    {
        var sources = SourcesIn(sites);
        if (sources.Length != 1)
        {
            var remedy = sources.Length == 0 ? "Add one." : $"Remove {sources[1].Name}.";
            return
            [
                Problem.Input(
                    "no-origin",
                    "sites takes exactly one of files, table and grid.",
                    remedy,
                    sites.NamePlace
                ),
            ];
        }

        if (sites.Get(CompactKey) && sites.Get(ReportsKey))
        {
            const string Cause = "a compact run keeps no folder for a site, and so no report of it.";
            return [sites[ReportsKey].Mistake("bad-value", Cause, "Remove reports or compact.")];
        }

        const string Remedy = "Remove it. A table of sites can give each its own path, holdout and point.";
        var load = scope.Root[PipelineKeys.Load];
        return from key in LoadKeysRuledOutBy(OriginOf(sources[0]))
            where load[key].IsSet
            select load[key].Mistake("bad-value", $"with sites.{sources[0].Name}, load takes no {key.Name}.", Remedy);
    }

    private static OptionKey[] LoadKeysRuledOutBy(SiteOrigin origin) =>
        origin switch
        {
            SiteOrigin.Table => [LoadKeys.Simulate, LoadKeys.Histogram],
            SiteOrigin.Grid => [.. LoadKeys.Origins, LoadKeys.Holdout, LoadKeys.Point],
            _ => [.. LoadKeys.Origins, LoadKeys.Holdout],
        };
}
