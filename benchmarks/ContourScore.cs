namespace Metocean.Benchmarks;

/// <summary>
/// The rms relative error of the highest response on the 1-year contour against the 1-year response observed in later years,
/// over roll and bending of four vessels at two buoys. Further arguments are contours to score, as YAML.
/// </summary>
internal static class ContourScore
{
    private static readonly string[] Vessels = ["B22", "C03", "G03", "T22"];

    private static readonly (string Name, string Yaml)[] Fits =
    [
        .. new[] { "omae2020-hs-tz", "dnv-hs-tz", "windmeier-hs-steepness" }.Select(preset =>
            (preset, $"{{model: hierarchical, variables: [hs, tz], preset: {preset}}}")
        ),
        ("spar", "{model: spar, variables: [hs, tz]}"),
        ("composite", "{model: composite, variables: [hs, tz]}"),
    ];

    private static readonly string[] Contours =
    [
        "{method: direct-iform, variables: [hs, tz]}",
        "{method: direct-iform, variables: [hs, tz], transform: {hs: none, tz: none}}",
        "{method: direct-iform, fit: composite}",
        .. new[] { "direct-sampling", "highest-density", "return-level-set" }.Select(method =>
            $"{{method: {method}, fit: spar}}"
        ),
        .. new[] { "iform", "direct-sampling", "isorm", "highest-density", "and", "or" }.Select(method =>
            $"{{method: {method}, fit: omae2020-hs-tz}}"
        ),
        "{method: iform, fit: dnv-hs-tz}",
        "{method: iform, fit: windmeier-hs-steepness}",
    ];

    public static void Run(string[] arguments)
    {
        var contours = arguments.Length > 0 ? arguments : Contours;
        var responses = Vessels
            .SelectMany(vessel =>
                new[] { (File: $"{vessel}_roll", Heading: 90), (File: $"{vessel}_my_10", Heading: 180) }
            )
            .Select(each => $"{each.File}: {{rao: '{DataFolder}/raos/{each.File}.rao', heading: {each.Heading}}}");
        var outcomes = "AB"
            .SelectMany(buoy =>
                Analyse(
                        $$"""
                        load: {path: '{{DataFolder}}/benchmark/{{buoy}}.txt', holdout: '{{DataFolder}}/benchmark/{{buoy}}r.txt', variables: {hs: 2, tz: 3} }
                        fit: { {{string.Join(
                            ", ",
                            Fits.Where(fit =>
                                    contours.Any(contour =>
                                        contour.Contains($"fit: {fit.Name}", StringComparison.Ordinal)
                                    )
                                ).Select(fit => $"{fit.Name}: {fit.Yaml}")
                        )}} }
                        assess: {return-periods: 1}
                        contour: { {{string.Join(", ", contours.Select((contour, i) => $"c{i}: {contour}"))}} }
                        response: { {{string.Join(", ", responses)}} }
                        """
                    )
                    .ThrowIfFail()
                    .Responses
            )
            .ToArray();
        void Score(string label, Func<ResponseValue, bool> pick)
        {
            double[] errors =
            [
                .. outcomes.Select(outcome =>
                    outcome.Values.Single(pick).Value / outcome.Values.Single(value => value.Source == "holdout").Value
                    - 1
                ),
            ];
            Row(
                label,
                $"{100 * Math.Sqrt(errors.Average(error => error * error)):F1} %",
                $"{100 * errors.Average():+0.0;-0.0} %"
            );
        }
        Row("contour", "score", "mean error");
        Score("the fitted years' own observed response", value => value.Source == "observed");
        for (var i = 0; i < contours.Length; i++)
            Score($"`{contours[i]}`", value => value.Name == $"c{i}");
    }
}
