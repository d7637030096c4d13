namespace Metocean.Report;

/// <summary>The report of many sites.</summary>
internal static class RegionSection
{
    private const int MostMaps = 40;

    /// <summary>The range of each design value over the sites, the warnings, the sites' values and the maps.</summary>
    public static IEnumerable<Block> CreateBlocks(Region region)
    {
        Notice[] warnings = [.. region.SummariseWarnings()];
        return
        [
            new TitleBlock([.. region.TitleLines, ("Sites", region.Describe())]),
            .. SummariseSites(region),
            .. WarningsSection.CreateBlocks(warnings.Length == 0 ? [] : [new WarningGroup(null, warnings)]),
            .. SiteValuesTables.CreateBlocks(region),
            .. MapValues(region),
        ];
    }

    private static IEnumerable<Block> SummariseSites(Region region)
    {
        var folders = region.IsCompact ? "" : ", and the folder sites has each site's results";
        yield return new Heading("Design values");
        yield return new Paragraph(
            "The file design-values.csv has every value, with its interval and its site's " + $"warnings{folders}."
        );
        yield return new Grid(region.RangesTable());
        yield return new Grid(TabulateFailures(region)) { Path = "design-values.csv" };
    }

    private static Table TabulateFailures(Region region)
    {
        var failed = region.Sites.Where(site => site.Failure is not null);
        var rows = failed.Select(site => new object?[] { site.Name, site.Failure?.Message });
        return new Table("", "Sites that failed", ["site", "error"], [.. rows]);
    }

    /// <summary>A map of each value, at the sites that have coordinates.</summary>
    private static IEnumerable<Block> MapValues(Region region)
    {
        var placed = Kernels.IndicesWhere(region.Sites.Length, i => region.Sites[i].Point is not null);
        if (placed.Length == 0)
            yield break;
        yield return new Heading("Maps");
        var unplaced = region.Sites.Length - placed.Length;
        if (unplaced > 0)
            yield return new Paragraph($"Left out for lack of coordinates: {Show.Count(unplaced, "site")}.");
        var mapped = region.DistinctValues();
        if (mapped.Length > MostMaps)
            yield return new Paragraph($"Only the first {MostMaps} values are mapped.");

        GeoPoint[] points = [.. region.Sites.Select(site => site.Point).OfType<GeoPoint>()];
        foreach (var (quantity, values) in mapped.Take(MostMaps))
        {
            var owner = quantity.IsAdopted ? "adopted" : Paths.Slug(quantity.Name);
            var period = quantity.Years is { } years ? $"-{Show.Exact(years)}y" : "";
            var name = $"map.{owner}.{Paths.Slug(quantity.Variable)}{period}";
            var caption = $"The {quantity}. A cross marks a site without a value.";
            yield return new Picture(name, caption, () =>
                Map.DrawSvg(points, Kernels.PickRows(values, placed), quantity.Title)
            );
        }
    }
}
