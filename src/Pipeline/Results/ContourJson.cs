using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>
/// The section <c>contours</c> of results.json. The points themselves go to CSV files, which it names.
/// </summary>
internal static class ContourJson
{
    /// <summary>An entry of the section, with an item for each return period.</summary>
    public static JsonArray FromSet(ContourSet set, BacktestOutcome? backtest) =>
        Json.Array(set.Curves, curve => FromCurve(set, curve, backtest));

    private static JsonObject FromCurve(ContourSet set, ContourOutcome curve, BacktestOutcome? backtest) =>
        Json.Object([
            ("years", curve.Years),
            ("file", set.FilePath(curve.Years)),
            ("method", set.Method.Name),
            ("counts", ResultsJson.CountingName(set.Counts)),
            ("dataUsed", DataUsedJson.FromData(set.DataUsed)),
            ("parts", curve.Contour.Parts.Count),
            ("outside", curve.Outside.Length),
            ("expectedOutside", set.ExpectedOutside(curve)),
            ("holdoutOutside", curve.HoldoutOutside?.Length),
            ("holdoutExpectedOutside", set.HoldoutExpectedOutside(curve)),
            ("storms", FromStorms(set, curve.Storms)),
            ("holdoutStorms", FromStorms(set, curve.HoldoutStorms)),
            ("backtest", BacktestJson.FromContour(backtest, curve.Years)),
            ("extent", ByVariable(set, variable => ExtentOfVariable(curve, variable))),
            ("bootstrap", ResultsJson.FromBootstrap(curve.Band?.Run)),
            ("posteriorLevel", curve.Contour.Posterior?.Level),
            ("lowerFile", curve.Band?.Lower is null ? null : set.LowerBandFile(curve.Years)),
            ("upperFile", curve.Band?.Upper is null ? null : set.UpperBandFile(curve.Years)),
            ("slices", ResultsJson.ArrayIfAny(curve.Slices, slice => FromSlice(set, curve.Years, slice))),
            ("designPoints", Json.Array(curve.DesignPoints, point => FromDesignPoint(set, point))),
            .. ResultsJson.DetailFields(curve.Contour.Details),
        ]);

    private static JsonObject? FromStorms(ContourSet set, PassingStorms? storms)
    {
        if (storms is null)
            return null;
        var aboveHighest = set.Variables.Zip(storms.AboveHighest, (variable, count) =>
            (variable.Name, (JsonNode?)count)
        );
        return Json.Object(
            ("exceeded", storms.Exceeded),
            ("expected", storms.Expected),
            ("tangents", storms.Tangents),
            ("chance", storms.Chance),
            ("state", storms.Exceeded == 0 ? null : ByVariable(set, variable => storms.State[variable])),
            ("aboveHighest", Json.Object([.. aboveHighest]))
        );
    }

    private static JsonObject ExtentOfVariable(ContourOutcome curve, int variable)
    {
        var highest = curve.Band?.Highest[variable];
        return Json.Object(
            ("min", curve.LowestValue(variable)),
            ("max", curve.HighestValue(variable)),
            ("maxLower", highest?.Lower),
            ("maxUpper", highest?.Upper),
            ("maxMedian", curve.Contour.Posterior?.Median.HighestValue(variable))
        );
    }

    private static JsonObject FromSlice(ContourSet set, double years, ContourSlice slice) =>
        Json.Object(
            ("variable", set.Variables[slice.Variable].Name),
            ("value", slice.Value),
            ("file", set.FilePath(years, slice))
        );

    private static JsonObject FromDesignPoint(ContourSet set, DesignPoint point)
    {
        var state = point.State is { } values ? ByVariable(set, variable => values[variable]) : null;
        return Json.Object(("condition", point.Condition), ("state", state));
    }

    /// <summary>An object with a field for each variable, whose value follows from the variable's index.</summary>
    private static JsonObject ByVariable(ContourSet set, Func<int, JsonNode?> valueAt) =>
        Json.Object(set.Variables.Index(), variable => variable.Item.Name, variable => valueAt(variable.Index));
}
