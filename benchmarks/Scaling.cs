using Metocean.Formats;

namespace Metocean.Benchmarks;

/// <summary>
/// The cost of every model on 100 synthetic hourly years, as a multiple of that on 10. The analysis alone is the
/// stages after load, warm and on one thread.
/// </summary>
internal static class Scaling
{
    private const int Rounds = 3;
    private const double SecondsPerRound = 0.5;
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
        ("scatter table", "statistics: {a: {scatter: {hs: 0.5, tz: 1}, by: month}}"),
        ("non-exceedance table", "statistics: {a: {non-exceedance: {hs: 1}, by: month}}"),
        ("rose", "statistics: {a: {rose: {direction: 30, hs: 1}}}"),
        ("normal sea state", "statistics: {a: {normal-sea-state: {exponent: 4}}}"),
        ("misalignment", "statistics: {a: {misalignment: {width: 30}}}"),
        ("windows", "statistics: {a: {windows: {below: {hs: 2}, duration: 24h}}}"),
    ];

    /// <summary>An argument names a tool that is installed already.</summary>
    public static void Run(string[] arguments)
    {
        using var tool = new Installed(arguments);
        Target.PrintTable(Measure(tool));
    }

    /// <summary>Prints a row for each model and table.</summary>
    public static Target[] Measure(Installed tool)
    {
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
        List<Growth> growths = [];
        foreach (var (name, sections) in fits.Concat(OtherAnalyses))
        {
            var (decade, century) = MeasureCosts(tool, loadDecade + sections, loadCentury + sections);
            var growth = new Growth(
                name,
                OfProcess: century.Process.Seconds / decade.Process.Seconds,
                OfAnalysis: century.AnalysisSeconds / decade.AnalysisSeconds
            );
            growths.Add(growth);
            PrintRow(
                name,
                $"{growth.OfProcess:F1}",
                $"{century.Process.Megabytes / decade.Process.Megabytes:F1}",
                $"{growth.OfAnalysis:F0}",
                Show.Number(1000 * century.AnalysisSeconds, 2)
            );
        }

        var ofProcess = growths.MaxBy(growth => growth.OfProcess);
        var ofAnalysis = growths.MaxBy(growth => growth.OfAnalysis);
        return
        [
            new(
                $"ten times the rows, the whole process at its worst ({ofProcess.Name})",
                ofProcess.OfProcess,
                Limit: 12
            ),
            new($"the analysis alone at its worst ({ofAnalysis.Name})", ofAnalysis.OfAnalysis, Limit: 12),
        ];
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

    /// <summary>The two records take turns, and the median round counts, since a machine's speed drifts.</summary>
    private static (Cost Decade, Cost Century) MeasureCosts(Installed tool, string decade, string century)
    {
        var timeDecade = PrepareAnalysis(decade);
        var timeCentury = PrepareAnalysis(century);
        var rounds = Enumerable.Range(0, Rounds).Select(_ => (Decade: timeDecade(), Century: timeCentury())).ToArray();
        var median = rounds.OrderBy(round => round.Century / round.Decade).ElementAt(Rounds / 2);
        return (
            new(median.Decade, tool.MeasurePipeline(decade, 1, "--no-report")),
            new(median.Century, tool.MeasurePipeline(century, 1, "--no-report"))
        );
    }

    /// <summary>Loads a record and warms up its analysis. The result gives the seconds that one analysis takes.</summary>
    private static Func<double> PrepareAnalysis(string yaml)
    {
        var plan = BindPlan(yaml);
        var loaded = LoadStage.Run(plan, new Work(1), plan.Catalog.Source).ThrowIfFail();
        void AnalyseAfresh() => Runner.Analyse(WithFreshVariables(loaded)).ThrowIfFail();

        var repeats = (int)Math.Clamp(SecondsPerRound / MedianSeconds(2, AnalyseAfresh), 1, MostRepeats);
        MedianSeconds(repeats, AnalyseAfresh);
        return () => MedianSeconds(repeats, AnalyseAfresh);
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
            var wind = Math.Round(6 * Math.Sqrt(height) * Math.Exp(0.2 * draws.Normal()), 2);
            var windDirection = Math.Round(Kernels.WrapToPeriod(direction + 30 * draws.Normal(), 360), 1);
            rows.Add([record.Almanac.FormatTime(time), height, period, direction, wind, windDirection]);
        }
        var path = tool.PathOf($"{years}.csv");
        File.WriteAllText(
            path,
            Csv.FormatTable(new Table("", "", ["time", "hs", "tz", "direction", "v", "veer"], rows))
        );
        const string Variables =
            "{hs: {}, tz: {}, direction: {quantity: wave-direction}, v: {column: v, quantity: wind-speed}, "
            + "veer: {quantity: wind-direction}}";
        return $"load: {{path: '{path}', variables: {Variables}}}\n";
    }

    /// <summary>The times for 100 years as multiples of those for 10.</summary>
    private sealed record Growth(string Name, double OfProcess, double OfAnalysis);

    /// <summary>The cost of one pipeline: of its analysis alone, and of a whole process.</summary>
    private sealed record Cost(double AnalysisSeconds, ProcessCost Process);
}
