namespace Metocean.Report;

/// <summary>The report of many sites.</summary>
internal static class RegionSection
{
    private const int MostMaps = 40;

    public static IEnumerable<Block> Of(Region region)
    {
        yield return new Heading("Design values");
        yield return new Paragraph(
            $"{region.Describe()}. The file design-values.csv has every value, with its interval and its site's warnings, and the folder sites has each site's results."
        );
        yield return new Grid(region.Ranges());
        if (region.Warnings.Count > 0)
            yield return new Bullets(
                [.. region.Notices().Select(warning => $"A{warning.Message[1..]}")],
                AreWarnings: true
            );
        yield return new Grid(
            new(
                "",
                "Sites that failed",
                ["site", "error"],
                [
                    .. region
                        .Sites.Where(site => site.Failure is not null)
                        .Select(site => new object?[] { site.Name, site.Failure?.Message }),
                ]
            )
        );
        var placed = Kernels.IndicesWhere(region.Sites.Length, i => region.Sites[i].Point is not null);
        if (placed.Length == 0)
            yield break;
        yield return new Heading("Maps");
        if (placed.Length < region.Sites.Length)
            yield return new Paragraph(
                $"Left out for lack of coordinates: {Show.Count(region.Sites.Length - placed.Length, "site")}."
            );
        if (region.Values.Count > MostMaps)
            yield return new Paragraph($"Only the first {MostMaps} values are mapped.");
        GeoPoint[] points = [.. region.Sites.Select(site => site.Point).OfType<GeoPoint>()];
        foreach (var (of, values) in region.Values.Take(MostMaps))
            yield return new Picture(
                $"map.{Paths.Slug(of.Name)}.{Paths.Slug(of.Variable)}-{Show.Exact(of.Years)}y",
                $"The {of}. A cross marks a site without a value.",
                () => Map.Svg(points, Kernels.Pick(values, placed), of.Title)
            );
    }
}
