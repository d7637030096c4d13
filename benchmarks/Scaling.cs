using Metocean.Formats;

namespace Metocean.Benchmarks;

/// <summary>
/// The cost of every model on 100 synthetic hourly years, as a multiple of that on 10. The analysis alone is the
/// stages after load, warm and on one thread.
/// </summary>
internal static class Scaling
{
    private const int MostRepeats = 30;

    private const string TrueModel =
        "{model: hierarchical, variables: [hs, tz], preset: omae2020-hs-tz, fixed: {hs.alpha: 1.2, hs.beta: 1.1, "
        + "hs.delta: 2.1, tz.c1: 3.2, tz.c2: 6.2, tz.c3: 0.04, tz.c4: 0.2, tz.c5: 0.5}}";

    private static readonly (string Name, string Sections)[] OtherAnalyses =
    [
        (
            "predictive fit with `design:`",
            "fit: {f: {model: generalized-pareto, variable: hs, sample: peaks, estimator: predictive}}\n"
                + "design: {fit: f}"
        ),
        (
            "scatter, non-exceedance, rose and windows",
            "statistics: {a: {scatter: {hs: 0.5, tz: 1}, by: month}, b: {non-exceedance: {hs: 1}, by: month}, "
                + "c: {rose: {direction: 30, hs: 1}}, d: {windows: {below: {hs: 2}, duration: 24h}}}"
        ),
    ];

    /// <summary>Prints a row for each model. An argument names a tool that is installed already.</summary>
    public static void Run(string[] arguments)
    {
        using var tool = new Installed(arguments);
        var loadDecade = WriteRecord(tool, years: 10);
        var loadCentury = WriteRecord(tool, years: 100);
        PrintRow(
            "model",
            "whole process, time",
            "whole process, memory",
            "analysis alone, time",
            "analysis of 100 years (ms)"
        );
        var fits = Catalog
            .Load()
            .ThrowIfFail()
            .Models.Select(model => (model.Name, $"fit: {{f: {{model: {model.Name}, {KeysOfModel(model.Name)}}}}}"));
        foreach (var (name, sections) in fits.Concat(OtherAnalyses))
        {
            var decade = MeasureCost(tool, loadDecade + sections);
            var century = MeasureCost(tool, loadCentury + sections);
            PrintRow(
                name,
                $"{century.Process.Seconds / decade.Process.Seconds:F1}",
                $"{century.Process.Megabytes / decade.Process.Megabytes:F1}",
                $"{century.AnalysisSeconds / decade.AnalysisSeconds:F0}",
                Show.Number(1000 * century.AnalysisSeconds, 2)
            );
        }
    }

    private static string KeysOfModel(string model) =>
        model switch
        {
            "hierarchical" => "variables: [hs, tz], preset: omae2020-hs-tz",
            "spar" or "composite" or "conditional-extremes" => "variables: [hs, tz]",
            "ppl" => "variable: hs, covariates: [season]",
            "generalized-pareto" => "variable: hs, sample: {peaks: {threshold: {quantile: 0.99}}}",
            "von-mises" => "variable: direction",
            _ => "variable: hs",
        };

    private static Cost MeasureCost(Installed tool, string yaml)
    {
        var plan = BindPlan(yaml);
        var loaded = LoadStage.Run(plan, new Work(1), plan.Catalog.Source).ThrowIfFail();
        void AnalyseAfresh() => Runner.Analyse(WithFreshVariables(loaded)).ThrowIfFail();

        // About a second of repeats warms up, and as many are then timed.
        var repeats = (int)Math.Clamp(1 / MedianSeconds(2, AnalyseAfresh), 1, MostRepeats);
        MedianSeconds(repeats, AnalyseAfresh);
        var analysisSeconds = MedianSeconds(repeats, AnalyseAfresh);
        return new Cost(analysisSeconds, tool.MeasurePipeline(yaml, 1, "--no-report"));
    }

    /// <summary>Each variable keeps its sorted values, so a repeat needs new ones.</summary>
    private static Study WithFreshVariables(Study study)
    {
        var variables = study.Record.Variables.Select(variable => variable.WithValues(variable.Data));
        var record = study.Record with { Variables = [.. variables] };
        return study with { Data = study.Data with { Record = record } };
    }

    /// <summary>Writes a synthetic record as CSV, and returns the load section that reads it.</summary>
    private static string WriteRecord(Installed tool, int years)
    {
        var simulation = $"load: {{simulate: {{years: {years}, correlation-time: 24h, from: {TrueModel}}}}}";
        var record = Analyse(simulation).ThrowIfFail().Record;
        var draws = new RandomDraws(1);
        List<object[]> rows = [];
        foreach (var (row, time) in record.Times.Index())
        {
            var height = Math.Round(record["hs"].Data[row], 4);
            var period = Math.Round(record["tz"].Data[row], 4);
            var direction = Math.Round(Kernels.WrapToPeriod(200 + 40 * draws.Normal(), 360), 1);
            rows.Add([record.Almanac.FormatTime(time), height, period, direction]);
        }
        var path = tool.PathOf($"{years}.csv");
        File.WriteAllText(path, Csv.FormatTable(new Table("", "", ["time", "hs", "tz", "direction"], rows)));
        return $"load: {{path: '{path}', variables: {{hs: {{}}, tz: {{}}, direction: {{}}}}}}\n";
    }

    /// <summary>The cost of one pipeline: of its analysis alone, and of a whole process.</summary>
    private sealed record Cost(double AnalysisSeconds, ProcessCost Process);
}
