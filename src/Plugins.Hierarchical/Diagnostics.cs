namespace Metocean.Plugins.Hierarchical;

/// <summary>The tables and figures of one conditional level.</summary>
internal sealed class Diagnostics(FittedLevel fitted, SeaRecord record)
{
    private const int IntervalsPerFigure = 6,
        MostFigures = 4;
    private readonly Level level = fitted.Level;
    private readonly Variable[] given = [.. fitted.Level.Parents.Select(parent => record.Variables[parent])];
    private readonly Variable own = record[fitted.Level.Variable];

    /// <summary>The given variable from nearly zero to half again as far as the intervals, to show how the curves extrapolate.</summary>
    private double[] Reach =>
        Kernels.EvenlySpaced(
            Math.Min(fitted.Intervals[0].At[0], given[0].Sample.Min),
            Math.Max(given[0].Sample.Max, 1.5 * fitted.Intervals[^1].At[0]),
            120
        );

    /// <summary>The steepness, if this level is a period given the wave height alone.</summary>
    private SeaState? Waves =>
        given.Length == 1 && SeaState.FindIn([given[0], own]) is { Height: 0 } state ? state : null;

    public IEnumerable<Table> Tables()
    {
        int[] shown = [.. level.Dependences.Select(dependence => dependence.Slot - level.FirstParameter).Order()];
        yield return new(
            $"{own.Name}-intervals",
            $"{fitted.Described.Name} by interval: {level.Family.Name} with {string.Join(" and ", level.Dependences.Select(dependence => $"{level.Slots[dependence.Slot]} = {dependence.Text}"))}, where x is {given[0].Name}",
            [
                .. given.Select(variable => variable.Label),
                "count",
                .. shown.SelectMany(i =>
                    new[] { level.Family.Parameters[i].Name, $"{level.Family.Parameters[i].Name} on curve" }
                ),
            ],
            [
                .. fitted.Intervals.Select(interval =>
                    (object?[])
                        [
                            .. interval.At.Cast<object?>(),
                            interval.Fit.Sample.Count,
                            .. shown.SelectMany(i =>
                                new object?[] { interval.Fit.Parameters[i], fitted.Link.ParametersAt(interval.At)[i] }
                            ),
                        ]
                ),
            ]
        );
        if (given.Length != 1)
            yield break;
        double[] points = [.. Plots.Edges(0, Reach[^1], 8).Skip(1)];
        if (Waves is { } waves)
        {
            yield return new(
                $"{own.Name}-reading",
                $"The physical reading: the median {own.Name}, and its steepness",
                [given[0].Label, $"median {own.Label}", "median steepness"],
                [.. points.Select(x => new object?[] { x, Median(x), waves.Steepness(x, Median(x)) })]
            );
        }
        else if (given[0].Quantity == Quantity.WindSpeed && own.Quantity == Quantity.WaveHeight)
        {
            // What the median has at zero wind is swell or old sea, and is no part of the growth.
            double Growth(double x) =>
                Math.Log((Median(1.001 * x) - Median(0)) / (Median(x / 1.001) - Median(0))) / Math.Log(1.001 * 1.001);
            yield return new(
                $"{own.Name}-reading",
                $"The physical reading: the median {own.Name}, and the power of the wind with which it grows above its value in a calm (1 in a fetch-limited sea, 2 in a fully developed one)",
                [given[0].Label, $"median {own.Label}", "growth exponent"],
                [.. points.Select(x => new object?[] { x, Median(x), Growth(x) })]
            );
        }
    }

    public IEnumerable<Figure> Figures()
    {
        foreach (var dependence in level.Dependences)
            yield return Curve(dependence);
        var shown = Enumerable
            .Range(0, fitted.Intervals.Count)
            .Where(i => i % (1 + (fitted.Intervals.Count - 1) / (IntervalsPerFigure * MostFigures)) == 0)
            .Select(i => fitted.Intervals[i]);
        foreach (var (index, intervals) in shown.Chunk(IntervalsPerFigure).Index())
            yield return Paper(index + 1, intervals);
        if (Waves is { } waves)
            yield return Steepness(waves);
    }

