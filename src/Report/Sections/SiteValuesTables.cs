namespace Metocean.Report;

/// <summary>The values of each of many sites, as tables that fit the page.</summary>
internal static class SiteValuesTables
{
    private const int MostSites = 50;
    private const int MostTables = 12;

    /// <summary>
    /// A table for each variable, with a column for each return period. If values are adopted, those of the other
    /// fits and contours are left to the CSV file.
    /// </summary>
    public static IEnumerable<Block> CreateBlocks(Region region)
    {
        var hasAdopted = region.Values.Keys.Any(quantity => quantity.IsAdopted);
        var series = region
            .Values.Keys.Where(quantity => !hasAdopted || quantity.IsAdopted || quantity.Years is null)
            .GroupBy(quantity => quantity with { Years = null })
            .ToArray();
        if (series.Length == 0)
            yield break;

        yield return new Heading("The sites");
        var leading = series[0].OrderBy(quantity => quantity.Years).Last();
        var sites = ChooseSites(region, region.Values[leading]);
        if (sites.Length < region.Sites.Length - region.Failed)
            yield return new Paragraph($"These are the {MostSites} sites with the highest {leading}.");
        if (series.Length > MostTables)
            yield return new Paragraph($"Only the first {MostTables} variables are listed.");
        foreach (var columns in PackIntoTables(series.Take(MostTables)))
            yield return new Grid(Tabulate(region, sites, columns));
    }

    /// <summary>The sites that are done, in order; of too many, the highest first.</summary>
    private static int[] ChooseSites(Region region, double[] leadingValues)
    {
        var done = Kernels.IndicesWhere(region.Sites.Length, i => region.Sites[i].Failure is null);
        return done.Length <= MostSites ? done : [.. done.OrderByDescending(i => leadingValues[i]).Take(MostSites)];
    }

    /// <summary>The variables of one source stand side by side, as far as the page's width allows.</summary>
    private static List<List<DesignQuantity>> PackIntoTables(IEnumerable<IEnumerable<DesignQuantity>> series)
    {
        const int MostColumns = 10;
        List<List<DesignQuantity>> tables = [];
        foreach (var quantities in series)
        {
            DesignQuantity[] columns = [.. quantities];
            var fitsInLast =
                tables is [.., var last]
                && NameSource(last[0]) == NameSource(columns[0])
                && last.Count + columns.Length <= MostColumns;
            if (!fitsInLast)
                tables.Add([]);
            tables[^1].AddRange(columns);
        }
        return tables;
    }

    private static Table Tabulate(Region region, int[] sites, List<DesignQuantity> columns)
    {
        object? Cell(DesignQuantity quantity, int site) =>
            double.IsNaN(region.Values[quantity][site]) ? null : region.Values[quantity][site];
        var rows = sites.Select(site =>
            (object?[])[region.Sites[site].Name, .. columns.Select(quantity => Cell(quantity, site))]
        );
        return new("", NameSource(columns[0]), ["site", .. columns.Select(quantity => quantity.Title)], [.. rows]);
    }

    private static string NameSource(DesignQuantity quantity)
    {
        if (quantity.IsAdopted)
            return "Adopted values";
        var counting = quantity.Counts == "" ? "" : $", counting {quantity.Counts.Replace('-', ' ')}";
        return $"From {quantity.Source} {Show.Quote(quantity.Name)}{counting}";
    }
}
