namespace Metocean.Plugins.Hierarchical;

/// <summary>The figures of one conditional level.</summary>
internal sealed class LevelFigures(LevelView view)
{
    private const int IntervalsPerPaper = 6;
    private const int PointsPerLine = 40;

    /// <summary>Each dependence, the intervals on probability paper, and the steepness where there is one.</summary>
    public IEnumerable<Figure> ListFigures()
    {
        foreach (var dependence in view.Level.Dependences)
            yield return view.Given.Length > 1 ? PlotAgainstDependence(dependence) : PlotAlongX(dependence);

        if (view.Intervals.Count > 0)
            yield return PlotOnNormalPaper(ChooseIntervals());

        if (view.FindSeaState() is { } waves)
            yield return PlotSteepness(waves);
    }

    /// <summary>As many intervals as one figure holds, evenly spread from the lowest to the highest.</summary>
    private IntervalFit[] ChooseIntervals()
    {
        var last = view.Intervals.Count - 1;
        var indices = Enumerable.Range(0, IntervalsPerPaper).Select(step => step * last / (IntervalsPerPaper - 1));
        return [.. indices.Distinct().Select(index => view.Intervals[index])];
    }

    /// <summary>A parameter's estimates and its curve, against the one given variable.</summary>
    private Figure PlotAlongX(Dependence dependence)
    {
        var name = view.Level.SlotNames[dependence.Slot];
        var i = view.Level.ParameterIndex(dependence);
        var curve = Plots.Curve("dependence", view.SpaceCurvePoints(), x => view.Link.ParametersAt([x])[i]);
        var estimates = view.Intervals.Select(interval => (interval.At[0], interval.Estimates[i]));
        var points = Plots.Series(Mark.Points, "intervals", estimates);

        var subject = $"{name} of {view.Described.Name}";
        var caption =
            $"{subject} in each interval, with {view.Level.ShowEquation(dependence)}. "
            + "Beyond the last point the curve is extrapolated.";
        return new($"{view.Own.Name}-{name}", caption, Plots.AxisFor(view.X), new(subject), [curve, points]);
    }

    /// <summary>With several given variables, a parameter's estimates against the values of its formula.</summary>
    private Figure PlotAgainstDependence(Dependence dependence)
    {
        var name = view.Level.SlotNames[dependence.Slot];
        var i = view.Level.ParameterIndex(dependence);
        var pairs = view.Intervals.Select(each => (view.Link.ParametersAt(each.At)[i], each.Estimates[i]));
        var points = Plots.Series(Mark.Points, "intervals", pairs);
        var diagonal = Plots.Diagonal(points.Y.Min(), points.Y.Max());
        return new(
            $"{view.Own.Name}-{name}",
            $"{name} of {view.Described.Name} in each interval, against {view.Level.ShowEquation(dependence)}.",
            new($"{name} from the dependence"),
            new($"{name} in the interval"),
            [diagonal, points]
        );
    }

    /// <summary>The observations and the model in a few intervals, each in its own colour.</summary>
    private Figure PlotOnNormalPaper(IntervalFit[] intervals)
    {
        List<Layer> layers = [];
        foreach (var (index, interval) in intervals.Index())
        {
            var colour = index + 1;
            layers.Add(PlotObservations(interval.Fit.Sample, colour));
            layers.Add(PlotModel(interval, colour));
        }

        var givenNames = Show.List(view.Given.Select(variable => variable.Name));
        var caption =
            $"{view.Described.Name} within intervals of {givenNames}: the observations as points, "
            + "and as a line the model at the interval's centre.";
        var name = $"{view.Own.Name}-intervals-1";
        return new(name, caption, new(view.Described.Title), Plots.NormalPaper, layers);
    }

    private static Layer PlotObservations(Sample sample, int colour)
    {
        var points = Plots.Ranked(Mark.Points, null, sample, (x, q) => (x, Plots.NormalScale(q)), spacing: 0.5);
        return points with { Colour = colour };
    }

    /// <summary>The model in an interval, between the plotting positions of its lowest and highest values.</summary>
    private Layer PlotModel(IntervalFit interval, int colour)
    {
        var model = view.Link.FamilyMemberAt(interval.At);
        var reach = Plots.NormalScale(0.5 / interval.Fit.Sample.Count);
        var normalValues = Kernels.EvenlySpaced(-1, 1, PointsPerLine).Select(share => share * reach);
        var line = normalValues.Select(u => (model?.FromNormal(u) ?? double.NaN, u));

        var where = view.Given.Select((variable, k) => $"{variable.Name} {variable.FormatValue(interval.At[k])}");
        return Plots.Series(Mark.Line, Show.List(where), line, colour);
    }

    /// <summary>The steepness of the observed sea states and of the model's median period.</summary>
    private Figure PlotSteepness(HeightAndPeriod waves)
    {
        var heights = view.X.Values.ToArray();
        var observed = Kernels.Generate(heights.Length, row => waves.Steepness(heights[row], view.Own.Values[row]));
        var curvePoints = view.SpaceCurvePoints();
        var median = Plots.Curve("median of the model", curvePoints, x => waves.Steepness(x, view.MedianAt(x)));

        List<Layer> layers = [new(Mark.Cloud, "observed", heights, observed), median];
        if (view.Own.Quantity == Quantity.ZeroCrossingPeriod)
        {
            var limit = Plots.Curve("breaking limit, 1/15", curvePoints, _ => HeightAndPeriod.BreakingLimit, colour: 0);
            layers.Add(limit with { Mark = Mark.Dashed });
        }

        var caption =
            $"The steepness 2π·{view.X.Name}/(g·{view.Own.Name}²) of the observed sea states, and the model's median.";
        return new($"{view.Own.Name}-steepness", caption, Plots.AxisFor(view.X), new("steepness"), layers);
    }
}
