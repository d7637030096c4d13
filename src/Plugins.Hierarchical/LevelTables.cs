namespace Metocean.Plugins.Hierarchical;

/// <summary>The tables of one conditional level.</summary>
internal sealed class LevelTables(LevelView view)
{
    /// <summary>About how many rows a physical reading has.</summary>
    private const int ReadingRows = 8;

    /// <summary>The ratio between the points of the central difference that gives a growth exponent.</summary>
    private const double GrowthStep = 1.001;

    /// <summary>The estimates by interval, and a physical reading where the variables have one.</summary>
    public IEnumerable<Table> ListTables()
    {
        yield return TabulateIntervals();
        if (view.Given.Length != 1)
            yield break;

        double[] points = [.. Plots.RoundEdges(0, view.SpaceCurvePoints()[^1], ReadingRows).Skip(1)];
        if (view.FindSeaState() is { } waves)
            yield return TabulateSteepness(points, waves);
        else if (view.X.Quantity == Quantity.WindSpeed && view.Own.Quantity == Quantity.WaveHeight)
            yield return TabulateGrowth(points);
    }

    /// <summary>Each varying parameter as estimated in each interval, beside the value of its curve.</summary>
    private Table TabulateIntervals()
    {
        var level = view.Level;
        var equations = string.Join(" and ", level.Dependences.Select(level.ShowEquation));
        var caption =
            $"{view.Described.Name} by interval: {level.Family.Name} with {equations}, where x is {view.X.Name}";

        int[] varying = [.. level.Dependences.Select(level.ParameterIndex).Order()];
        List<string> columns = [.. view.Given.Select(variable => variable.Label), "count"];
        foreach (var name in varying.Select(i => level.Family.Parameters[i].Name))
            columns.AddRange(name, $"{name} on curve");

        var rows = view.Intervals.Select(interval => ListIntervalCells(interval, varying));
        return new($"{view.Own.Name}-intervals", caption, columns, [.. rows]);
    }

    private object?[] ListIntervalCells(IntervalFit interval, int[] varying)
    {
        var onCurves = view.Link.ParametersAt(interval.At);
        List<object?> cells = [.. interval.At.Cast<object?>(), interval.Fit.Sample.Count];
        foreach (var i in varying)
            cells.AddRange(interval.Estimates[i], onCurves[i]);
        return [.. cells];
    }

    private Table TabulateSteepness(double[] heights, HeightAndPeriod waves) =>
        TabulateReading(heights, "its steepness", "median steepness", x => waves.Steepness(x, view.MedianAt(x)));

    private Table TabulateGrowth(double[] speeds)
    {
        const string Meaning =
            "the power of the wind with which it grows above its value in a calm "
            + "(1 in a fetch-limited sea, 2 in a fully developed one)";
        return TabulateReading(speeds, Meaning, "growth exponent", GrowthExponent);
    }

    /// <summary>The median at some values of x, with one more column that reads it physically.</summary>
    private Table TabulateReading(double[] points, string meaning, string heading, Func<double, double> reading)
    {
        var caption = $"The physical reading: the median {view.Own.Name}, and {meaning}";
        string[] columns = [view.X.Label, $"median {view.Own.Label}", heading];
        var rows = points.Select(x => new object?[] { x, view.MedianAt(x), reading(x) });
        return new($"{view.Own.Name}-reading", caption, columns, [.. rows]);
    }

    /// <summary>The slope of the median wave height against the wind speed, both on logarithmic scales.</summary>
    private double GrowthExponent(double speed)
    {
        // What the median has at zero wind is swell or old sea, and is no part of the growth.
        var calm = view.MedianAt(0);
        var above = view.MedianAt(GrowthStep * speed) - calm;
        var below = view.MedianAt(speed / GrowthStep) - calm;
        return Math.Log(above / below) / Math.Log(GrowthStep * GrowthStep);
    }
}
