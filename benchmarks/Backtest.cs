using System.Text.Json.Nodes;

namespace Metocean.Benchmarks;

/// <summary>
/// <c>assess.backtest</c> on six long records, pooled: how often the test storms pass a method's values of Hs and of
/// eight responses, as a ratio to the number promised, and the mean score. The numbers are those of results.json.
/// </summary>
internal static class Backtest
{
    private const string HsAndTz = "variables: {hs: 2, tz: 3}";
    private const string Omae = "{model: hierarchical, variables: [hs, tz], preset: omae2020-hs-tz}";

    private static readonly double[] Periods = [1, 10, 50];

    /// <summary>The inside of each record's load section.</summary>
    private static readonly string[] Records =
    [
        $"path: ['{DataFolder}/benchmark/A.txt', '{DataFolder}/benchmark/Ar.txt'], {HsAndTz}",
        $"path: ['{DataFolder}/benchmark/B.txt', '{DataFolder}/benchmark/Br.txt'], {HsAndTz}",
        $"path: '{DataFolder}/climate-model/site1.csv', variables: {{hs: 5, tz: 7}}",
        $"path: '{DataFolder}/long/46022.csv.gz', {HsAndTz}",
        $"path: '{DataFolder}/long/coffs-harbour.csv.gz', {HsAndTz}",
        $"path: '{DataFolder}/long/spar-b.csv.gz', {HsAndTz}",
    ];

    private static readonly Method[] UsualMethods =
    [
        new("predictive", Fit: "{model: generalized-pareto, variable: hs, sample: peaks, estimator: predictive}"),
        new("pareto", Fit: "{model: generalized-pareto, variable: hs, sample: {peaks: {threshold: auto}}}"),
        new("exponentiated-weibull", Fit: "{model: exponentiated-weibull, variable: hs, estimator: wls}"),
        new("dnv", Fit: "{model: hierarchical, variables: [hs, tz], preset: dnv-hs-tz}"),
        new("predictive-direct-iform", Contour: "{method: direct-iform, variables: [hs, tz], estimator: predictive}"),
        new("direct-iform", Contour: "{method: direct-iform, variables: [hs, tz]}"),
        new("omae2020-iform", Fit: Omae, Contour: "{method: iform, fit: omae2020-iform}"),
    ];

    /// <summary>
    /// Prints the tables. Each argument is the name of a usual method, or a fit or contour as YAML; none means all the
    /// usual methods.
    /// </summary>
    public static void Run(string[] arguments)
    {
        var methods = arguments.Length == 0 ? UsualMethods : [.. arguments.Select(ChooseMethod)];
        var results = Array.ConvertAll(Records, load => AnalyseRecord(load, methods));

        PrintHeading("Hs");
        foreach (var method in methods)
            PrintMethod(method, results, line => (string)line["variable"] == "hs");
        PrintHeading("responses");
        foreach (var method in methods.Where(method => method.Contour is not null))
            PrintMethod(method, results, line => line["response"] is not null);
    }

    private static Method ChooseMethod(string argument, int index)
    {
        if (Array.Find(UsualMethods, method => method.Name == argument) is { } usual)
            return usual;
        if (!argument.StartsWith('{'))
            throw new ArgumentException($"Give YAML, or one of {Show.List(UsualMethods.Select(each => each.Name))}.");
        var isContour = argument.Contains("method:", StringComparison.Ordinal);
        Method given = isContour ? new($"given{index}", Contour: argument) : new($"given{index}", Fit: argument);
        return given with { Label = $"`{argument}`" };
    }

    private static JsonObject AnalyseRecord(string load, Method[] methods)
    {
        var fits = from method in methods where method.Fit is not null select $"{method.Name}: {method.Fit}";
        var contours =
            from method in methods
            where method.Contour is not null
            select $"{method.Name}: {method.Contour}";
        var responses = contours.Any() ? ContourScore.ResponseEntries : [];
        var pipeline = $$"""
            load: { {{load}} }
            fit: { {{string.Join(", ", fits)}} }
            assess: {return-periods: [{{string.Join(", ", Periods)}}], backtest: true}
            contour: { {{string.Join(", ", contours)}} }
            response: { {{string.Join(", ", responses)}} }
            """;
        return ResultsJson.FromStudy(Analyse(pipeline).ThrowIfFail());
    }

    private static void PrintHeading(string subject)
    {
        var periods = string.Join(", ", Periods);
        Console.WriteLine();
        PrintRow(subject, $"ratio at {periods} years", $"score at {periods} years", "refits left out");
        PrintRow("---", "---", "---", "---");
    }

    private static void PrintMethod(Method method, JsonObject[] results, Func<JsonNode, bool> isWanted)
    {
        JsonNode[] lines = [.. results.SelectMany(method.FindLines).Where(isWanted)];
        var byPeriod = Array.ConvertAll(Periods, years => Array.FindAll(lines, line => (double)line["years"] == years));
        var ratios = byPeriod.Select(ofPeriod => $"{PoolRatio(ofPeriod):F2}");
        var scores = byPeriod.Select(ofPeriod => $"{ofPeriod.Average(line => (double?)line["score"]):F3}");
        var leftOut = byPeriod.Max(ofPeriod => ofPeriod.Sum(line => RecordParts.Count - (int)line["refits"]));
        PrintRow(method.Label, string.Join(", ", ratios), string.Join(", ", scores), leftOut);
    }

    private static double? PoolRatio(JsonNode[] lines) =>
        lines.Sum(line => (int?)line["exceeded"]) / lines.Sum(line => (double?)line["expected"]);

    /// <summary>A fit, a contour, or a contour with the fit that it names; both get the method's name.</summary>
    private sealed record Method(string Name, string Fit = null, string Contour = null)
    {
        public string Label { get; init; } = Name;

        /// <summary>The backtest of the contour if there is one, or else that of the fit.</summary>
        public IEnumerable<JsonNode> FindLines(JsonObject results) =>
            Contour is null
                ? results["fits"][Name]["backtest"].AsArray()
                : results["contours"][Name].AsArray().SelectMany(curve => curve["backtest"].AsArray());
    }
}
