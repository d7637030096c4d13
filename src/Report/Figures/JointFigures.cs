namespace Metocean.Report;

/// <summary>The figures by which any joint model is judged.</summary>
internal static class JointFigures
{
    private const int SimulatedStates = 200_000;
    private const int FewestRowsToCompare = 100;
    private const int MostPairs = 3;

    /// <summary>The number of strips, across and up, in which the outermost observations are found.</summary>
    private const int RimStrips = 30;

    /// <summary>A line of constant density may leave outside at most this much of what the model describes.</summary>
    private const double MostOfTailOutside = 0.6;

    /// <summary>The share of the model outside each line of constant density.</summary>
    private static readonly double[] SharesOutside = [0.5, 0.1, 0.01, 1e-3, 1e-4];

    /// <summary>The model against the record, which holds the fit's variables and no missing values.</summary>
    public static IEnumerable<Figure> CreateFigures(FitOutcome fit, SeaRecord record)
    {
        if (fit.Fitted.Joint is { Dimension: 2 } joint)
            yield return PlotIsodensity(joint, record);
        if (record.Rows < FewestRowsToCompare)
            yield break;

        // A model that cannot be simulated has said why wherever that matters.
        if (fit.Fitted.Simulate(SimulatedStates, fit.Request.Seed).Failed(out var simulated, out _))
            yield break;
        foreach (var plane in Plane.OfEveryPair(record).Take(MostPairs))
        {
            yield return PlotSimulation(plane, simulated[plane.XIndex], simulated[plane.YIndex]);
            yield return PlotTailDependence(plane, simulated[plane.XIndex], simulated[plane.YIndex]);
        }
    }

    private static Figure PlotIsodensity(JointDistribution joint, SeaRecord record)
    {
        var plane = Plane.OfVariables(record);
        var rays = new Rays(joint, SharesOutside[^1], isDraft: true);
        var densities = rays.Tabulate(joint.LogDensity);
        List<Layer> layers = [plane.ObservedCloud()];
        foreach (var (i, share) in SharesOutside.Index())
        {
            if (share > MostOfTailOutside * joint.TailProbability)
                continue;
            if (HighestDensity.DrawForProbability(rays, densities, share, isDraft: true).Failed(out var contour, out _))
                continue;
            layers.Add(plane.ClosedLines(Show.Percent(share), contour.Parts, Ink.ForCurve(i)));
        }
        const string Caption =
            "Lines of constant density over the observations, each with the share of the model that lies outside it.";
        return plane.CreateFigure("isodensity", Caption, layers);
    }

    /// <summary>At most as many synthetic states as were observed, so that their reach can be compared.</summary>
    private static Figure PlotSimulation(Plane plane, double[] simulatedX, double[] simulatedY)
    {
        var count = Math.Min(plane.Record.Rows, simulatedX.Length);
        var cloud = new Layer(Mark.Cloud, "simulated", simulatedX[..count], simulatedY[..count]);
        var rimRows = FindOutermostRows(plane.X.Data, plane.Y.Data);
        var rim = plane.MarkRows(plane.Record, rimRows, Mark.Crosses, "outermost observed", Ink.Vermilion);
        var caption = $"{Show.Count(count)} synthetic states from the model, with the outermost observed ones.";
        return plane.CreateFigure($"simulated-{plane.X.Name}-{plane.Y.Name}", caption, [cloud, rim]);
    }

    private static Figure PlotTailDependence(Plane plane, double[] simulatedX, double[] simulatedY)
    {
        var observed = TailDependence.MeasureAtLevels(plane.X.Data, plane.Y.Data);
        var modelled = TailDependence.MeasureAtLevels(simulatedX, simulatedY);
        Layer[] layers =
        [
            Plots.Series(Mark.Points, "chi, observed", observed.Select(ChiPoint), Ink.Blue),
            Plots.Series(Mark.Line, "chi, model", modelled.Select(ChiPoint), Ink.Blue),
            Plots.Series(Mark.Crosses, "chi-bar, observed", observed.Select(ChiBarPoint), Ink.Vermilion),
            Plots.Series(Mark.Dashed, "chi-bar, model", modelled.Select(ChiBarPoint), Ink.Vermilion),
        ];
        var name = $"tail-dependence-{plane.X.Name}-{plane.Y.Name}";
        var caption =
            $"The tail dependence of {plane.X.Name} and {plane.Y.Name}. "
            + "If chi stays above 0 and chi-bar nears 1, their extremes come together; "
            + "if chi falls to 0, chi-bar shows the dependence that remains.";
        var levelAxis = new Axis("level: exceeded by one state in") { IsLog = true };
        return new Figure(name, caption, levelAxis, new Axis("chi and chi-bar"), layers);
    }

    private static (double X, double Y) ChiPoint(TailDependence level) => (1 / level.Exceedance, level.Chi);

    private static (double X, double Y) ChiBarPoint(TailDependence level) => (1 / level.Exceedance, level.ChiBar);

    /// <summary>The rows of the lowest and highest point in each of some strips across and up.</summary>
    private static int[] FindOutermostRows(double[] xs, double[] ys) =>
        [.. FindEndsOfStrips(xs, ys).Union(FindEndsOfStrips(ys, xs))];

    /// <summary>For each strip of <paramref name="along"/>, the rows that are lowest and highest across it.</summary>
    private static IEnumerable<int> FindEndsOfStrips(double[] along, double[] across)
    {
        const int NoRow = -1;
        var (_, low, _, high) = Kernels.Summarise(along);

        // Two entries for each strip. The highest value has a strip of its own.
        var ends = new int[2 * (RimStrips + 1)];
        Array.Fill(ends, NoRow);
        for (var row = 0; row < along.Length; row++)
        {
            var strip = (int)((along[row] - low) / (high - low) * RimStrips);
            var lowest = 2 * strip;
            var highest = lowest + 1;
            if (ends[lowest] == NoRow || across[row] < across[ends[lowest]])
                ends[lowest] = row;
            if (ends[highest] == NoRow || across[row] > across[ends[highest]])
                ends[highest] = row;
        }
        return ends.Where(row => row != NoRow);
    }
}
