namespace Metocean.Benchmarks;

/// <summary>
/// How often the 95 % interval of the 50-year value holds the truth, on simulated records with serial correlation.
/// </summary>
internal static class Coverage
{
    private const int UsualRecords = 400;

    private const string TrueModel =
        "{model: exponentiated-weibull, variable: hs, fixed: {alpha: 1.2, beta: 1.1, delta: 2.1}}";

    private static readonly Experiment[] Experiments =
    [
        new(Years: 10, Estimator: "wls", Block: "year"),
        new(Years: 10, Estimator: "wls", Block: "none"),
        new(Years: 10, Estimator: "mle", Block: "year"),
        new(Years: 25, Estimator: "wls", Block: "year"),
        new(Years: 3, Estimator: "wls", Block: "year"),
    ];

    /// <summary>Prints the coverage of each experiment. An argument is the number of records.</summary>
    public static void Run(string[] arguments)
    {
        var records = arguments.Length > 0 ? int.Parse(arguments[0], provider: null) : UsualRecords;
        PrintRow("years", "fit", "block", $"coverage of {records} records", "mean width (m)");
        foreach (var experiment in Experiments)
        {
            var work = new Work(0, Environment.ProcessorCount);
            var trials = work.MapInParallel(null, records, (seed, _) => RunTrial(experiment, seed));
            var coverage = Show.Percent(trials.Average(trial => trial.HoldsTruth ? 1 : 0));
            var meanWidth = trials.Average(trial => trial.Width).GetValueOrDefault();
            PrintRow(experiment.Years, experiment.Estimator, experiment.Block, coverage, Show.Number(meanWidth, 2));
        }
    }

    /// <summary>Simulates one record, and fits it.</summary>
    private static Trial RunTrial(Experiment experiment, int seed)
    {
        var yaml = $$"""
            seed: {{seed}}
            load:
              state-duration: 3h
              simulate: {years: {{experiment.Years}}, correlation-time: 24h, from: {{TrueModel}} }
            fit:
              truth: {{TrueModel}}
              fitted: {model: exponentiated-weibull, variable: hs, estimator: {{experiment.Estimator}} }
            assess: {return-periods: 50, bootstrap: {block: {{experiment.Block}} } }
            """;
        var study = Analyse(yaml, threads: 1).ThrowIfFail();
        var truth = study.Fits[0].ReturnValues[0].Value;
        var found = study.Fits[1].ReturnValues[0];
        return new Trial(found.Lower <= truth && truth <= found.Upper, found.Upper - found.Lower);
    }

    /// <summary>The length of the records, how they are fitted, and the blocks in which they are resampled.</summary>
    private sealed record Experiment(int Years, string Estimator, string Block);

    /// <summary>What came of the interval of one record.</summary>
    private sealed record Trial(bool HoldsTruth, double? Width);
}
