using Metocean.Formats;

namespace Metocean.Benchmarks;

/// <summary>Every model on 10 and on 100 synthetic hourly years: the warm time of the stages after load on one thread, and the whole process's memory.</summary>
internal static class Scaling
{
    private const string Truth = "{model: hierarchical, variables: [hs, tz], preset: omae2020-hs-tz, fixed: {hs.alpha: 1.2, hs.beta: 1.1, hs.delta: 2.1, tz.c1: 3.2, tz.c2: 6.2, tz.c3: 0.04, tz.c4: 0.2, tz.c5: 0.5}}";

    public static void Run(string[] arguments)
    {
        using var tool = new Installed(arguments);
        string[] loads = [Record(tool, 10), Record(tool, 100)];
        Row("model", "ms at 10 years", "times as long at 100", "MB at 10 years", "times as much at 100");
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
            var costs = loads.Select(load => $"{load}fit: {{f: {{model: {model}, {keys}}}}}").Select(yaml =>
            {
                var loaded = Load.Run(Bind(yaml), new Work(1)).ThrowIfFail();
                // Fresh variables, since each keeps its sorted values.
                void Analyse() => Runner.Analyse(loaded with { Data = loaded.Data with { Record = loaded.Record with { Variables = [.. loaded.Record.Variables.Select(each => each.With(each.Data))] } } }).ThrowIfFail();
                var repeats = (int)Math.Clamp(1 / Seconds(2, Analyse), 1, 30);
                Seconds(repeats, Analyse);
                return (Seconds: Seconds(repeats, Analyse), tool.Run(yaml, 1, "--no-report").Megabytes);
            }).ToArray();
            Row(model, Show.Number(1000 * costs[0].Seconds, 2), $"{costs[1].Seconds / costs[0].Seconds:F1}", $"{costs[0].Megabytes:F0}", $"{costs[1].Megabytes / costs[0].Megabytes:F1}");
        }
    }

    private static string Record(Installed tool, int years)
    {
        var (record, draws, path) = (Analyse($"load: {{simulate: {{years: {years}, correlation-time: 24h, from: {Truth}}}}}").ThrowIfFail().Record, new Draws(1), tool.PathOf($"{years}.csv"));
        File.WriteAllText(path, Csv.Text(new("", "", ["time", "hs", "tz", "direction"], [.. record.Times.Select((time, row) =>
            new object[] { record.Almanac.Format(time), Math.Round(record["hs"].Data[row], 4), Math.Round(record["tz"].Data[row], 4), Math.Round(Kernels.Wrap(200 + 40 * draws.Normal(), 360), 1) })])));
        return $"load: {{path: '{path}', variables: {{hs: {{}}, tz: {{}}, direction: {{}}}}}}\n";
    }
}
