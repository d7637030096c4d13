using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>The sections of results.json that describe the fits.</summary>
internal static class FitJson
{
    /// <summary>An entry of the section <c>fits</c>.</summary>
    public static JsonObject FromFit(FitOutcome fit)
    {
        var fitted = fit.Fitted;
        var margin = fitted.Margin;
        return Json.Object([
            ("model", fit.Model.Name),
            ("estimator", fitted.Estimator),
            ("variable", margin?.Variable.Name),
            ("counts", margin is null ? null : ResultsJson.CountingName(margin.Counts)),
            ("sampleSize", fitted.SampleSize),
            ("dataUsed", DataUsedJson.FromData(fit.DataUsed)),
            ("ratePerYear", margin?.FittedObservations.PerYear),
            ("parameters", Json.Numbers(fitted.Parameters)),
            ("standardErrors", ListStandardErrors(fit)),
            ("bootstrap", ResultsJson.FromBootstrap(fit.Uncertainty?.Run)),
            ("posteriorLevel", fitted.Predictive?.Level),
            ("logLikelihood", fit.LogLikelihood),
            .. ResultsJson.DetailFields(fitted.Details),
            ("assessment", ListAssessments(fit)),
            ("returnValues", Json.Array(fit.ReturnValues, FromReturnValue)),
            ("returnPeriods", ResultsJson.ArrayIfAny(fit.ReturnPeriods, FromReturnPeriod)),
            ("exceedances", ResultsJson.ArrayIfAny(fit.Exceedances, FromExceedance)),
            ("jointCounts", JointCountResults.ToJson(fit.JointCounting)),
            ("subsets", ResultsJson.ArrayIfAny(fit.Subsets, FromSubset)),
            ("tables", ListTables(fit)),
        ]);
    }

    /// <summary>An item of the section <c>ranking</c>.</summary>
    public static JsonObject FromRanking(Ranking ranking) =>
        Json.Object(
            ("fit", ranking.Fit.Name),
            ("variable", ranking.Margin.Variable.Name),
            ("counts", ResultsJson.CountingName(ranking.Margin.Counts)),
            ("tailRank", ranking.TailRank),
            ("tailError", ranking.TailError),
            ("holdoutRank", ranking.HoldoutRank),
            ("holdoutError", ranking.HoldoutError),
            ("aic", ranking.Aic)
        );

    private static JsonObject? ListStandardErrors(FitOutcome fit)
    {
        if (fit.Uncertainty is not { Run.IsUsable: true })
            return null;
        var parameters = fit.Fitted.Parameters.Index();
        return Json.Object(
            parameters,
            parameter => parameter.Item.Key,
            parameter => fit.StandardError(parameter.Index)
        );
    }

    private static JsonObject? ListAssessments(FitOutcome fit)
    {
        if (fit.OnFitted is null)
            return null;
        var onHoldout = fit.OnHoldout is null ? null : FromAssessment(fit.OnHoldout);
        return Json.Object(("fitted", FromAssessment(fit.OnFitted)), ("holdout", onHoldout));
    }

    private static JsonObject FromAssessment(Assessment assessment) =>
        Json.Object(
            ("mae", assessment.Mae),
            ("maeTail", assessment.MaeTail),
            ("maeVeryTail", assessment.MaeVeryTail),
            ("normalizedOneYear", assessment.NormalizedOneYear)
        );

    private static JsonObject FromReturnValue(ReturnValue value) =>
        Json.Object(
            ("years", value.Years),
            ("value", value.Value),
            ("lower", value.Lower),
            ("upper", value.Upper),
            ("profileLower", value.ProfileLower),
            ("profileUpper", value.ProfileUpper),
            ("median", value.Median)
        );

    private static JsonObject FromReturnPeriod(ReturnPeriod period) =>
        Json.Object(("value", period.Value), ("years", period.Years), ("note", period.Note));

    private static JsonObject FromExceedance(Exceedance exceedance) =>
        Json.Object(
            ("above", exceedance.Levels.ToJson()),
            ("probability", exceedance.StatedProbability),
            ("lower", exceedance.Spread?.Lower),
            ("upper", exceedance.Spread?.Upper),
            ("years", exceedance.Probability > 0 ? exceedance.Years : null),
            ("note", exceedance.Note)
        );

    private static JsonObject FromSubset(Subset subset)
    {
        var fit = subset.Fit;
        return Json.Object(
            ("by", subset.By),
            ("name", subset.Name),
            ("status", subset.Status),
            ("states", subset.States),
            ("note", subset.Note),
            ("sampleSize", fit?.Fitted.SampleSize),
            ("parameters", fit is null ? null : Json.Numbers(fit.Fitted.Parameters)),
            ("bootstrap", ResultsJson.FromBootstrap(fit?.Uncertainty?.Run)),
            ("returnValues", Json.Array(fit?.ReturnValues ?? [], FromReturnValue))
        );
    }

    /// <summary>The model's own tables by name; null if it has none.</summary>
    private static JsonObject? ListTables(FitOutcome fit)
    {
        Table[] tables = [.. fit.Tables()];
        return tables.Length == 0 ? null : Json.Object(tables, table => table.Name, FromTable);
    }

    /// <summary>A table as a list of rows by column name.</summary>
    private static JsonArray FromTable(Table table) => Json.Array(table.Rows, row => FromRow(table.Columns, row));

    private static JsonObject FromRow(IReadOnlyList<string> columns, IReadOnlyList<object?> row) =>
        Json.Object([.. columns.Zip(row.Select(FromCell))]);

    /// <summary>A cell that is empty or no finite number is left out, as it is in CSV.</summary>
    private static JsonNode? FromCell(object? cell) =>
        cell switch
        {
            double number => double.IsFinite(number) ? number : null,
            int count => count,
            _ => (JsonNode?)cell?.ToString(),
        };
}
