namespace Metocean.Pipeline;

/// <summary>How a bootstrap went.</summary>
internal sealed record BootstrapRun(int Samples, int Failed, int Blocks, double? BlockHours, double Level)
{
    public bool IsUsable => Samples - Failed >= Math.Max(5, Samples / 2);

    public string Description =>
        $"{Show.Percent(Level)} intervals from {Show.Count(Samples)} resamples of {Show.Count(Blocks)} "
        + (
            BlockHours is not { } hours ? "single rows"
            : hours == Physics.HoursPerYear ? "whole years"
            : $"blocks of {Show.Number(hours / 24, 3)} days"
        )
        + (Failed > 0 ? $", of which {Failed} failed" : "");

    public IEnumerable<Notice> Warnings(string? firstFailure) =>
        Failed == 0
            ? []
            :
            [
                new(
                    "resamples-failed",
                    $"{Failed} of {Samples} resamples failed, so {(IsUsable ? "the intervals may be too narrow" : "there are no intervals")}. The first failure: {firstFailure}"
                ),
            ];
}

/// <summary>A fit's bootstrap: the spread of its parameters, of its return values, and of whatever else the model tracks.</summary>
internal sealed record Uncertainty(
    BootstrapRun Run,
    Spread[] Parameters,
    IReadOnlyDictionary<double, Spread> ReturnValues,
    Spread[] Tracked,
    IReadOnlyList<FittedModel?> Refits
);

/// <summary>The block bootstrap. Hours within a storm are not independent, so whole years are drawn by default.</summary>
internal static class Bootstrap
{
    public static MethodNote Method { get; } =
        new(
            "bootstrap",
            "Each fit is repeated on resamples of the record's blocks, with its thresholds and other automatic choices held. Intervals are Student's for the number of blocks, on a logarithmic scale for positive quantities.",
            "Hesterberg (2015), What teachers should know about the bootstrap, The American Statistician 69."
        );

    /// <summary>The return periods at which figures draw the curve and its band.</summary>
    public static double[] CurveYears(Margin margin, IEnumerable<double> asked) =>
        Kernels.Map(
            Kernels.EvenlySpaced(
                Math.Log(Math.Max(0.05, 1.05 / margin.Fitted.PerYear)),
                Math.Log(Math.Max(100, 2 * asked.DefaultIfEmpty().Max())),
                40
            ),
            Math.Exp
        );

    /// <summary>Computes something from each resample. The resamples depend on the study's seed alone, so all fits and contours see the same ones.</summary>
    public static Fin<(BootstrapRun Run, T?[] Results, Notice[] Warnings)> Over<T>(
        Study study,
        SeaRecord record,
        string subject,
        Func<int, Lazy<Resample>, Work, Fin<T>> compute
    )
        where T : class
    {
        var settings = study.Plan["assess"]["bootstrap"];
        var blocks = Blocks.Cut(record, BlockChoice.Type.Read(settings["block"]));
        if (blocks.Count < 3)
            return Problem.Analysis(
                "few-blocks",
                $"the record holds only {Show.Count(blocks.Count, "block")}, too few to resample.",
                "Use shorter blocks.",
                settings["block"].Place
            );
        var outcomes = study
            .Work.WithSeedFor("bootstrap")
            .MapInParallel($"Resampling {subject}", settings["samples"].Whole, (i, work) =>
                compute(i, new(() => blocks.DrawResample(work.Seed)), work)
            );
        T?[] results = [.. outcomes.Select(outcome => outcome.Failed(out var value, out _) ? null : value)];
        var run = new BootstrapRun(
            results.Length,
            results.Count(result => result is null),
            blocks.Count,
            blocks.Hours,
            settings["level"].Number
        );
        return (
            run,
            results,
            [
                .. run.Warnings(
                    outcomes
                        .Select(outcome => outcome.Failed(out _, out var error) ? Problem.In(error)[0].Message : null)
                        .FirstOrDefault(message => message is not null)
                ),
            ]
        );
    }

    /// <summary>Adds intervals to a fit that has its return values. <paramref name="keepRefits"/> is true if a contour will need them.</summary>
    public static Fin<(FitOutcome Fit, Notice[] Warnings)> Of(Study study, FitOutcome fit, bool keepRefits)
    {
        double[] years =
        [
            .. fit
                .ReturnValues.Select(value => value.Years)
                .Union(
                    fit.Fitted.Margin is { } margin
                        ? CurveYears(margin, fit.ReturnValues.Select(value => value.Years))
                        : []
                ),
        ];
        double[] Numbers(FittedModel model)
        {
            var own = model.Margin;
            return
            [
                .. model.Parameters.Select(parameter => parameter.Value),
                .. years.Select(each => own?.ReturnValue(each) ?? double.NaN),
                .. fit.Exceedances.Select(each => Exceedance.From(model, fit.Settings, each.Levels).IfFail(double.NaN)),
                .. model.Tracked(),
            ];
        }
        Fin<Tuple<double[], FittedModel?>> Replicate(int index, Lazy<Resample> resample, Work work) =>
            fit
                .Fitted.Refit(new(fit.Model, fit.Request with { Work = work }, resample.Value))
                .Bind(model =>
                    model.Warnings.FirstOrDefault(warning => warning.Code == "not-converged") is { } stalled
                        ? Problem.Analysis(stalled.Code, stalled.Message, "")
                        : Fin<Tuple<double[], FittedModel?>>.Succ(
                            new(Numbers(model), keepRefits ? model.ForContours() : null)
                        )
                );

        return Over(study, fit.Request.Record, fit.Subject, Replicate)
            .Map(done =>
            {
                var (estimates, count) = (Numbers(fit.Fitted), fit.Fitted.Parameters.Count);
                var replicates = done
                    .Results.OfType<Tuple<double[], FittedModel?>>()
                    .Select(each => each.Item1)
                    .ToArray();
                Spread[] spreads = !done.Run.IsUsable
                    ? []
                    :
                    [
                        .. estimates.Select(
                            (estimate, k) =>
                                Spread.FromReplicates(
                                    estimate,
                                    [.. replicates.Select(each => each[k])],
                                    done.Run.Level,
                                    done.Run.Blocks
                                )
                        ),
                    ];
                var byYears = spreads
                    .Skip(count)
                    .Take(years.Length)
                    .Select((spread, i) => (years[i], spread))
                    .Where(each => double.IsFinite(each.spread.Upper - each.spread.Lower))
                    .ToDictionary();
                return (
                    fit with
                    {
                        Uncertainty = new(
                            done.Run,
                            [.. spreads.Take(count)],
                            byYears,
                            [.. spreads.Skip(count + years.Length + fit.Exceedances.Count)],
                            [.. done.Results.Select(each => each?.Item2)]
                        ),
                        Exceedances =
                        [
                            .. fit.Exceedances.Select(
                                (each, i) =>
                                    done.Run.IsUsable
                                    && spreads[count + years.Length + i] is var spread
                                    && double.IsFinite(spread.Error)
                                        ? each with
                                        {
                                            Spread = spread,
                                        }
                                        : each
                            ),
                        ],
                        ReturnValues =
                        [
                            .. fit.ReturnValues.Select(value =>
                                byYears.TryGetValue(value.Years, out var spread)
                                    ? value with
                                    {
                                        Lower = spread.Lower,
                                        Upper = spread.Upper,
                                    }
                                    : value
                            ),
                        ],
                    },
                    done.Warnings
                );
            });
    }
}
