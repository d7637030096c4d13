using System.Text.Json.Nodes;

namespace Metocean.Workflows;

/// <summary>The one table of all sites' design values. It is drawn from their results.json, so a merge and a single run give the same.</summary>
internal static class SiteTable
{
    public const string Name = "design-values.csv";

    private static readonly object?[] Columns =
    [
        "site",
        "latitude",
        "longitude",
        "status",
        "source",
        "name",
        "variable",
        "unit",
        "counts",
        "years",
        "value",
        "lower",
        "upper",
        "warnings",
        "folder",
        "error",
    ];

    public static Fin<Region> Write(
        string folder,
        SiteSet set,
        Func<Region, IEnumerable<OutputFile>> report,
        CancellationToken cancellation
    )
    {
        if (set.Sites.Length == 0)
            return Problem.Input(
                "no-values",
                "no point of the grid has values of all the variables.",
                "Check the variables and the area."
            );
        SiteOutcome[] sites = [.. set.Sites.OrderBy(site => site.Index)];
        OrderedDictionary<DesignQuantity, double[]> values = [];
        OrderedDictionary<string, (int Sites, string Example)> warnings = [];
        var region = new Region(set.Name, sites, values, warnings);
        void Rows(Stream stream)
        {
            using var table = new StreamWriter(stream, bufferSize: 1 << 16, leaveOpen: true);
            table.Write(Csv.Line(Columns));
            for (var i = 0; i < sites.Length; i++)
            {
                cancellation.ThrowIfCancellationRequested();
                var results = sites[i].Failure is null ? Results(folder, sites[i]) : null;
                if (results?["data"]?["point"] is { } point)
                    sites[i] = sites[i] with
                    {
                        Point = new((double?)point["latitude"] ?? 0, (double?)point["longitude"] ?? 0),
                    };
                var (site, codes) = (
                    sites[i],
                    Items(results?["warnings"])
                        .DistinctBy(warning => $"{warning["code"]}")
                        .ToDictionary(warning => $"{warning["code"]}", warning => $"{warning["message"]}")
                );
                foreach (var (code, message) in codes)
                    warnings[code] = warnings.TryGetValue(code, out var seen)
                        ? (seen.Sites + 1, seen.Example)
                        : (1, $"{site.Name}: {message}");
                foreach (var (of, value, lower, upper) in (results is null ? [] : Values(results)).DefaultIfEmpty())
                {
                    if (of is not null && value is not null)
                        (
                            values.TryGetValue(of, out var all)
                                ? all
                                : values[of] = Kernels.Generate(sites.Length, _ => double.NaN)
                        )[i] = value.Value;
                    table.Write(
                        Csv.Line([
                            site.Name,
                            site.Point?.Latitude,
                            site.Point?.Longitude,
                            results is null ? "failed" : "done",
                            of?.Source,
                            of?.Name,
                            of?.Variable,
                            of?.Unit,
                            of?.Counts,
                            of?.Years,
                            value,
                            lower,
                            upper,
                            string.Join(' ', codes.Keys),
                            results is null ? null : Site.FolderOf(site.Name),
                            site.Failure?.Message,
                        ])
                    );
                }
            }
        }
        IEnumerable<OutputFile> Files()
        {
            yield return new(Name, Rows);
            // The table is written by now, and the region filled.
            foreach (var file in report(region))
                yield return file;
            yield return OutputFile.Of(ResultsFolder.Results, Json.Text(Summary(region, set)));
        }
        return RefusalException
            .Catch(folder, () => ResultsFolder.Write(folder, Files(), cancellation))
            .Bind(written => written)
            .Map(_ => region);
    }

    private static JsonObject Summary(Region region, SiteSet set) =>
        Json.Object(
            ("version", FileFormats.Version),
            ("name", region.Name),
            (
                "sites",
                Json.Object(
                    ("count", region.Sites.Length),
                    ("done", region.Sites.Length - region.Failed),
                    ("file", Name),
                    (
                        "failed",
                        Json.Array(region.Sites.Where(site => site.Failure is not null), site =>
                            Json.Object(("name", site.Name), ("code", site.Failure?.Code))
                        )
                    )
                )
            ),
            (
                "warnings",
                Json.Array(region.Notices(), warning =>
                    Json.Object(("code", warning.Code), ("message", warning.Message))
                )
            ),
            ("provenance", set.Provenance.DeepClone())
        );

    private static JsonNode? Results(string folder, SiteOutcome site)
    {
        var path = Path.Combine(folder, Site.FolderOf(site.Name), ResultsFolder.Results);
        return File.Exists(path) && File.ReadAllBytes(path) is var bytes && SiteRun.Hash(bytes) == site.Sha256
            ? JsonNode.Parse(bytes)
            : throw new RefusalException(
                "changed-results",
                $"the results of {Show.Quote(site.Name)} are missing, or have changed since it ran.",
                "Run the shards again; sites that are current are kept.",
                new(path)
            );
    }

    private static IEnumerable<JsonNode> Items(JsonNode? list) => (list as JsonArray ?? []).OfType<JsonNode>();

    private static JsonObject Fields(JsonNode? map) => map as JsonObject ?? [];

    private static IEnumerable<(DesignQuantity? Of, double? Value, double? Lower, double? Upper)> Values(
        JsonNode results
    )
    {
        string Unit(string variable) => $"{results["data"]?["variables"]?[variable]?["unit"]}";
        DesignQuantity Of(
            string source,
            string name,
            string variable,
            string unit,
            JsonNode? counted,
            JsonNode timed
        ) => new(source, name, variable, unit, $"{counted?["counts"]}", (double?)timed["years"] ?? 0);
        foreach (var (name, fit) in Fields(results["fits"]))
        foreach (var each in Items(fit?["returnValues"]))
            yield return (
                Of("fit", name, $"{fit?["variable"]}", Unit($"{fit?["variable"]}"), fit, each),
                (double?)each["value"],
                (double?)each["lower"],
                (double?)each["upper"]
            );
        foreach (
            var (name, curve) in Fields(results["contours"])
                .SelectMany(set => Items(set.Value).Select(curve => (set.Key, curve)))
        )
        foreach (var (variable, extent) in Fields(curve["extent"]))
            yield return (
                Of("contour", name, variable, Unit(variable), curve, curve),
                (double?)extent?["max"],
                (double?)extent?["maxLower"],
                (double?)extent?["maxUpper"]
            );
        foreach (var (name, response) in Fields(results["responses"]))
        foreach (var each in Items(response?["values"]))
            yield return (
                Of($"response-{each["source"]}", $"{each["name"]}", name, $"{response?["unit"]}", each, each),
                (double?)each["value"],
                null,
                null
            );
    }
}
