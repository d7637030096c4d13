namespace Metocean.Workflows;

/// <summary>Collects what a summary needs of each site, so that no site's full results stay in memory.</summary>
/// <param name="name">The pipeline's name.</param>
/// <param name="siteCount">The number of sites that will be added.</param>
internal sealed class RegionBuilder(string name, int siteCount)
{
    private readonly List<SiteOutcome> sites = new(siteCount);
    private readonly OrderedDictionary<DesignQuantity, double[]> values = [];
    private readonly OrderedDictionary<string, (int Sites, string Example)> warnings = [];

    /// <summary>Adds the next site in order.</summary>
    public void AddSite(SiteResults results)
    {
        var position = sites.Count;
        sites.Add(results.Site);
        foreach (var warning in results.Warnings)
            CountWarning(warning, results.Site);
        foreach (var each in results.Values)
        {
            if (each.Value is { } value)
                ValuesOverSites(each.Quantity)[position] = value;
        }
    }

    /// <summary>The region, once all its sites are added.</summary>
    public Region ToRegion() => new(name, [.. sites], values, warnings);

    private void CountWarning(Notice warning, SiteOutcome site)
    {
        if (warnings.TryGetValue(warning.Code, out var seen))
            warnings[warning.Code] = seen with { Sites = seen.Sites + 1 };
        else
            warnings[warning.Code] = new(1, $"{site.Name}: {warning.Message}");
    }

    /// <summary>A quantity at every site, with NaN where it is not known.</summary>
    private double[] ValuesOverSites(DesignQuantity quantity)
    {
        if (values.TryGetValue(quantity, out var known))
            return known;
        var unknown = new double[siteCount];
        Array.Fill(unknown, double.NaN);
        values[quantity] = unknown;
        return unknown;
    }
}
