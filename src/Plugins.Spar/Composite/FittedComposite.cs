namespace Metocean.Plugins.Spar;

/// <summary>What a composite fit and its refits share.</summary>
/// <param name="Request">The request.</param>
/// <param name="Record">The states with both variables.</param>
/// <param name="Second">The second variable as it is modelled.</param>
/// <param name="Transform">The way to it, if any.</param>
/// <param name="PeakRows">The row of each storm's peak in the whole record.</param>
internal sealed record CompositeSetup(
    FitRequest Request,
    SeaRecord Record,
    Variable Second,
    Transform? Transform,
    int[] PeakRows
);

internal sealed class FittedComposite(CompositeSetup setup, StormSet observed, PeakModel model, bool isRefit)
    : FittedModel
{
    /// <summary>A storm lasts while it stays above this share of its peak.</summary>
    private const double Lasting = 0.7;

    private const int DrawnPeaks = 200_000;
    private static readonly double[] Shown = [0.1, 0.5, 0.9];
    private readonly Variable[] variables = [setup.Record.Variables[0], setup.Second];

    public override IReadOnlyList<KeyValuePair<string, double>> Parameters =>
        [
            .. variables.SelectMany(
                (variable, i) =>
                    (KeyValuePair<string, double>[])
                        [
                            new($"{variable.Name}.threshold", model.Thresholds[i]),
                            new($"{variable.Name}.tail-scale", model.Margins[i].UpperTail.Scale),
                            new($"{variable.Name}.tail-shape", model.Margins[i].UpperTail.Shape),
                            .. model
                                .Tails[i]
                                ?.Parameters.Select(parameter =>
                                    KeyValuePair.Create($"{variable.Name}.{parameter.Key}", parameter.Value)
                                )
                                ?? [],
                            new($"{variables[1 - i].Name}|{variable.Name}.a", model.Joint[i].Others[1 - i]?.A ?? 0),
                            new($"{variables[1 - i].Name}|{variable.Name}.b", model.Joint[i].Others[1 - i]?.B ?? 0),
                        ]
            ),
        ];

    public override int SampleSize => observed.Storms.Length;

    public override IReadOnlyList<Notice> Warnings =>
        [
            .. variables.SelectMany(
                (variable, i) =>
                    model.Tails[i]?.Warnings.Select(warning => warning.About($"where {variable.Name} alone is extreme"))
                    ?? (
                        model.Share(1 << i) == 0
                            ? []
                            :
                            [
                                new(
                                    "thin-region",
                                    $"too few storms have only {variable.Name} extreme to fit their tail, so the observed ones stand for them."
                                ),
                            ]
                    )
            ),
        ];

    public override IEnumerable<MethodNote> Methods =>
        [
            new("ppl", "The tail where one peak is extreme.", PenalisedTail.Paper),
            new("conditional-extremes", "The tail where both are.", HeffernanTawn.Paper),
        ];

    public override LongRecord LongRecord => Synthetic;

    /// <summary>The first variable's storm peaks, smoothed from many simulated ones.</summary>
    public override Margin? Margin => field ??= PeakMargin();

    private SyntheticStorms Synthetic =>
        field ??= new(
            setup.Record,
            observed,
            model,
            setup.Transform,
            setup.Request.Settings["neighbours"].Whole,
            setup.Request.Settings["years"].Number,
            setup.Request.Seed
        );

    private double StormsPerYear =>
        observed.Storms.Length / setup.Record.YearsOf(observed.Storms.Sum(storm => storm.End - storm.Start));

    public static Fin<FittedModel> Fit(CompositeSetup setup, StormSet storms, PeakModel? near) =>
        PeakModel
            .Fit(
                [.. Enumerable.Range(0, 2).Select(i => storms.Storms.Select(storm => storm.Peaks[i]).ToArray())],
                [setup.Record.Variables[0].Name, setup.Second.Name],
                setup.Request.Settings,
                setup.Request.Work,
                near
            )
            .Bind<FittedModel>(model =>
                near is not null && model.Tails.Count(tail => tail is null) != near.Tails.Count(tail => tail is null)
                    ? Problem.Analysis("too-few-storms", "one region has too few storms.", "")
                    : new FittedComposite(setup, storms, model, near is not null)
            );

    public override Fin<FittedModel> Refit(RefitRequest refit) =>
        Fit(
            setup with
            {
                Request = refit.Original,
            },
            observed with
            {
                Storms =
                [
                    .. observed.Storms.SelectMany(
                        (storm, i) => Enumerable.Repeat(storm, refit.Resample.Counts[setup.PeakRows[i]])
                    ),
                ],
            },
            model
        );

    public override FittedModel ForContours() => this;

    internal override Fin<double[][]> Simulate(int count, int seed) => Synthetic.Take(count);

    internal override Fin<double> Exceedance(double[] levels) => Synthetic.Exceedance(levels, isRefit);

    public override IEnumerable<Table> Tables()
    {
        var (real, simulated) = Durations();
        yield return new(
            "regions",
            "The four regions of the storm peaks, whose shares add to one",
            ["region", "model", "share"],
            [
                ["neither extreme", "the observed storms", model.Share(0)],
                [$"{variables[0].Name} extreme", "ppl", model.Share(1)],
                [$"{variables[1].Name} extreme", "ppl", model.Share(2)],
                ["both extreme", "conditional extremes", model.Share(3)],
            ]
        );
        yield return new(
            "storms",
            $"Observed and simulated storms. A duration is the hours above {Show.Percent(Lasting)} of the peak, for peaks above the threshold",
            ["quantity", "observed", "simulated"],
            [
                [
                    $"1-year peak, {variables[0].Label}",
                    PeakTail.AtRank(
                        Sample.FromValues([.. observed.Storms.Select(storm => storm.Peaks[0])]).Values,
                        observed.Storms.Length / StormsPerYear
                    ),
                    Margin?.ReturnValue(1),
                ],
                .. Shown.Select(p =>
                    new object?[] { $"duration, quantile {Show.Number(p)}", real.Quantile(p), simulated.Quantile(p) }
                ),
            ]
        );
    }

    public override IEnumerable<Figure> Figures()
    {
        var ((real, simulated), drawn) = (Durations(), Synthetic.Draw(0, 10 * Synthetic.RowsPerChunk).Storms);
        Layer Peaks(Mark mark, string label, IEnumerable<Storm> storms, int colour) =>
            Plots.Series(mark, label, storms.Select(storm => (storm.Peaks[1], storm.Peaks[0])), colour);
        double[] lowest = [.. variables.Select((_, i) => observed.Storms.Min(storm => storm.Peaks[i]))],
            highest = [.. variables.Select((_, i) => drawn.Max(storm => storm.Peaks[i]))];
        yield return new(
            "peaks",
            "The peaks of each storm, with the thresholds that divide the four regions.",
            new($"peak of {variables[1].Label}"),
            new($"peak of {variables[0].Label}"),
            [
                Peaks(Mark.Cloud, "simulated", drawn, 0),
                Peaks(
                    Mark.Crosses,
                    "observed, extreme",
                    observed.Storms.Where(storm =>
                        storm.Peaks[0] > model.Thresholds[0] || storm.Peaks[1] > model.Thresholds[1]
                    ),
                    2
                ),
                Plots.Series(
                    Mark.Dashed,
                    "thresholds",
                    [
                        (lowest[1], model.Thresholds[0]),
                        (highest[1], model.Thresholds[0]),
                        (double.NaN, 0),
                        (model.Thresholds[1], lowest[0]),
                        (model.Thresholds[1], highest[0]),
                    ],
                    1
                ),
            ]
        );
        yield return new(
            "durations",
            $"How long storms stay above {Show.Percent(Lasting)} of their peak: observed against simulated quantiles.",
            new("simulated duration (h)"),
            new("observed duration (h)"),
            [
                Plots.Diagonal(real.Min, real.Max),
                Plots.Ranked(Mark.Points, "storms above the threshold", real, (hours, q) =>
                    (simulated.Quantile(1 - q), hours)
                ) with
                {
                    Colour = 1,
                },
            ]
        );
    }

    private (Sample Observed, Sample Simulated) Durations()
    {
        Sample Of(StormSet storms) =>
            Sample.FromValues(
                Directions.Scaled(storms.Durations(model.Thresholds[0], Lasting), setup.Record.StepHours)
            );
        return (Of(observed), Of(Synthetic.Draw(0, 10 * Synthetic.RowsPerChunk)));
    }

    private Margin? PeakMargin()
    {
        var (draws, storms) = (new RandomDraws(setup.Request.Seed), observed.Storms);
        var drawn = Kernels.Generate(DrawnPeaks / (isRefit ? 5 : 1), i =>
            (model.Draw(i % storms.Length, draws) ?? storms[i % storms.Length].Peaks)[0]
        );
        Observations Observe(SeaRecord any)
        {
            var values = any[variables[0].Name].Data;
            var peaks = Sample.FromValues(
                Kernels.Pick(
                    values,
                    Storms.LocalPeaks(Storms.ClockOf(any), values, setup.Request.Settings["separation"].Number)
                )
            );
            return new(peaks, peaks.Count / any.YearsOf(Kernels.CountValid(values)));
        }
        return LaplaceMargin.Fit(Sample.FromValues(drawn), variables[0].Name, 0.005).Failed(out var smooth, out _)
            ? null
            : new(
                variables[0],
                smooth,
                new(Sample.FromValues([.. storms.Select(storm => storm.Peaks[0])]), StormsPerYear),
                Counting.Storms,
                Observe
            );
    }
}
