namespace Metocean.Pipeline;

/// <summary>The bootstrap of one contour: the spread of each variable's highest value and, for two variables, an inner and an outer curve.</summary>
internal sealed record ContourBand(BootstrapRun Run, Spread[] Highest, double[][]? Lower, double[][]? Upper);

/// <summary>Confidence bands, as the spread of the distance to the contour along lines from the middle of the record.</summary>
internal static class ContourBands
{
    private const int Lines = 240;

    public static Fin<(ContourBand?[] Bands, Notice[] Warnings)> Of(
        Study study,
        ContourSet set,
        Func<int, Lazy<Resample>, Work, Fin<Contour[]>> redraw
    )
    {
        var dimension = set.Variables.Count;
        double[] centre = [.. set.Variables.Select(variable => variable.Sample.Quantile(0.5))];
        double[][][] lines =
        [
            .. set.Curves.Select(curve =>
                dimension > 2
                    ? []
                    : Polygons
                        .EvenlyAlong(curve.Contour.Parts[0], Lines)
                        .Select(point => new[] { point[0] - centre[0], point[1] - centre[1] })
                        .ToArray()
            ),
        ];
        double[] Measure(Contour contour, int k)
        {
            double[] Centred(int i) => [.. contour.Parts[0].Select(point => point[i] - centre[i])];
            double[] xs = Centred(0),
                ys = Centred(1);
            return
            [
                .. Enumerable.Range(0, dimension).Select(i => contour.Points.Max(point => point[i])),
                .. lines[k].Select(line => Crossing(xs, ys, line[0], line[1])),
            ];
        }

        return Bootstrap
            .Over(study, set.Request.Record, set.Subject, (i, resample, work) =>
                redraw(i, resample, work).Map(contours => contours.Select(Measure).ToArray())
            )
            .Map(done =>
            {
                var replicates = done.Results.OfType<double[][]>().ToArray();
                ContourBand? Band(ContourOutcome curve, int k)
                {
                    if (!done.Run.IsUsable)
                        return null;
                    Spread[] spreads =
                    [
                        .. Measure(curve.Contour, k)
                            .Select(
                                (estimate, j) =>
                                    Spread.FromReplicates(
                                        estimate,
                                        [.. replicates.Select(each => each[k][j])],
                                        done.Run.Level,
                                        done.Run.Blocks
                                    )
                            ),
                    ];
                    // The band must not take a positive variable below zero.
                    double[][]? Curve(Func<Spread, double> reach) =>
                        dimension > 2
                            ? null
                            :
                            [
                                .. lines[k]
                                    .Zip(spreads[dimension..], (line, spread) =>
                                        Kernels.Generate(2, i =>
                                            Math.Max(
                                                centre[i] + Math.Max(0, reach(spread)) * line[i],
                                                centre[i] + line[i] >= 0 && set.Variables[i].Sample.Min >= 0
                                                    ? 0
                                                    : double.MinValue
                                            )
                                        )
                                    )
                                    .Where(point => double.IsFinite(point[0] + point[1])),
                            ];
                    return new(
                        done.Run,
                        spreads[..dimension],
                        Curve(spread => spread.Lower),
                        Curve(spread => spread.Upper)
                    );
                }
                return (set.Curves.Select(Band).ToArray(), done.Warnings);
            });
    }

    /// <summary>How far along the line from the origin to (x, y) a curve crosses it, where 1 is the line's own end; of several crossings, the one nearest to that.</summary>
    private static double Crossing(double[] xs, double[] ys, double x, double y)
    {
        double best = double.NaN,
            before = xs[^1] * y - ys[^1] * x;
        for (int i = 0, j = xs.Length - 1; i < xs.Length; j = i++)
        {
            var side = xs[i] * y - ys[i] * x;
            if (side > 0 != before > 0)
            {
                var share = before / (before - side);
                var along =
                    (double.Lerp(xs[j], xs[i], share) * x + double.Lerp(ys[j], ys[i], share) * y) / (x * x + y * y);
                if (along > 0 && !(Math.Abs(best - 1) < Math.Abs(along - 1)))
                    best = along;
            }
            before = side;
        }
        return best;
    }
}
