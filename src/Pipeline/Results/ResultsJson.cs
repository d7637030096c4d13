using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>The content of results.json. Its field names are a promise to users; docs/results.md describes them.</summary>
internal static class ResultsJson
{
    public static JsonObject FromStudy(Study study) =>
        Json.Object(
            ("version", FileFormats.Version),
            ("name", study.Plan.Name),
            ("data", Of(study.Data)),
            ("holdout", study.Holdout is null ? null : Of(study.Holdout)),
            ("fits", Json.Object(study.Fits, fit => fit.Name, Of)),
            (
                "ranking",
                Json.Array(study.Ranking, each =>
                    Json.Object(
                        ("fit", each.Fit.Name),
                        ("variable", each.Margin.Variable.Name),
                        ("counts", Counts(each.Margin.Counts)),
                        ("tailRank", each.TailRank),
                        ("tailError", each.TailError),
                        ("holdoutRank", each.HoldoutRank),
                        ("holdoutError", each.HoldoutError),
                        ("aic", each.Aic)
                    )
                )
            ),
            (
                "clustering",
                Json.Array(study.Clustering, each =>
                    Json.Object(
                        ("variable", each.Variable),
                        ("quantile", each.Quantile),
                        ("threshold", each.Threshold),
                        ("states", each.States),
                        ("storms", each.Storms),
                        ("extremalIndex", each.ExtremalIndex)
                    )
                )
            ),
            (
                "contours",
                Json.Object(study.Contours, set => set.Name, set => Json.Array(set.Curves, curve => Of(set, curve)))
            ),
            (
                "responses",
                Json.Object(
                    study.Responses,
                    outcome => outcome.Response.Name,
                    outcome =>
                        Json.Object(
                            ("unit", outcome.Response.Unit),
                            (
                                "values",
                                Json.Array(outcome.Values, value =>
                                    Json.Object(
                                        ("years", value.Years),
                                        ("source", value.Source),
                                        ("name", value.Name),
                                        ("counts", Counts(value.Counts)),
                                        ("value", value.Value),
                                        ("state", value.State is null ? null : Json.Numbers(value.State))
                                    )
                                )
                            )
                        )
                )
            ),
            (
                "warnings",
                Json.Array(study.Warnings, warning => Json.Object(("code", warning.Code), ("message", warning.Message)))
            ),
            ("provenance", Provenance.OfStudy(study))
        );

    /// <summary>The last line of defence: no result leaves with a number that is not finite.</summary>
    public static Fin<Study> AllFinite(Study study) =>
        NotFinite(FromStudy(study)) is { } node
            ? Problem.Analysis(
                "not-finite",
                $"{node.GetPath()[2..]} is not a finite number.",
                "The model does not suit this record; use another model or estimator.",
                study.Plan.Settings.Place with
                {
                    Line = 0,
                }
            )
            : study;

    public static string Counts(Counting counting) =>
        counting switch
        {
            Counting.States => "sea-states",
            Counting.Storms => "storms",
            _ => "annual-maxima",
        };

    private static JsonNode? NotFinite(JsonNode? node) =>
        node switch
        {
            JsonObject map => map.Select(field => NotFinite(field.Value)).FirstOrDefault(found => found is not null),
            JsonArray list => list.Select(NotFinite).FirstOrDefault(found => found is not null),
            JsonValue value when value.TryGetValue(out double number) && !double.IsFinite(number) => node,
            _ => null,
        };

    private static JsonObject Of(PreparedRecord data) =>
        Json.Object(
            ("rows", data.Record.Rows),
            ("stateDurationHours", data.Record.StateHours),
            ("years", data.Record.Years),
            ("start", data.Record.Times is { } times ? data.Record.Almanac.Format(times[0]) : null),
            ("end", data.Record.Times is [.., var last] ? data.Record.Almanac.Format(last) : null),
            ("calendar", data.Record.Times is null ? null : data.Record.Almanac.Name),
            (
                "point",
                data.Point is { } point
                    ? Json.Object(("latitude", point.Latitude), ("longitude", point.Longitude))
                    : null
            ),
            ("variables", Json.Object(data.Record.Variables, variable => variable.Name, Of)),
            ("rowsRead", data.RowsRead),
            (
                "preprocessing",
                Json.Array(data.Steps, step =>
                    Json.Object(
                        ("step", step.Step),
                        ("rowsRemoved", step.RowsRemoved),
                        ("valuesRemoved", step.ValuesRemoved),
                        ("rowsLeft", step.RowsLeft)
                    )
                )
            )
        );

    private static JsonObject Of(Variable variable)
    {
        var (count, min, mean, max) = Kernels.Summarise(variable.Data);
        return Json.Object(("unit", variable.Unit), ("count", count), ("min", min), ("mean", mean), ("max", max));
    }

