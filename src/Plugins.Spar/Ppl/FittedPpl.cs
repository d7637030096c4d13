namespace Metocean.Plugins.Spar;

/// <summary>The return values of one sector of one covariate.</summary>
internal sealed record Sector(int Covariate, string Name, int[] Excesses, TailMixture Mixture);

internal sealed class FittedPpl(
    FitRequest request,
    Covariate[] covariates,
    Peaks peaks,
    Exceeding exceeding,
    PenalisedTail tail,
    double[] held
) : FittedModel
{
    /// <summary>With fewer excesses, a sector's rate is too uncertain for a value.</summary>
    private const int FewestInSector = 3;

    private readonly ParetoTail[] tails =
    [
        .. Enumerable
            .Range(0, exceeding.Rows.Length)
            .Select(i => tail.Surface.At([.. exceeding.Covariates.Select(column => column[i])])),
    ];

    public override IReadOnlyList<KeyValuePair<string, double>> Parameters => tail.Parameters;

    public override int SampleSize => exceeding.Rows.Length;

    public override IReadOnlyList<Notice> Warnings =>
        [
            .. tail.Warnings,
            .. peaks.Lacking == 0
                ? []
                : new[]
                {
                    new Notice(
                        "missing-covariates",
                        $"{Show.Count(peaks.Lacking, "peak")} without a covariate {(peaks.Lacking == 1 ? "is" : "are")} left out of the fit, but counted in the rate."
                    ),
                },
        ];

    public Covariate[] Covariates => covariates;

    public Peaks Peaks => peaks;

    public Exceeding Exceeding => exceeding;

    public PenalisedTail Tail => tail;

    public TailMixture Overall => field ??= Mixture(_ => true).Mixture;

    public Sector[] Sectors =>
        field ??= [
            .. from k in Enumerable.Range(0, covariates.Length)
            from sector in covariates[k].Sectors()
            let part = Mixture(row => sector.Holds(peaks.Covariates[k][row]))
            select new Sector(k, sector.Name, part.Excesses, part.Mixture),
        ];

    public override IEnumerable<KeyValuePair<string, double>> Details => tail.Details;

    /// <summary>The peaks above the highest threshold, where the model describes every covariate.</summary>
    public override Margin Margin => field ??= MarginAbove(Overall.HighestThreshold);

    public override double? LogLikelihood() => tail.Solution.LogLikelihood;

    public double Threshold(double[] point) => exceeding.Surface?.At(point) ?? exceeding.Thresholds[0];

    /// <summary>The quantile of the peaks at these covariates; for a constant threshold, of those above it.</summary>
    public double Quantile(double[] point, double p) =>
        (1 - p) / (1 - (request.Settings["threshold"]["quantile"].OptionalNumber ?? 0)) is var q && q <= 1
            ? Threshold(point) + tail.Surface.At(point).UpperQuantile(q)
            : double.NaN;

    public override Fin<FittedModel> Refit(RefitRequest refit)
    {
        var drawn = peaks.In(refit.Resample);
        var above = drawn.Exceeding(request.Settings["threshold"], exceeding.Surface?.Mesh, exceeding.Surface);
        return tail.Refit(above.Covariates, above.Excesses, request.Settings)
            .Map<FittedModel>(refitted => new FittedPpl(request, covariates, drawn, above, refitted, held));
    }

    internal override IEnumerable<double> Tracked() =>
        [
            .. Sectors.SelectMany(sector => request.ReturnPeriods.Select(years => Value(sector, years))),
            .. new PplFigures(this, held).Tracked(),
        ];

    internal override IEnumerable<Table> Tables(Spread[] tracked)
    {
        var (unit, periods) = (peaks.Variable.Label, request.ReturnPeriods);
        yield return new(
            "sectors",
            $"Return values of {unit} by sector. The sectors of a covariate agree with the overall value: their rates of exceedance add up to its",
            ["covariate", "sector", "excesses", "years", "value", "lower", "upper", "note"],
            [
                .. Sectors.SelectMany(
                    (sector, s) =>
                        periods.Select(
                            (years, t) =>
                                Value(sector, years) is var value
                                && tracked.ElementAtOrDefault(s * periods.Count + t) is var spread
                                && double.IsFinite(value)
                                    ? new object?[]
                                    {
                                        covariates[sector.Covariate].Variable.Name,
                                        sector.Name,
                                        sector.Excesses.Length,
                                        years,
                                        value,
                                        tracked.Length > 0 ? spread.Lower : null,
                                        tracked.Length > 0 ? spread.Upper : null,
                                        null,
                                    }
                                    :
                                    [
                                        covariates[sector.Covariate].Variable.Name,
                                        sector.Name,
                                        sector.Excesses.Length,
                                        years,
                                        null,
                                        null,
                                        null,
                                        sector.Excesses.Length < FewestInSector
                                            ? "too few excesses"
                                            : "below the threshold",
                                    ]
                        )
                ),
            ]
        );
        double[] shown = [0.9, 0.99, 0.999];
        yield return new(
            "nodes",
            $"The nodes, with quantiles of the peaks{(exceeding.Surface is null ? " above the threshold" : "")} there, in {unit}",
            [
                "node",
                .. covariates.Select(each => each.Variable.Label),
                "threshold",
                "scale",
                "shape",
                .. shown.Select(p => $"quantile {Show.Number(p)}"),
            ],
            [
                .. tail.Surface.Mesh.Nodes.Select(
                    (node, i) =>
                        (object?[])
                            [
                                i + 1,
                                .. node.Cast<object?>(),
                                Threshold(node),
                                tail.Surface.At(node).Scale,
                                tail.Surface.At(node).Shape,
                                .. shown.Select(p => (object?)Quantile(node, p)),
                            ]
                ),
            ]
        );
    }

    internal override IEnumerable<Figure> Figures(Spread[] tracked) =>
        new PplFigures(this, held).All([.. tracked.Skip(Sectors.Length * request.ReturnPeriods.Count)]);

    /// <summary>Peaks above the threshold: each takes the covariates of an observed one, and a new excess from the tail there.</summary>
    internal override Fin<Table> SimulatedTable(double years, int seed, SeaRecord record)
    {
        var draws = new RandomDraws(seed);
        return Simulation.AsTable(
            [peaks.Variable, .. covariates.Select(each => each.Variable)],
            years * tails.Length / peaks.Years,
            count =>
                Directions.ToColumns([
                    .. Enumerable
                        .Range(0, count)
                        .Select(_ => draws.Below(tails.Length))
                        .Select(i =>
                            (double[])
                                [
                                    exceeding.Thresholds[i] + tails[i].UpperQuantile(draws.Uniform()),
                                    .. exceeding.Covariates.Select(column => column[i]),
                                ]
                        ),
                ])
        );
    }

    private double Value(Sector sector, double years) =>
        sector.Excesses.Length < FewestInSector ? double.NaN : sector.Mixture.Exceeded(peaks.Years / years);

    private (int[] Excesses, TailMixture Mixture) Mixture(Func<int, bool> holds)
    {
        var own = Kernels.IndicesWhere(tails.Length, i => holds(exceeding.Rows[i]));
        var body = Kernels.Pick(
            peaks.Values,
            Kernels.IndicesWhere(peaks.Values.Length, row => holds(row) && Array.BinarySearch(exceeding.Rows, row) < 0)
        );
        return (own, new(Kernels.Pick(exceeding.Thresholds, own), Kernels.Pick(tails, own), Sorting.Sort(body).Sorted));
    }

    private Margin MarginAbove(double level)
    {
        Observations Observe(SeaRecord any)
        {
            var found = Peaks.Of(any, request.Settings, []);
            var sample = Sample.FromValues(found.Values).Above(level);
            return new(sample, sample.Count / found.Years);
        }
        return new(
            peaks.Variable,
            Overall.Over(level),
            new(Sample.FromValues(peaks.Values).Above(level), Overall.Above(level) / peaks.Years),
            Counting.Storms,
            Observe
        );
    }
}
