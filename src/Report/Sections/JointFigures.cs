namespace Metocean.Report;

/// <summary>The figures by which any joint model is judged.</summary>
internal static class JointFigures
{
    private const int Simulated = 200_000;
    private static readonly double[] Outside = [0.5, 0.1, 0.01, 1e-3, 1e-4];

    public static IEnumerable<Figure> Of(FitOutcome fit, SeaRecord record)
    {
        if (fit.Fitted.Joint is { Dimension: 2 } joint)
            yield return Isodensity(joint, record);
        // A model that cannot be simulated has said why wherever that matters.
        if (record.Rows < 100 || fit.Fitted.Simulate(Simulated, fit.Request.Seed).Failed(out var simulated, out _))
            yield break;
        foreach (var axes in Plots.Pairs(record.Variables).Take(3))
        {
            Variable x = record.Variables[axes.X],
                y = record.Variables[axes.Y];
            var (count, rim) = (Math.Min(record.Rows, simulated[0].Length), Rim(x.Data, y.Data));
            yield return new(
                $"simulated-{x.Name}-{y.Name}",
                $"{Show.Count(count)} synthetic states from the model, with the outermost observed ones.",
                new(x.Title),
                new(y.Title),
                [
                    new(Mark.Cloud, "simulated", simulated[axes.X][..count], simulated[axes.Y][..count]),
                    new(Mark.Crosses, "outermost observed", rim.X, rim.Y) { Colour = 2 },
                ]
            );
            TailDependence[] observed = TailDependence.Of(x.Data, y.Data),
                modelled = TailDependence.Of(simulated[axes.X], simulated[axes.Y]);
            Layer Line(
                Mark mark,
                string label,
                TailDependence[] points,
                Func<TailDependence, double> measure,
                int colour
            ) => Plots.Series(mark, label, points.Select(point => (1 / point.Exceedance, measure(point))), colour);
            yield return new(
                $"tail-dependence-{x.Name}-{y.Name}",
                $"The tail dependence of {x.Name} and {y.Name}. If chi stays above 0 and chi-bar nears 1, their extremes come together; if chi falls to 0, chi-bar shows the dependence that remains.",
                new("level: exceeded by one state in") { IsLog = true },
                new("chi and chi-bar"),
                [
                    Line(Mark.Points, "chi, observed", observed, point => point.Chi, 1),
                    Line(Mark.Line, "chi, model", modelled, point => point.Chi, 1),
                    Line(Mark.Crosses, "chi-bar, observed", observed, point => point.ChiBar, 2),
                    Line(Mark.Dashed, "chi-bar, model", modelled, point => point.ChiBar, 2),
                ]
            );
        }
    }

    private static Figure Isodensity(JointDistribution joint, SeaRecord record)
    {
        var (axes, rays) = (Plots.Orient(record.Variables), new Rays(joint, Outside[^1], isDraft: true));
        var densities = rays.Table(joint.LogDensity);
        return new(
            "isodensity",
            "Lines of constant density over the observations, each with the share of the model that lies outside it.",
            new(record.Variables[axes.X].Title),
            new(record.Variables[axes.Y].Title),
            [
                ContourSection.Cloud(record, axes),
                .. Outside.SelectMany(
                    (share, i) =>
                        share > 0.6 * joint.TailProbability
                        || HighestDensity.At(rays, densities, share, isDraft: true).Failed(out var contour, out _)
                            ? []
                            : new[] { Plots.Rings(Mark.Line, Show.Percent(share), contour.Parts, axes, i + 1) }
                ),
            ]
        );
    }

    /// <summary>The lowest and highest point in each of some strips across and up.</summary>
    private static (double[] X, double[] Y) Rim(double[] xs, double[] ys)
    {
        const int Strips = 30;
        static int[] Ends(double[] along, double[] across)
        {
            var ((_, low, _, high), ends) = (Kernels.Summarise(along), Enumerable.Repeat(-1, 2 * Strips + 2).ToArray());
            for (var row = 0; row < along.Length; row++)
            {
                var at = 2 * (int)((along[row] - low) / (high - low) * Strips);
                if (ends[at] < 0 || across[row] < across[ends[at]])
                    ends[at] = row;
                if (ends[at + 1] < 0 || across[row] > across[ends[at + 1]])
                    ends[at + 1] = row;
            }
            return ends;
        }
        int[] rows = [.. Ends(xs, ys).Union(Ends(ys, xs)).Where(row => row >= 0)];
        return (Kernels.Pick(xs, rows), Kernels.Pick(ys, rows));
    }
}