    private static JsonObject Of(FitOutcome fit) =>
        Json.Object([
            ("model", fit.Model.Name),
            ("estimator", fit.Fitted.Estimator),
            ("variable", fit.Fitted.Margin?.Variable.Name),
            ("counts", fit.Fitted.Margin is { } margin ? Counts(margin.Counts) : null),
            ("sampleSize", fit.Fitted.SampleSize),
            ("ratePerYear", fit.Fitted.Margin?.Fitted.PerYear),
            ("parameters", Json.Numbers(fit.Fitted.Parameters)),
            (
                "standardErrors",
                fit.Uncertainty is { Run.IsUsable: true }
                    ? Json.Object(fit.Fitted.Parameters.Index(), each => each.Item.Key, each => fit.Error(each.Index))
                    : null
            ),
            ("bootstrap", Of(fit.Uncertainty?.Run)),
            ("logLikelihood", fit.LogLikelihood),
            .. fit.Fitted.Details.Select(detail => (detail.Key, (JsonNode?)detail.Value)),
            (
                "assessment",
                fit.OnFitted is null ? null : Json.Object(("fitted", Of(fit.OnFitted)), ("holdout", Of(fit.OnHoldout)))
            ),
            ("returnValues", Of(fit.ReturnValues)),
            (
                "returnPeriods",
                fit.ReturnPeriods.Count == 0
                    ? null
                    : Json.Array(fit.ReturnPeriods, each =>
                        Json.Object(("value", each.Value), ("years", each.Years), ("note", each.Note))
                    )
            ),
            (
                "exceedances",
                fit.Exceedances.Count == 0
                    ? null
                    : Json.Array(fit.Exceedances, each =>
                        Json.Object(
                            ("above", each.Levels.ToJson()),
                            ("probability", each.Probability),
                            ("lower", each.Spread?.Lower),
                            ("upper", each.Spread?.Upper),
                            ("years", each.Probability > 0 ? each.Years : null)
                        )
                    )
            ),
            (
                "subsets",
                fit.Subsets.Count == 0
                    ? null
                    : Json.Array(fit.Subsets, subset =>
                        Json.Object(
                            ("by", subset.By),
                            ("name", subset.Name),
                            ("status", subset.Status),
                            ("states", subset.States),
                            ("note", subset.Note),
                            ("sampleSize", subset.Fit?.Fitted.SampleSize),
                            ("parameters", subset.Fit is null ? null : Json.Numbers(subset.Fit.Fitted.Parameters)),
                            ("bootstrap", Of(subset.Fit?.Uncertainty?.Run)),
                            ("returnValues", Of(subset.Fit?.ReturnValues ?? []))
                        )
                    )
            ),
            (
                "tables",
                fit.Tables().ToArray() is { Length: > 0 } tables ? Json.Object(tables, table => table.Name, Of) : null
            ),
        ]);

    private static JsonArray Of(IEnumerable<ReturnValue> values) =>
        Json.Array(values, value =>
            Json.Object(("years", value.Years), ("value", value.Value), ("lower", value.Lower), ("upper", value.Upper))
        );

    private static JsonObject? Of(BootstrapRun? run) =>
        run is null
            ? null
            : Json.Object(
                ("samples", run.Samples),
                ("failed", run.Failed),
                ("blocks", run.Blocks),
                ("blockHours", run.BlockHours),
                ("level", run.Level)
            );

    /// <summary>A table as a list of rows by column name. A cell that is empty or no finite number is left out, as it is in CSV.</summary>
    private static JsonArray Of(Table table) =>
        Json.Array(table.Rows, row => Json.Object([.. table.Columns.Zip(row, (name, cell) => (
                        name,
                        cell switch
                        {
                            double number => double.IsFinite(number) ? number : null,
                            int count => count,
                            _ => (JsonNode?)cell?.ToString(),
                        }
                    ))]));

    private static JsonObject? Of(Assessment? assessment) =>
        assessment is null
            ? null
            : Json.Object(
                ("mae", assessment.Mae),
                ("maeTail", assessment.MaeTail),
                ("maeVeryTail", assessment.MaeVeryTail),
                ("normalizedOneYear", assessment.NormalizedOneYear)
            );

    private static JsonObject Of(ContourSet set, ContourOutcome curve) =>
        Json.Object([
            ("years", curve.Years),
            ("file", set.File(curve.Years)),
            ("method", set.Method.Name),
            ("counts", Counts(set.Counts)),
            ("parts", curve.Contour.Parts.Count),
            ("outside", curve.Outside.Length),
            ("expectedOutside", curve.Contour.ProbabilityOutside * set.Request.Record.Rows),
            ("holdoutOutside", curve.HoldoutOutside?.Length),
            ("holdoutExpectedOutside", curve.Contour.ProbabilityOutside * set.Holdout?.Rows),
            (
                "extent",
                Json.Object(
                    set.Variables.Index(),
                    each => each.Item.Name,
                    each =>
                        Json.Object(
                            ("min", curve.Contour.Points.Min(point => point[each.Index])),
                            ("max", curve.Contour.Points.Max(point => point[each.Index])),
                            ("maxLower", curve.Band?.Highest[each.Index].Lower),
                            ("maxUpper", curve.Band?.Highest[each.Index].Upper)
                        )
                )
            ),
            ("bootstrap", Of(curve.Band?.Run)),
            ("lowerFile", curve.Band?.Lower is null ? null : set.File(curve.Years, "-lower")),
            ("upperFile", curve.Band?.Upper is null ? null : set.File(curve.Years, "-upper")),
            (
                "slices",
                curve.Slices.Count == 0
                    ? null
                    : Json.Array(curve.Slices, slice =>
                        Json.Object(
                            ("variable", set.Variables[slice.Variable].Name),
                            ("value", slice.Value),
                            ("file", set.File(curve.Years, slice))
                        )
                    )
            ),
            (
                "designPoints",
                Json.Array(curve.DesignPoints, point =>
                    Json.Object(
                        ("condition", point.Condition),
                        (
                            "state",
                            point.State is { } state
                                ? Json.Object(set.Variables.Index(), each => each.Item.Name, each => state[each.Index])
                                : null
                        )
                    )
                )
            ),
            .. curve.Contour.Details.Select(detail => (detail.Key, (JsonNode?)detail.Value)),
        ]);
}
