namespace Metocean.Pipeline;

/// <summary>All that is kept of a site while the others run.</summary>
/// <param name="Index">Its place in the order of all sites.</param>
/// <param name="Name">Its name.</param>
/// <param name="Point">Its coordinates, if known.</param>
/// <param name="Sha256">The hash of its results.json; null if it failed.</param>
/// <param name="Failure">Why it failed.</param>
internal sealed record SiteOutcome(int Index, string Name, GeoPoint? Point, string? Sha256, Notice? Failure);

/// <summary>What a row of the table of design values is the value of.</summary>
internal sealed record DesignQuantity(
    string Source,
    string Name,
    string Variable,
    string Unit,
    string Counts,
    double Years
)
{
    public string Title =>
        $"{Show.Number(Years)}-year {(Source == "contour" ? "highest " : "")}{Variable}{(Unit == "" ? "" : $" ({Unit})")}";

    public override string ToString() =>
        $"{Title} from {Source} {Show.Quote(Name)}, counting {Counts.Replace('-', ' ')}";
}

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
    public int Failed => Sites.Count(site => site.Failure is not null);

    public string Describe() =>
        $"{Show.Count(Sites.Length - Failed)} of {Show.Count(Sites.Length, "site")} done{(Failed == 0 ? "" : $", {Show.Count(Failed)} failed")}";

    public Table Ranges() =>
        new(
            "ranges",
            "Design values over the sites",
            ["value", "sites", "lowest", "median", "highest", "highest at"],
            [
                .. from each in Values
                let sample = Sample.FromValues(each.Value)
                select new object?[]
                {
                    each.Key.ToString(),
                    sample.Count,
                    sample.Min,
                    sample.Quantile(0.5),
                    sample.Max,
                    Sites[Array.IndexOf(each.Value, sample.Max)].Name,
                },
            ]
        );

    public IEnumerable<Notice> Notices() =>
        Warnings.Select(each => new Notice(
            each.Key,
            $"at {Show.Count(each.Value.Sites, "site")}, such as {each.Value.Example}"
        ));
}
