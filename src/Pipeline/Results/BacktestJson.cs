using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>The fields <c>backtest</c> of results.json.</summary>
internal static class BacktestJson
{
    /// <summary>The list of a fit, with an item for each return period; null without a backtest.</summary>
    public static JsonArray? FromFit(BacktestOutcome? outcome) =>
        outcome is null ? null : Json.Array(outcome.Lines, FromLine);

    /// <summary>The list of one period's contour, with an item for each variable and response.</summary>
    public static JsonArray? FromContour(BacktestOutcome? outcome, double years) =>
        outcome is null ? null : Json.Array(outcome.Lines.Where(line => line.Years == years), FromLine);

    private static JsonObject FromLine(BacktestLine line) =>
        Json.Object(
            (line.Target.IsResponse ? "response" : "variable", line.Target.Name),
            ("years", line.Years),
            ("exceeded", line.IsTested ? line.Exceeded : null),
            ("expected", line.IsTested ? line.Expected : null),
            ("score", line.Score),
            ("chance", line.Chance),
            ("refits", line.Refits),
            ("verdict", BacktestWording.VerdictName(line.Verdict)),
            ("note", line.Note)
        );
}
