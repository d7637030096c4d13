namespace Metocean.Benchmarks;

/// <summary>
/// The rms relative error of the highest response on the 1-year contour against the 1-year response observed in later
/// years, over roll and bending of four vessels at two buoys.
/// </summary>
internal static class ContourScore
{
    private const int BeamSea = 90;
    private const int HeadSea = 180;

    private static readonly string[] Buoys = ["A", "B"];
    private static readonly string[] Vessels = ["B22", "C03", "G03", "T22"];

    /// <summary>The fits that a contour may name.</summary>
    private static readonly (string Name, string Yaml)[] Fits =
    [
        HierarchicalFit("omae2020-hs-tz"),
        HierarchicalFit("dnv-hs-tz"),
        HierarchicalFit("windmeier-hs-steepness"),
        ("spar", "{model: spar, variables: [hs, tz]}"),
        ("composite", "{model: composite, variables: [hs, tz]}"),
    ];

    private static readonly string[] UsualContours =
    [
        "{method: direct-iform, variables: [hs, tz]}",
        "{method: direct-iform, variables: [hs, tz], transform: {hs: none, tz: none}}",
        "{method: direct-iform, fit: composite}",
        "{method: direct-sampling, fit: spar}",
        "{method: highest-density, fit: spar}",
        "{method: return-level-set, fit: spar}",
        "{method: iform, fit: omae2020-hs-tz}",
        "{method: direct-sampling, fit: omae2020-hs-tz}",
        "{method: isorm, fit: omae2020-hs-tz}",
        "{method: highest-density, fit: omae2020-hs-tz}",
        "{method: and, fit: omae2020-hs-tz}",
        "{method: or, fit: omae2020-hs-tz}",
        "{method: iform, fit: dnv-hs-tz}",
        "{method: iform, fit: windmeier-hs-steepness}",
    ];

    /// <summary>The eight responses, as entries under <c>response:</c>.</summary>
    public static IEnumerable<string> ResponseEntries => Vessels.SelectMany(WriteResponses);

    /// <summary>Prints the scores. Any arguments are the contours to score, as YAML.</summary>
    public static void Run(string[] arguments)
    {
        var contours = arguments.Length > 0 ? arguments : UsualContours;
        var studies = Buoys.Select(buoy => Analyse(WritePipeline(buoy, contours)).ThrowIfFail());
        var outcomes = studies.SelectMany(study => study.Responses).ToArray();
        PrintRow("contour", "score", "mean error");
        PrintScore("the fitted years' own observed response", outcomes, value => value.Source == "observed");
        foreach (var (i, contour) in contours.Index())
            PrintScore($"`{contour}`", outcomes, value => value.Name == $"c{i}");
    }

    private static (string Name, string Yaml) HierarchicalFit(string preset) =>
        (preset, $"{{model: hierarchical, variables: [hs, tz], preset: {preset}}}");

    /// <summary>A pipeline with the contours, named c0, c1 and so on, and only the fits that they need.</summary>
    private static string WritePipeline(string buoy, string[] contours)
    {
        var fitEntries =
            from fit in Fits
            where contours.Any(contour => contour.Contains($"fit: {fit.Name}", StringComparison.Ordinal))
            select $"{fit.Name}: {fit.Yaml}";
        var contourEntries = contours.Select((contour, i) => $"c{i}: {contour}");
        var stem = $"{DataFolder}/benchmark/{buoy}";
        return $$"""
            load: {path: '{{stem}}.txt', holdout: '{{stem}}r.txt', variables: {hs: 2, tz: 3} }
            fit: { {{string.Join(", ", fitEntries)}} }
            assess: {return-periods: 1}
            contour: { {{string.Join(", ", contourEntries)}} }
            response: { {{string.Join(", ", ResponseEntries)}} }
            """;
    }

    /// <summary>A vessel's roll in beam seas and its bending in head seas.</summary>
    private static string[] WriteResponses(string vessel) =>
        [WriteResponse($"{vessel}_roll", BeamSea), WriteResponse($"{vessel}_my_10", HeadSea)];

    private static string WriteResponse(string file, int heading) =>
        $"{file}: {{rao: '{DataFolder}/raos/{file}.rao', heading: {heading}}}";

    private static void PrintScore(string label, ResponseOutcome[] outcomes, Func<ResponseValue, bool> isScored)
    {
        var errors = Array.ConvertAll(outcomes, outcome => RelativeError(outcome, isScored));
        var rms = Math.Sqrt(errors.Average(error => error * error));
        PrintRow(label, $"{100 * rms:F1} %", $"{100 * errors.Average():+0.0;-0.0} %");
    }

    private static double RelativeError(ResponseOutcome outcome, Func<ResponseValue, bool> isScored)
    {
        var estimate = outcome.Values.Single(isScored).Value;
        var observedLater = outcome.Values.Single(value => value.Source == "holdout").Value;
        return estimate / observedLater - 1;
    }
}
