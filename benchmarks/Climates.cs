using Metocean.Tests;

namespace Metocean.Benchmarks;

/// <summary>
/// Each method's mean error of the 50-year value, and the coverage of its intervals, on synthetic 30-year records whose
/// truth is known. The first argument is the number of records, and any others choose methods by a part of their name.
/// </summary>
internal static class Climates
{
    private const int UsualRecords = 50;
    private const double Period = 50;

    private const string Peaks = "model: generalized-pareto, sample: peaks";
    private const string Hurricanes = "populations: {hurricanes: {variable: kind, values: 1}}";
    private const string Ppl = "model: ppl, variable: hs, covariates: [season]";
    private const string Composite = "model: composite, variables: [hs, tz]";
    private const string Spar = "model: spar, variables: [hs, tz]";
    private const string Conditional = "model: conditional-extremes, variables: [hs, tz]";

    private static readonly Method[] Methods =
    [
        FitOf("predictive, Hs", $"{Peaks}, variable: hs, estimator: predictive"),
        FitOf("predictive, wind", $"{Peaks}, variable: v, estimator: predictive"),
        FitOf("predictive, Hs, hurricanes named", $"{Peaks}, variable: hs, estimator: predictive, {Hurricanes}"),
        FitOf(
            "predictive, Hs, one population",
            $"{Peaks}, variable: hs, estimator: predictive, prior: {{second-population: 0}}"
        ),
        FitOf("best fit, Hs", $"{Peaks}, variable: hs"),
        ContourOf("predictive direct IFORM, Hs", "variables: [hs, tz], estimator: predictive, directions: 48"),
        ContourOf("predictive direct IFORM, wind", "variables: [v, tz], estimator: predictive, directions: 48"),
        ContourOf("best-fit direct IFORM, Hs", "variables: [hs, tz], directions: 48"),
        ContourOf("best-fit direct IFORM, wind", "variables: [v, tz], directions: 48"),
        FitOf("PPL", Ppl),
        FitOf("PPL, shape up to 0.5", $"{Ppl}, shape-bounds: [-0.5, 0.5]"),
        FitOf("predictive PPL", $"{Ppl}, estimator: predictive"),
        FitOf("composite", Composite),
        FitOf("predictive composite", $"{Composite}, estimator: predictive"),
        FitOf("predictive composite, hurricanes named", $"{Composite}, estimator: predictive, {Hurricanes}"),
        FitOf("predictive conditional extremes, states", $"{Conditional}, estimator: predictive") with
        {
            CountsStates = true,
        },
        FitOf("conditional extremes, states", Conditional) with
        {
            CountsStates = true,
        },
        SampledFrom("SPAR, direct sampling, states", Spar),
        SampledFrom("predictive SPAR, direct sampling, states", $"{Spar}, estimator: predictive"),
    ];

    /// <summary>Prints a row for each method.</summary>
    public static void Run(string[] arguments)
    {
        var records = arguments.Length > 0 ? int.Parse(arguments[0], provider: null) : UsualRecords;
        bool IsChosen(Method method) =>
            arguments.Length < 2 || arguments[1..].Any(part => method.Name.Contains(part, StringComparison.Ordinal));

        PrintRow([$"mean error and coverage, {records} records", .. StormClimate.All.Select(climate => climate.Name)]);
        foreach (var method in Methods.Where(IsChosen))
            PrintRow([method.Name, .. StormClimate.All.Select(climate => Summarise(method, climate, records))]);
    }

    private static Method FitOf(string name, string keys) => new(name, $"fit: {{f: {{{keys}}}}}");

    private static Method ContourOf(string name, string keys) =>
        new(name, $"contour: {{c: {{method: direct-iform, {keys}}}}}");

    private static Method SampledFrom(string name, string keys) =>
        new(name, $"{FitOf(name, keys).Yaml}\ncontour: {{c: {{fit: f, method: direct-sampling}}}}", CountsStates: true);

    private static string Summarise(Method method, StormClimate climate, int records)
    {
        var plan = BindPlan($"{StormClimate.Load}assess: {{return-periods: {Period}}}\n{method.Yaml}");
        var work = new Work(0, Environment.ProcessorCount);
        var answers = work.MapInParallel(null, records, (seed, _) =>
            ReadAnswer(climate.Analyse(plan, seed).ThrowIfFail())
        );

        var truth = method.CountsStates ? climate.ReturnValueOfStates(Period) : climate.ReturnValue(Period);
        var error = $"{100 * (answers.Average(answer => answer.Value) / truth - 1):+0.0;−0.0} %";
        if (answers.Any(answer => answer.Lower is null))
            return error;
        var covered = answers.Average(answer => answer.Lower <= truth && truth <= answer.Upper ? 1 : 0);
        return $"{error}, {100 * covered:F0} %";
    }

    /// <summary>The value of the fit, or the contour's highest value of its first variable, as metres of Hs.</summary>
    private static ReturnValue ReadAnswer(Study study)
    {
        if (study.Contours is not [var set])
            return AsHeight(study.Fits[0].ReturnValues[0], study.Fits[0].Fitted.Margin.Variable);
        var curve = set.Curves[0];
        var interval = curve.Band?.Highest[0];
        ReturnValue highest = new(Period, curve.HighestValue(0)) { Lower = interval?.Lower, Upper = interval?.Upper };
        return AsHeight(highest, set.Variables[0]);
    }

    private static ReturnValue AsHeight(ReturnValue value, Variable variable)
    {
        var perMetre = variable.Quantity == Quantity.WindSpeed ? StormClimate.WindPerMetre : 1;
        return new(Period, value.Value / perMetre) { Lower = value.Lower / perMetre, Upper = value.Upper / perMetre };
    }

    /// <summary>A name, and the sections of a pipeline with one fit or contour.</summary>
    /// <param name="Name">The heading of its row.</param>
    /// <param name="Yaml">The sections.</param>
    /// <param name="CountsStates">True if its return periods count sea states, and not storms.</param>
    private sealed record Method(string Name, string Yaml, bool CountsStates = false);
}