    private Figure Curve(Dependence dependence)
    {
        var (name, i) = (level.Slots[dependence.Slot], dependence.Slot - level.FirstParameter);
        if (given.Length > 1)
        {
            var points = Plots.Series(
                Mark.Points,
                "intervals",
                fitted.Intervals.Select(interval =>
                    (fitted.Link.ParametersAt(interval.At)[i], interval.Fit.Parameters[i])
                )
            );
            return new(
                $"{own.Name}-{name}",
                $"{name} of {fitted.Described.Name} in each interval, against {name} = {dependence.Text}.",
                new($"{name} from the dependence"),
                new($"{name} in the interval"),
                [Plots.Diagonal(points.Y.Min(), points.Y.Max()), points]
            );
        }
        return new(
            $"{own.Name}-{name}",
            $"{name} of {fitted.Described.Name} in each interval, with {name} = {dependence.Text}. Beyond the last point the curve is extrapolated.",
            new(given[0].Title),
            new($"{name} of {fitted.Described.Name}"),
            [
                Plots.Curve("dependence", Reach, x => fitted.Link.ParametersAt([x])[i]),
                Plots.Series(
                    Mark.Points,
                    "intervals",
                    fitted.Intervals.Select(interval => (interval.At[0], interval.Fit.Parameters[i]))
                ),
            ]
        );
    }

    private Figure Paper(int number, IntervalFit[] intervals) =>
        new(
            $"{own.Name}-intervals-{number}",
            $"{fitted.Described.Name} within intervals of {Show.List(given.Select(variable => variable.Name))}: the observations as points, and as a line the model at the interval's centre.",
            new(fitted.Described.Title),
            Plots.NormalPaper,
            [
                .. intervals.SelectMany(
                    (interval, i) =>
                        new[]
                        {
                            Plots.Ranked(
                                Mark.Points,
                                null,
                                interval.Fit.Sample,
                                (x, q) => (x, Plots.NormalScale(q)),
                                0.5
                            ) with
                            {
                                Colour = i + 1,
                            },
                            Plots.Series(
                                Mark.Line,
                                Show.List(
                                    given.Select(
                                        (variable, k) => $"{variable.Name} {variable.FormatValue(interval.At[k])}"
                                    )
                                ),
                                Kernels
                                    .EvenlySpaced(-1, 1, 40)
                                    .Select(share => share * Plots.NormalScale(0.5 / interval.Fit.Sample.Count))
                                    .Select(u => (fitted.Link.Member(interval.At)?.FromNormal(u) ?? double.NaN, u)),
                                i + 1
                            ),
                        }
                ),
            ]
        );

    private Figure Steepness(SeaState waves) =>
        new(
            $"{own.Name}-steepness",
            $"The steepness 2π·{given[0].Name}/(g·{own.Name}²) of the observed sea states, and the model's median.",
            new(given[0].Title),
            new("steepness"),
            [
                new(
                    Mark.Cloud,
                    "observed",
                    given[0].Data,
                    Kernels.Generate(record.Rows, row => waves.Steepness(given[0].Data[row], own.Data[row]))
                ),
                Plots.Curve("median of the model", Reach, x => waves.Steepness(x, Median(x))),
                .. own.Quantity == Quantity.ZeroCrossingPeriod
                    ?
                    [
                        Plots.Curve("breaking limit, 1/15", Reach, _ => SeaState.BreakingLimit, 0) with
                        {
                            Mark = Mark.Dashed,
                        },
                    ]
                    : Array.Empty<Layer>(),
            ]
        );

    private double Median(double x) => fitted.Link.At([x])?.FromNormal(0) ?? double.NaN;
}
