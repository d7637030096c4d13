namespace Metocean.Workflows;

/// <summary>An analysis that <c>init</c> writes if it runs on the record.</summary>
/// <param name="Section">The section of the pipeline in which it stands.</param>
/// <param name="Name">Its key there.</param>
/// <param name="Comment">The line above it.</param>
/// <param name="Yaml">Its value.</param>
/// <param name="NeededFit">The name of an earlier fit, without which it is left out.</param>
internal sealed record Proposal(OptionKey Section, string Name, string Comment, string Yaml, string? NeededFit = null)
{
    /// <summary>The key under <c>design:</c> that names it; null for a second opinion.</summary>
    public OptionKey? AdoptedAs { get; init; }

    /// <summary>True for the fit without which it is left out.</summary>
    public bool Needs(Proposal other) => other.Section == PipelineKeys.Fit && other.Name == NeededFit;
}

/// <summary>What <c>init</c> proposes for a record, in the order in which it is tried and written.</summary>
internal static class ProposedAnalyses
{
    /// <summary>A record of less than about a year has not seen every season's storms.</summary>
    private const double FewestYearsForStorms = 0.9;

    /// <summary>A backtest fits a third of the record, which should hold a few winters.</summary>
    private const double FewestYearsForBacktest = 7.5;

    /// <summary>The sea counts as always low if this quantile of Hs is under <see cref="LowSeaMetres"/>.</summary>
    private const double HighSeaQuantile = 0.99;

    private const double LowSeaMetres = 2;

    /// <summary>The number of intervals below that quantile in a low sea.</summary>
    private const int LowSeaIntervals = 8;

    /// <summary>The analyses that the record has the variables and the length for.</summary>
    public static List<Proposal> ProposeFor(SeaRecord record)
    {
        var hs = record.FindVariable(Quantity.WaveHeight);
        var wind = record.FindVariable(Quantity.WindSpeed);
        var period = record
            .Variables.Where(variable => variable.Quantity.IsPeriod())
            .MinBy(variable => variable.Quantity);
        var main = hs ?? wind ?? record.Variables.FirstOrDefault(IsUnrecognised);
        if (main is null)
            return [];

        if (RowCounting.ForRecord(record) == Counting.Years)
            return [.. ProposeAnnualFits(main)];

        List<Proposal> proposals = [];
        if (record.Years >= FewestYearsForStorms)
        {
            proposals.Add(
                ProposeStormFit("storms", main, "The recommended fit: storm peaks, allowing for all that is uncertain.")
            );
            if (wind is not null && wind != main)
                proposals.Add(ProposeStormFit("wind", wind, "The same for the wind."));
        }
        proposals.Add(ProposeTailFit(main));
        if (hs is not null && period is not null)
            proposals.AddRange(ProposeHeightWithPeriod(hs, period));
        if (hs is not null && wind is not null)
            proposals.AddRange(ProposeWindWithHeight(wind, hs));
        return proposals;
    }

    /// <summary>The section that closes every first pipeline. It is not tried, since a bootstrap is slow.</summary>
    public static string WriteAssessSection(SeaRecord record)
    {
        // Every annual maximum passes the 1-year value, so such a list has none.
        var periods = RowCounting.ForRecord(record) == Counting.Years ? "10, 50" : "1, 10, 50";
        var always =
            $"\nassess:\n  return-periods: [{periods}] # years\n"
            + "  bootstrap: { samples: 200 } # 95 % intervals of the fits that are not predictive\n";
        const string Backtest = "  backtest: true # refits on parts of the record, and counts the storms of the rest\n";
        return record.Years >= FewestYearsForBacktest ? always + Backtest : always;
    }

    /// <summary>True for a file's only column, or one that the user named: either is there to be fitted.</summary>
    private static bool IsUnrecognised(Variable variable) =>
        variable.Quantity == Quantity.Other && !StarterFormulas.IsInput(variable.Name);

    private static IEnumerable<Proposal> ProposeAnnualFits(Variable main)
    {
        yield return new(
            PipelineKeys.Fit,
            "annual",
            "Each row is the maximum of a year. A few dozen rarely tell the shape of a tail, so this takes it as 0.",
            $"{{ model: gumbel, variable: {main.Name} }}"
        )
        {
            AdoptedAs = StarterDesign.KeyForFitOf(main),
        };
        yield return new(
            PipelineKeys.Fit,
            "free-shape",
            "A second opinion, which fits the shape too.",
            $"{{ model: gev, variable: {main.Name} }}"
        );
    }

    private static Proposal ProposeTailFit(Variable main) =>
        new(
            PipelineKeys.Fit,
            "tail",
            "A second opinion: all sea states, weighted towards the highest.",
            $"{{ model: exponentiated-weibull, variable: {main.Name} }}"
        );

    private static Proposal ProposeStormFit(string name, Variable variable, string comment) =>
        new(
            PipelineKeys.Fit,
            name,
            comment,
            $"{{ model: generalized-pareto, variable: {variable.Name}, sample: peaks, estimator: predictive }}"
        )
        {
            AdoptedAs = StarterDesign.KeyForFitOf(variable),
        };

    private static IEnumerable<Proposal> ProposeHeightWithPeriod(Variable hs, Variable period)
    {
        var variables = $"variables: [{hs.Name}, {period.Name}]";
        yield return new(
            PipelineKeys.Fit,
            "sea-state",
            "Wave height and period together.",
            $"{{ model: hierarchical, {variables}, preset: omae2020-hs-tz{NarrowIntervalsIfLow(hs)} }}"
        );
        yield return new(
            PipelineKeys.Contour,
            "storms",
            "The recommended contour: it counts storms, and needs no joint model.",
            $"{{ {variables}, method: direct-iform, estimator: predictive, return-periods: [1, 50] }}"
        )
        {
            AdoptedAs = DesignOptions.ContourKey,
        };
        yield return new(
            PipelineKeys.Contour,
            "sea-state",
            "A second opinion, which counts sea states.",
            "{ fit: sea-state, method: highest-density, return-periods: [1, 50] }",
            NeededFit: "sea-state"
        );
    }

    /// <summary>A further key, since the preset's half-metre intervals are too few where the sea is low.</summary>
    private static string NarrowIntervalsIfLow(Variable hs)
    {
        var highSea = hs.Sample.Quantile(HighSeaQuantile);
        return highSea < LowSeaMetres ? $", intervals: {{ width: {Show.Number(highSea / LowSeaIntervals, 1)} }}" : "";
    }

    private static IEnumerable<Proposal> ProposeWindWithHeight(Variable wind, Variable hs)
    {
        yield return new(
            PipelineKeys.Fit,
            "wind-wave",
            "Wind speed and wave height together.",
            $"{{ model: hierarchical, variables: [{wind.Name}, {hs.Name}], preset: omae2020-v-hs }}"
        );
        yield return new(
            PipelineKeys.Contour,
            "wind-wave",
            "The contour that IEC 61400-3-1 uses.",
            "{ fit: wind-wave, method: iform, return-periods: [1, 50] }",
            NeededFit: "wind-wave"
        );
    }
}
