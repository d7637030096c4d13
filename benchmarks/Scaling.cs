using Metocean.Formats;

namespace Metocean.Benchmarks;

/// <summary>The cost of every model on 100 synthetic hourly years, as a multiple of that on 10. The analysis alone is the stages after load, warm and on one thread.</summary>
internal static class Scaling
{
    private const string Truth =
        "{model: hierarchical, variables: [hs, tz], preset: omae2020-hs-tz, fixed: {hs.alpha: 1.2, hs.beta: 1.1, hs.delta: 2.1, tz.c1: 3.2, tz.c2: 6.2, tz.c3: 0.04, tz.c4: 0.2, tz.c5: 0.5}}";

    public static void Run(string[] arguments)
    {
        using var tool = new Installed(arguments);
        string[] loads = [Record(tool, 10), Record(tool, 100)];
        Row(
            "model",
            "whole process, time",
            "whole process, memory",
            "analysis alone, time",
            "analysis of 100 years (ms)"
        );
        foreach (var model in Catalog.Load().ThrowIfFail().Models.Select(model => model.Name))
        {
            var keys = model switch
            {
                "hierarchical" => "variables: [hs, tz], preset: omae2020-hs-tz",
                "spar" or "composite" or "conditional-extremes" => "variables: [hs, tz]",
                "ppl" => "variable: hs, covariates: [season]",
                "generalized-pareto" => "variable: hs, sample: {peaks: {threshold: {quantile: 0.99}}}",
                "von-mises" => "variable: direction",
                _ => "variable: hs",
            };
            var costs = loads
                .Select(load => $"{load}fit: {{f: {{model: {model}, {keys}}}}}")
                .Select(yaml =>
                {
                    var loaded = LoadStage.Run(Bind(yaml), new Work(1)).ThrowIfFail();
                    // Fresh variables, since each keeps its sorted values.
                    void Analyse() =>
                        Runner
                            .Analyse(
                                loaded with
                                {
                                    Data = loaded.Data with
                                    {
                                        Record = loaded.Record with
                                        {
                                            Variables =
                                            [
                                                .. loaded.Record.Variables.Select(each => each.WithValues(each.Data)),
                                            ],
                                        },
                                    },
                                }
                            )
                            .ThrowIfFail();
                    var repeats = (int)Math.Clamp(1 / Seconds(2, Analyse), 1, 30);
                    Seconds(repeats, Analyse);
                    return (Seconds: Seconds(repeats, Analyse), Whole: tool.Run(yaml, 1, "--no-report"));
                })
                .ToArray();
            Row(
                model,
                $"{costs[1].Whole.Seconds / costs[0].Whole.Seconds:F1}",
                $"{costs[1].Whole.Megabytes / costs[0].Whole.Megabytes:F1}",
                $"{costs[1].Seconds / costs[0].Seconds:F0}",
                Show.Number(1000 * costs[1].Seconds, 2)
            );
        }
    }

    private static string Record(Installed tool, int years)
    {
        var (record, draws, path) = (
            Analyse($"load: {{simulate: {{years: {years}, correlation-time: 24h, from: {Truth}}}}}")
                .ThrowIfFail()
                .Record,
            new RandomDraws(1),
            tool.PathOf($"{years}.csv")
        );
        File.WriteAllText(
            path,
            Csv.Text(
                new(
                    "",
                    "",
                    ["time", "hs", "tz", "direction"],
                    [
                        .. record.Times.Select(
                            (time, row) =>
                                new object[]
                                {
                                    record.Almanac.Format(time),
                                    Math.Round(record["hs"].Data[row], 4),
                                    Math.Round(record["tz"].Data[row], 4),
                                    Math.Round(Kernels.Wrap(200 + 40 * draws.Normal(), 360), 1),
                                }
                        ),
                    ]
                )
            )
        );
        return $"load: {{path: '{path}', variables: {{hs: {{}}, tz: {{}}, direction: {{}}}}}}\n";
    }
}
