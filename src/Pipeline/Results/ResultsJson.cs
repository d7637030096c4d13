using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>
/// The content of results.json. Its field names are a promise to users; docs/results.md describes them.
/// A field whose value is null is left out.
/// </summary>
internal static class ResultsJson
{
    /// <summary>The whole file, section by section.</summary>
    public static JsonObject FromStudy(Study study) =>
        Json.Object(
            ("version", FileFormats.Version),
            ("name", study.Plan.Name),
            ("data", RecordJson.FromRecord(study.Data)),
            ("holdout", study.Holdout is null ? null : RecordJson.FromRecord(study.Holdout)),
            ("fits", Json.Object(study.Fits, fit => fit.Name, fit => FromFit(study, fit))),
            ("ranking", Json.Array(study.Ranking, ranking => FromRanking(study, ranking))),
            ("clustering", Json.Array(study.Clustering, RecordJson.FromClustering)),
            (
                "contours",
                Json.Object(study.Contours, set => set.Name, set => ContourJson.FromSet(set, study.BacktestOf(set)))
            ),
            ("responses", Json.Object(study.Responses, outcome => outcome.Response.Name, ResponseJson.FromResponse)),
            ("statistics", StatisticsResults.ToJson(study.Statistics)),
            ("design", study.Design is null ? null : DesignJson.FromBasis(study.Design)),
            ("warnings", Json.Array(study.Warnings, FromWarning)),
            ("provenance", Provenance.ForStudy(study))
        );

    /// <summary>The last line of defence: no result leaves with a number that is not finite.</summary>
    public static Fin<Study> RequireFinite(Study study)
    {
        if (FindNotFinite(FromStudy(study)) is not { } number)
            return study;
        var field = number.GetPath()["$.".Length..];
        var wholeFile = study.Plan.Settings.Place with { Line = 0 };
        return Problem.Analysis(
            "not-finite",
            $"{field} is not a finite number.",
            "The model does not suit this record; use another model or estimator.",
            wholeFile
        );
    }

    /// <summary>The word in the results for what a return period counts.</summary>
    public static string CountingName(Counting counting) =>
        counting switch
        {
            Counting.States => "sea-states",
            Counting.Storms => "storms",
            _ => "annual-maxima",
        };

    /// <summary>The field <c>bootstrap</c> of a fit, a subset or a contour.</summary>
    public static JsonObject? FromBootstrap(BootstrapRun? run)
    {
        if (run is null)
            return null;
        return Json.Object(
            ("samples", run.Samples),
            ("failed", run.Failed),
            ("blocks", run.Blocks),
            ("blockHours", run.BlockHours),
            ("level", run.Level)
        );
    }

    /// <summary>The further numbers of a model or a contour method, as fields.</summary>
    public static IEnumerable<(string Name, JsonNode? Value)> DetailFields(
        IEnumerable<KeyValuePair<string, double>> details
    ) => details.Select(detail => (detail.Key, (JsonNode?)detail.Value));

    /// <summary>A list that is left out if it is empty.</summary>
    public static JsonArray? ArrayIfAny<T>(IReadOnlyList<T> items, Func<T, JsonNode?> toJson) =>
        items.Count == 0 ? null : Json.Array(items, toJson);

    private static JsonObject FromFit(Study study, FitOutcome fit) =>
        WithFields(FitJson.FromFit(fit), ("backtest", BacktestJson.FromFit(study.BacktestOf(fit))));

    private static JsonObject FromRanking(Study study, Ranking ranking)
    {
        var backtest = study.BacktestOf(ranking.Fit);
        return WithFields(
            FitJson.FromRanking(ranking),
            ("backtestRank", backtest?.Rank),
            ("caution", ranking.Caution(study))
        );
    }

    /// <summary>Adds to an object the fields that are not null.</summary>
    private static JsonObject WithFields(JsonObject json, params ReadOnlySpan<(string Name, JsonNode? Value)> fields)
    {
        foreach (var (name, value) in fields)
        {
            if (value is not null)
                json[name] = value;
        }
        return json;
    }

    private static JsonObject FromWarning(Notice warning) =>
        Json.Object(
            ("code", warning.Code),
            ("gravity", WarningCatalog.NameOf(warning.Gravity)),
            ("message", warning.Message)
        );

    /// <summary>The first number in or below a node that is not finite.</summary>
    private static JsonNode? FindNotFinite(JsonNode? node) =>
        node switch
        {
            JsonObject map => FindNotFiniteAmong(map.Select(field => field.Value)),
            JsonArray list => FindNotFiniteAmong(list),
            JsonValue value when value.TryGetValue(out double number) && !double.IsFinite(number) => node,
            _ => null,
        };

    private static JsonNode? FindNotFiniteAmong(IEnumerable<JsonNode?> nodes) =>
        nodes.Select(FindNotFinite).FirstOrDefault(found => found is not null);
}
