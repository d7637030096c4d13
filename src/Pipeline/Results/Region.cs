namespace Metocean.Pipeline;

/// <summary>The results of many sites, as far as a summary needs them.</summary>
/// <param name="Name">The pipeline's name.</param>
/// <param name="Sites">The sites, in order.</param>
/// <param name="Values">Each quantity at every site, with NaN where there is none.</param>
/// <param name="Warnings">For each code, the number of sites that have it and the first of them.</param>
internal sealed record Region(
    string Name,
    SiteOutcome[] Sites,
    IReadOnlyDictionary<DesignQuantity, double[]> Values,
    IReadOnlyDictionary<string, (int Sites, string Example)> Warnings
)
{
    /// <summary>The lines of the report's title block.</summary>
    public IReadOnlyList<(string Label, string Text)> TitleLines { get; init; } = [];

    /// <summary>True if the sites have no folders of their own.</summary>
    public bool IsCompact { get; init; }

    /// <summary>The number of sites that failed.</summary>
    public int Failed => Sites.Count(site => site.Failure is not null);

    /// <summary>How many sites are done, and how many failed.</summary>
    public string Describe()
    {
        var done = $"{Show.Count(Sites.Length - Failed)} of {Show.Count(Sites.Length, "site")} done";
        return Failed == 0 ? done : $"{done}, {Show.Count(Failed)} failed";
    }

    /// <summary>The adopted quantities, and then those that are not the same numbers under their fit's name.</summary>
    public KeyValuePair<DesignQuantity, double[]>[] DistinctValues()
    {
        var adopted = Values.Where(entry => entry.Key.IsAdopted).ToArray();
        bool IsAdoptedAlready(DesignQuantity quantity, double[] bySite) =>
            adopted.Any(entry => entry.Key.Name == quantity.Name && entry.Value.SequenceEqual(bySite));
        return
        [
            .. adopted,
            .. Values.Where(entry => !entry.Key.IsAdopted && !IsAdoptedAlready(entry.Key, entry.Value)),
        ];
    }

    /// <summary>The range of each quantity over the sites.</summary>
    public Table RangesTable()
    {
        var rows = DistinctValues().Select(entry => RangeRow(entry.Key, entry.Value));
        string[] columns = ["value", "sites", "lowest", "median", "highest", "highest at"];
        return new("ranges", "Design values over the sites", columns, [.. rows]);
    }

    /// <summary>One warning for each code, with the number of sites that have it; the gravest first.</summary>
    public IEnumerable<Notice> SummariseWarnings() =>
        from entry in Warnings
        orderby WarningCatalog.GravityOf(entry.Key)
        let tally = entry.Value
        select new Notice(entry.Key, $"at {Show.Count(tally.Sites, "site")}, such as {tally.Example}");

    private object?[] RangeRow(DesignQuantity quantity, double[] bySite)
    {
        var sample = Sample.FromValues(bySite);
        var highestSite = Sites[Array.IndexOf(bySite, sample.Max)];
        return [quantity.ToString(), sample.Count, sample.Min, sample.Quantile(0.5), sample.Max, highestSite.Name];
    }
}
