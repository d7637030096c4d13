namespace Metocean.Pipeline;

/// <summary>The adopted values as tables.</summary>
internal static class DesignTables
{
    /// <summary>The tables that are written as CSV; none without <c>design:</c>.</summary>
    public static IEnumerable<Table> ListAll(Study study) =>
        study.Design is { } design
            ?
            [
                ValuesTable(design),
                OpinionsTable(study, design),
                .. DesignWindResults.ListTables(design),
                .. DesignResponseResults.ListTables(design),
                .. DesignSplitResults.ListTables(design),
            ]
            : [];

    /// <summary>A row for each return period, and a column for each number.</summary>
    public static Table ValuesTable(DesignBasis design)
    {
        var height = InBrackets(design.Sea?.Adopted.Variable.Unit);
        var speed = InBrackets(design.Wind?.Variable.Unit);
        (string Heading, Func<DesignRow, double?> Read)[] columns =
        [
            ("years", row => row.Years),
            ($"hs{height}", row => row.Hs?.Value),
            ($"hs lower{height}", row => row.Hs?.Lower),
            ($"hs upper{height}", row => row.Hs?.Upper),
            ("tz low (s)", row => row.Tz?.Low),
            ("tz median (s)", row => row.Tz?.Median),
            ("tz high (s)", row => row.Tz?.High),
            ("tp low (s)", row => row.Tp?.Low),
            ("tp median (s)", row => row.Tp?.Median),
            ("tp high (s)", row => row.Tp?.High),
            ($"hmax{height}", row => row.OfStorms?.Height),
            ("hmax period low (s)", row => row.WavePeriods?.Lower),
            ("hmax period high (s)", row => row.WavePeriods?.Upper),
            ($"crest{height}", row => row.OfStorms?.Crest),
            ($"state hmax{height}", row => row.OfState?.Height),
            ($"state crest{height}", row => row.OfState?.Crest),
            ($"wind{speed}", row => row.Wind?.Value),
            ($"wind lower{speed}", row => row.Wind?.Lower),
            ($"wind upper{speed}", row => row.Wind?.Upper),
            ($"wind with hs low{speed}", row => row.WindWithHs?.Low),
            ($"wind with hs median{speed}", row => row.WindWithHs?.Median),
            ($"wind with hs high{speed}", row => row.WindWithHs?.High),
            ($"hs with wind low{height}", row => row.HsWithWind?.Low),
            ($"hs with wind median{height}", row => row.HsWithWind?.Median),
            ($"hs with wind high{height}", row => row.HsWithWind?.High),
        ];
        var rows = design.Rows.Select(row => Array.ConvertAll(columns, column => (object?)column.Read(row)));
        return new("design", "Adopted values", [.. columns.Select(column => column.Heading)], [.. rows]);
    }

    /// <summary>The same for people: a column for each return period, rounded, with ranges in brackets.</summary>
    public static Table ReadableTable(DesignBasis design)
    {
        var height = InBrackets(design.Sea?.Adopted.Variable.Unit);
        var speed = InBrackets(design.Wind?.Variable.Unit);
        var wind = design.Options.Wind;
        var assumed = wind.IsHeightAssumed || wind.IsAveragingAssumed ? "assumed " : "";
        (string Heading, Func<DesignRow, string?> Read)[] lines =
        [
            ($"Significant wave height Hs{height}", row => WithInterval(row.Hs)),
            ("Zero-crossing period Tz (s)", row => WithRange(row.Tz)),
            ("Peak period Tp (s)", row => WithRange(row.Tp)),
            ($"Highest wave{height}", row => Round(row.OfStorms?.Height)),
            ("Its period (s)", row => row.WavePeriods is { } range ? Between(range.Lower, range.Upper) : null),
            ($"Highest crest{height}", row => Round(row.OfStorms?.Crest)),
            ($"Highest wave of that sea state alone{height}", row => Round(row.OfState?.Height)),
            ($"Highest crest of that sea state alone{height}", row => Round(row.OfState?.Crest)),
            ($"Wind with that Hs{speed}", row => WithRange(row.WindWithHs)),
            ($"Wind speed, {assumed}{wind.OfRecord}{speed}", row => WithInterval(row.Wind)),
            ($"Hs with that wind{height}", row => WithRange(row.HsWithWind)),
        ];
        var rows =
            from line in lines
            let cells = design.Rows.Select(line.Read).ToArray()
            where cells.Any(cell => cell is not null)
            select (object?[])[line.Heading, .. cells];
        return new("", "Adopted values", ["", .. design.Rows.Select(row => NamePeriod(row.Years))], [.. rows]);
    }

    /// <summary>Every fit of an adopted variable, with its values and the verdict of its backtest.</summary>
    public static Table OpinionsTable(Study study, DesignBasis design)
    {
        AdoptedFit?[] adoptedFits = [design.Sea?.Adopted, design.Wind];
        var rows =
            from adopted in adoptedFits.OfType<AdoptedFit>()
            from fit in study.Fits.OrderBy(fit => fit.Name != adopted.Fit.Name)
            let margin = fit.Fitted.Margin
            where margin?.Variable.Name == adopted.Variable.Name
            let backtest = study.BacktestOf(fit)
            select (object?[])
                [
                    margin.Variable.Label,
                    fit.Name,
                    fit.Name == adopted.Fit.Name ? "adopted" : "second opinion",
                    fit.Model.Name,
                    ResultsJson.CountingName(margin.Counts),
                    .. design.Rows.Select(row =>
                        fit.ReturnValues.FirstOrDefault(value => value.Years == row.Years)?.Value
                    ),
                    backtest is null ? null : BacktestWording.VerdictName(backtest.WorstLine.Verdict),
                    backtest?.Rank,
                ];
        var periods = design.Rows.Select(row => NamePeriod(row.Years));
        string[] columns = ["variable", "fit", "role", "model", "counts", .. periods, "backtest", "backtest rank"];
        return new(
            "second-opinions",
            "The adopted fits beside the others, for the record's states",
            columns,
            [.. rows]
        );
    }

    public static string NamePeriod(double years) => $"{Show.Number(years)}-year";

    public static string InBrackets(string? unit) => string.IsNullOrEmpty(unit) ? "" : $" ({unit})";

    /// <summary>A value as people read it, to one decimal.</summary>
    public static string? Round(double? value) =>
        value?.ToString("F1", System.Globalization.CultureInfo.InvariantCulture);

    private static string Between(double? lower, double? upper) =>
        $"{Round(lower) ?? "unknown"} to {Round(upper) ?? "unknown"}";

    private static string? WithRange(CompanionRange? range) =>
        range is null ? null : $"{Round(range.Median)} ({Between(range.Low, range.High)})";

    public static string? WithInterval(AdoptedValue? value) =>
        value is null or { Lower: null, Upper: null }
            ? Round(value?.Value)
            : $"{Round(value.Value)} ({Between(value.Lower, value.Upper)})";
}
