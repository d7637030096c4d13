namespace Metocean.Benchmarks;

/// <summary>How often the 95 % interval of the 50-year value holds the truth, on simulated records with serial correlation.</summary>
internal static class Coverage
{
    private const string Truth =
        "{model: exponentiated-weibull, variable: hs, fixed: {alpha: 1.2, beta: 1.1, delta: 2.1}}";

    public static void Run(string[] arguments)
    {
        var records = arguments.Length > 0 ? int.Parse(arguments[0], provider: null) : 400;
        Row("years", "fit", "block", $"coverage of {records} records", "mean width (m)");
        foreach (
            var (years, estimator, block) in new[]
            {
                (10, "wls", "year"),
                (10, "wls", "none"),
                (10, "mle", "year"),
                (25, "wls", "year"),
                (3, "wls", "year"),
            }
        )
        {
            var results = new Work(0, Environment.ProcessorCount).MapInParallel(null, records, (seed, _) => Analyse(
                        $$"""
                        seed: {{seed}}
                        load: {state-duration: 3h, simulate: {years: {{years}}, correlation-time: 24h, from: {{Truth}} } }
                        fit: {truth: {{Truth}}, fitted: {model: exponentiated-weibull, variable: hs, estimator: {{estimator}} } }
                        assess: {return-periods: 50, bootstrap: {block: {{block}} } }
                        """,
                        threads: 1
                    )
                    .Map(study => (Truth: study.Fits[0].ReturnValues[0].Value, Found: study.Fits[1].ReturnValues[0]))
                    .ThrowIfFail());
            Row(
                years,
                estimator,
                block,
                Show.Percent(
                    results.Average(each => each.Found.Lower <= each.Truth && each.Truth <= each.Found.Upper ? 1 : 0)
                ),
                Show.Number(results.Average(each => each.Found.Upper - each.Found.Lower).GetValueOrDefault(), 2)
            );
        }
    }
}
