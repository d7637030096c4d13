namespace Metocean.Plugins.Spar;

/// <summary>The figures of a PPL fit. Along one covariate, the others are held where the highest peaks come from.</summary>
internal sealed class PplFigures(FittedPpl fit, double[] held)
{
    public IEnumerable<double> Tracked() => Profile.Tracked(Profiles());

    public IEnumerable<Figure> All(Spread[] tracked) =>
        [
            .. fit.Covariates.Select(Density),
            .. Profile.Figures(Profiles(), tracked),
            .. fit.Tail.Curves.Select(curve => curve.Figure()),
            .. fit
                .Sectors.Where(sector => sector.Excesses.Length >= 10)
                .GroupBy(sector => sector.Covariate)
                .SelectMany(same =>
                    same.Chunk(4).Select((sectors, i) => Tails(fit.Covariates[same.Key].Variable.Name, i + 1, sectors))
                ),
        ];

    /// <summary>The covariates of the peak that is most typical of the highest twentieth: the one nearest to the others.</summary>
    public static double[] Stormiest(Peaks peaks, Covariate[] covariates)
    {
        double[][] top =
        [
            .. Sorting
                .Sort(peaks.Values)
                .Rows.TakeLast(Math.Clamp(peaks.Values.Length / 20, 1, 200))
                .Select(row => peaks.Covariates.Select(column => column[row]).ToArray()),
        ];
        double Distance(double[] a, double[] b) =>
            covariates
                .Select(
                    (each, k) =>
                        Math.Abs(a[k] - b[k]) is var gap && each.Period is { } period
                            ? Math.Min(gap, period - gap) / each.Degree
                            : gap / each.Degree
                )
                .Sum();
        return top.OrderBy(point => top.Sum(other => Distance(point, other))).First();
    }

    private static double[] Range(Covariate covariate) =>
        Kernels.EvenlySpaced(
            covariate.Period is null ? covariate.Variable.Sample.Min : 0,
            covariate.Period ?? covariate.Variable.Sample.Max,
            Profile.Points
        );

    private IEnumerable<Profile> Profiles() =>
        fit.Covariates.SelectMany(
            (covariate, k) =>
            {
                var (name, along, range, variable) = (
                    covariate.Variable.Name,
                    new Axis(covariate.Variable.Title),
                    Range(covariate),
                    fit.Peaks.Variable
                );
                var others =
                    fit.Covariates.Length == 1
                        ? ""
                        : $", at {Show.List(fit.Covariates.Index().Where(each => each.Index != k).Select(each => $"{each.Item.Variable.Name} {Show.Number(held[each.Index], 3)}"))}";
                double[] Point(double x) => [.. held[..k], x, .. held[(k + 1)..]];
                return (IEnumerable<Profile>)
                    [
                        new(
                            $"{name}-threshold",
                            $"The threshold against {name}{others}, over all peaks, with the 0.99 quantile.",
                            along,
                            new(variable.Title),
                            range,
                            x => fit.Threshold(Point(x))
                        )
                        {
                            Behind = () =>
                                [
                                    new(Mark.Cloud, "peaks", fit.Peaks.Covariates[k], fit.Peaks.Values),
                                    Plots.Curve("0.99 quantile", range, x => fit.Quantile(Point(x), 0.99), 2),
                                ],
                        },
                        new(
                            $"{name}-scale",
                            $"The tail's scale against {name}{others}.",
                            along,
                            new($"scale, {variable.Label}"),
                            range,
                            x => fit.Tail.Surface.At(Point(x)).Scale
                        ),
                        .. !fit.Tail.Surface.HasVaryingShape
                            ? []
                            : new[]
                            {
                                new Profile(
                                    $"{name}-shape",
                                    $"The tail's shape against {name}{others}.",
                                    along,
                                    new("shape"),
                                    range,
                                    x => fit.Tail.Surface.At(Point(x)).Shape
                                ),
                            },
                    ];
            }
        );

    /// <summary>A Gaussian kernel estimate, wrapped around a period.</summary>
    private Figure Density(Covariate covariate, int k)
    {
        var (values, range) = (fit.Peaks.Covariates[k], Range(covariate));
        var width = 40 * covariate.Degree * Math.Pow(values.Length, -0.2);
        double Gap(double a, double b) =>
            covariate.Period is { } period ? Kernels.Wrap(a - b + period / 2, period) - period / 2 : a - b;
        return new(
            $"{covariate.Variable.Name}-density",
            $"How the peaks are spread over {covariate.Variable.Name}.",
            new(covariate.Variable.Title),
            new("probability density"),
            [
                Plots.Histogram(
                    Sample.FromValues(values),
                    Kernels.EvenlySpaced(range[0], Math.BitIncrement(range[^1]), 37)
                ),
                Plots.Curve("kernel estimate", range, x =>
                    values.Average(value => Math.Exp(-0.5 * Math.Pow(Gap(x, value) / width, 2)))
                    / (width * Math.Sqrt(Math.Tau))
                ),
            ]
        );
    }

    private Figure Tails(string name, int number, Sector[] sectors) =>
        new(
            $"{name}-tails-{number}",
            $"The tail in sectors of {name}: the peaks above the threshold as points, and the model as a line.",
            new("return period (years)") { IsLog = true },
            new(fit.Peaks.Variable.Title),
            [
                .. sectors.SelectMany(
                    (sector, i) =>
                        new[]
                        {
                            Plots.Ranked(
                                Mark.Points,
                                null,
                                Sample.FromValues(
                                    Kernels.Pick(fit.Peaks.Values, Kernels.Pick(fit.Exceeding.Rows, sector.Excesses))
                                ),
                                (x, q) => (fit.Peaks.Years / (q * sector.Excesses.Length), x),
                                0.2
                            ) with
                            {
                                Colour = i + 1,
                            },
                            Plots.Curve(
                                sector.Name,
                                Kernels
                                    .EvenlySpaced(
                                        Math.Log(1.1 * fit.Peaks.Years / sector.Excesses.Length),
                                        Math.Log(10 * fit.Peaks.Years),
                                        30
                                    )
                                    .Select(Math.Exp),
                                years => sector.Mixture.Exceeded(fit.Peaks.Years / years),
                                i + 1
                            ),
                        }
                ),
            ]
        );
}
