namespace Metocean.Pipeline;

// The tables about the fits.
internal static partial class ResultTables
{
    private static readonly string[] ProfileColumns = ["profile lower", "profile upper"];

    /// <summary>Every parameter of every fit, with its standard error.</summary>
    public static Table ParametersTable(Study study)
    {
        var rows =
            from fit in study.Fits
            from numbered in fit.Fitted.Parameters.Index()
            let parameter = numbered.Item
            select Row(fit.Name, fit.Model.Name, parameter.Key, parameter.Value, fit.StandardError(numbered.Index));
        string[] columns = ["fit", "model", "parameter", "value", "standard error"];
        return new("parameters", "Fitted parameters", columns, [.. rows]);
    }

    /// <summary>The errors of each fit on each record.</summary>
    public static Table AssessmentTable(Study study)
    {
        const string Caption =
            "Mean absolute error of the quantiles, and the 1-year value as a share of the observed one";
        var rows =
            from fit in study.Fits
            from record in AssessmentsWithRoles(fit)
            let errors = record.Assessment
            select Row(fit.Name, record.Role, errors.Mae, errors.MaeTail, errors.MaeVeryTail, errors.NormalizedOneYear);
        string[] columns = ["fit", "record", "MAE", "MAE p>0.99", "MAE p>0.999", "1-year ratio"];
        return new("assessment", Caption, columns, [.. rows]);
    }

    /// <summary>The return values of each fit that has a margin, with their intervals.</summary>
    public static Table ReturnValuesTable(Study study)
    {
        var rows =
            from fit in study.Fits
            let margin = fit.Fitted.Margin
            where margin is not null
            from value in fit.ReturnValues
            select Row(
                fit.Name,
                fit.Model.Name,
                ResultsJson.CountingName(margin.Counts),
                margin.Variable.Name,
                value.Years,
                value.Value,
                value.Lower,
                value.Upper,
                margin.Variable.Unit,
                value.ProfileLower,
                value.ProfileUpper,
                value.Median
            );
        string[] columns =
        [
            "fit",
            "model",
            "counts",
            "variable",
            "years",
            "value",
            "lower",
            "upper",
            "unit",
            .. ProfileColumns,
            "posterior median",
        ];
        return new("return-values", WithProfileAdvice("Return values", study), columns, [.. rows]);
    }

    /// <summary>The return period that each fit gives to the values under <c>assess:</c>.</summary>
    public static Table ReturnPeriodsTable(Study study)
    {
        var rows =
            from fit in study.Fits
            from period in fit.ReturnPeriods
            select Row(fit.Name, period.Margin.Variable.Label, period.Value, period.Years, period.Note);
        string[] columns = ["fit", "variable", "value", "years", "note"];
        return new("return-periods", "The return periods of given values", columns, [.. rows]);
    }

    /// <summary>The probability that each joint fit gives to the exceedances under <c>assess:</c>.</summary>
    public static Table ExceedancesTable(Study study)
    {
        var rows =
            from fit in study.Fits
            from joint in fit.Exceedances
            select Row(
                fit.Name,
                joint.Description,
                joint.StatedProbability,
                joint.Spread?.Lower,
                joint.Spread?.Upper,
                joint.StatedYears,
                joint.Note
            );
        string[] columns = ["fit", "event", "probability", "lower", "upper", "return period (years)", "note"];
        return new("exceedances", "Joint exceedance of one sea state", columns, [.. rows]);
    }

    /// <summary>The return values of each month and sector. One that has none still gets a row.</summary>
    public static Table SubsetsTable(Study study)
    {
        var rows =
            from fit in study.Fits
            from subset in fit.Subsets
            from value in (subset.Fit?.ReturnValues ?? []).DefaultIfEmpty()
            select Row(
                fit.Name,
                subset.By,
                subset.Name,
                subset.Status,
                subset.States,
                value?.Years,
                value?.Value,
                value?.Lower,
                value?.Upper,
                subset.Note,
                value?.ProfileLower,
                value?.ProfileUpper
            );
        string[] columns =
        [
            "fit",
            "by",
            "subset",
            "status",
            "states",
            "years",
            "value",
            "lower",
            "upper",
            "note",
            .. ProfileColumns,
        ];
        return new("subsets", WithProfileAdvice("Return values by month and sector", study), columns, [.. rows]);
    }

    /// <summary>Each fit's place among its peers.</summary>
    public static Table RankingTable(Study study)
    {
        const string Caption =
            "Ranking among fits that count alike, by the error above p = 0.999 (for events, of all); "
            + "AIC where likelihoods are comparable";
        var rows =
            from ranking in study.Ranking
            select Row(
                ranking.Margin.Variable.Label,
                ResultsJson.CountingName(ranking.Margin.Counts),
                ranking.Fit.Name,
                ranking.TailRank,
                ranking.TailError,
                ranking.HoldoutRank,
                ranking.HoldoutError,
                ranking.Aic
            );
        string[] columns =
        [
            "variable",
            "counts",
            "fit",
            "tail rank",
            "tail error",
            "holdout rank",
            "holdout error",
            "AIC",
        ];
        return new("ranking", Caption, columns, [.. rows]);
    }

    /// <summary>A caption that says what the profile columns hold, if some fit fills them.</summary>
    private static string WithProfileAdvice(string caption, Study study)
    {
        if (study.Fits.Max(fit => fit.ProfileLevel) is not { } level)
            return caption;
        var advice = study.Plan.Assess.Bootstrap is null ? "" : ": prefer those to the bootstrap's lower and upper";
        return $"{caption}, with {Show.Percent(level)} profile-likelihood intervals{advice}";
    }

    private static IEnumerable<(string Role, Assessment Assessment)> AssessmentsWithRoles(FitOutcome fit)
    {
        if (fit.OnFitted is not null)
            yield return (RecordRoles.Fitted, fit.OnFitted);
        if (fit.OnHoldout is not null)
            yield return (RecordRoles.Holdout, fit.OnHoldout);
    }
}
