namespace Metocean.Pipeline;

/// <summary>Pieces of figures that several models need.</summary>
public static class Plots
{
    /// <summary>A sample is shown whole while its count times the spacing is at most this.</summary>
    private const int ShownWhole = 15;

    /// <summary>
    /// A guide reaches this many times its range beyond each end, so that it crosses the whole figure.
    /// </summary>
    private const int GuideReach = 9;

    /// <summary>
    /// An axis of probabilities on which a normal distribution is a straight line; see <see cref="NormalScale"/>.
    /// </summary>
    public static Axis NormalPaper { get; } =
        ProbabilityAxis(NormalScale, 1e-4, 0.001, 0.01, 0.1, 0.5, 0.9, 0.99, 0.999, 0.9999, 0.99999);

    /// <summary>The position on <see cref="NormalPaper"/> of a probability of exceedance.</summary>
    public static double NormalScale(double exceedance) => -Special.NormalQuantile(exceedance);

    /// <summary>The axis of a variable: its title, and for a direction the points of the compass.</summary>
    public static Axis AxisFor(Variable variable) => new(variable.Title) { Ticks = CompassTicks.ForVariable(variable) };

    /// <summary>A layer through these points.</summary>
    public static Layer Series(Mark mark, string? label, IEnumerable<(double X, double Y)> points, int colour = 0)
    {
        var all = points.ToArray();
        return new(mark, label, [.. all.Select(point => point.X)], [.. all.Select(point => point.Y)])
        {
            Colour = colour,
        };
    }

    /// <summary>The line of a function.</summary>
    public static Layer Curve(string? label, IEnumerable<double> xs, Func<double, double> y, int colour = 1) =>
        Series(Mark.Line, label, xs.Select(x => (x, y(x))), colour);

    /// <summary>The area between two curves, where both are finite.</summary>
    public static Layer Band(string? label, IEnumerable<(double X, double Lower, double Upper)> points, int colour = 1)
    {
        var finite = points.Where(point => double.IsFinite(point.Upper - point.Lower)).ToArray();
        var lowerEdge = finite.Select(point => (point.X, point.Lower));
        var upperEdgeBack = Enumerable.Reverse(finite).Select(point => (point.X, point.Upper));
        return Series(Mark.Area, label, lowerEdge.Concat(upperEdgeBack), colour);
    }

    /// <summary>
    /// Points that show a sample on any probability scale, each from a value and its probability of exceedance. All
    /// are shown at the ends, and ever fewer towards the middle, the more so the greater the spacing.
    /// </summary>
    public static Layer Ranked(
        Mark mark,
        string? label,
        Sample sample,
        Func<double, double, (double X, double Y)> point,
        double spacing = 0.1
    )
    {
        double ExceedanceOf(int rank) => (sample.Count - rank - 0.5) / sample.Count;

        return Series(
            mark,
            label,
            ShownRanks(sample.Count, spacing).Select(rank => point(sample.Values[rank], ExceedanceOf(rank)))
        );
    }

    /// <summary>The line on which a perfect QQ plot lies.</summary>
    public static Layer Diagonal(double from, double to)
    {
        var low = from - GuideReach * (to - from);
        var high = to + GuideReach * (to - from);
        return Series(Mark.Dashed, "perfect fit", [(low, low), (high, high)]) with { IsGuide = true };
    }

    /// <summary>Edges of a round width that cover a range in about so many bins.</summary>
    public static double[] RoundEdges(double min, double max, int bins)
    {
        var roughWidth = max > min ? (max - min) / bins : 1;
        var powerOfTen = Math.Pow(10, Math.Floor(Math.Log10(roughWidth)));
        var width = powerOfTen * RoundDigit(roughWidth / powerOfTen);
        var first = Math.Floor(min / width);
        var count = (int)(Math.Floor(max / width + 1e-9) - first) + 2;
        var edges = Kernels.Generate(count, i => (first + i) * width);

        // Multiples of a tenth are not exact in binary.
        var needsRounding = powerOfTen is < 1 and > 1e-14;
        return needsRounding ? Kernels.Map(edges, edge => Math.Round(edge, 1 - (int)Math.Log10(powerOfTen))) : edges;
    }

    /// <summary>The ranks that <see cref="Ranked"/> shows.</summary>
    internal static int[] ShownRanks(int count, double spacing = 0.1)
    {
        if (count * spacing <= ShownWhole)
            return [.. Enumerable.Range(0, count)];
        SortedSet<int> ranks = [];
        for (var fromEnd = 0; 2 * fromEnd < count; fromEnd += 1 + (int)(fromEnd * spacing))
            ranks.UnionWith([fromEnd, count - 1 - fromEnd]);
        return [.. ranks];
    }

    /// <summary>The outline of a histogram as a density, standing on <paramref name="floor"/>.</summary>
    internal static Layer Histogram(Sample sample, double[] edges, double floor = 0)
    {
        int CountBelow(double edge) => sample.CountUpTo(Math.BitDecrement(edge));

        List<(double X, double Y)> outline = [(edges[0], floor)];
        for (var bin = 0; bin < edges.Length - 1; bin++)
        {
            var count = CountBelow(edges[bin + 1]) - CountBelow(edges[bin]);
            var density = Math.Max(floor, count / (sample.Count * (edges[bin + 1] - edges[bin])));
            outline.Add((edges[bin], density));
            outline.Add((edges[bin + 1], density));
        }
        outline.Add((edges[^1], floor));
        return Series(Mark.Area, "observed", outline);
    }

    /// <summary>
    /// An axis of probabilities on a scale that is given as a function of the probability of exceedance.
    /// </summary>
    internal static Axis ProbabilityAxis(Func<double, double> scale, params double[] probabilities) =>
        new("probability of a lower value")
        {
            Ticks = [.. probabilities.Select(p => (scale(1 - p), Show.Number(p, 7)))],
        };

    /// <summary>Which of two variables goes across and which up. Wave height goes up, by convention.</summary>
    internal static (int X, int Y) OrientAxes(IReadOnlyList<Variable> variables, int first = 0, int second = 1)
    {
        bool IsHeight(int i) => variables[i].Quantity == Quantity.WaveHeight;

        return IsHeight(first) && !IsHeight(second) ? (second, first) : (first, second);
    }

    /// <summary>The axes of every pair of variables.</summary>
    internal static IEnumerable<(int X, int Y)> AxisPairs(IReadOnlyList<Variable> variables) =>
        from first in Enumerable.Range(0, variables.Count)
        from second in Enumerable.Range(first + 1, variables.Count - first - 1)
        select OrientAxes(variables, first, second);

    /// <summary>Closed curves as one layer, with a break after each.</summary>
    internal static Layer Rings(
        Mark mark,
        string? label,
        IEnumerable<IReadOnlyList<double[]>> parts,
        (int X, int Y) axes,
        int colour
    )
    {
        List<(double X, double Y)> points = [];
        foreach (var ring in parts)
        {
            points.AddRange(ring.Append(ring[0]).Select(point => (point[axes.X], point[axes.Y])));
            points.Add((double.NaN, double.NaN));
        }
        return Series(mark, label, points, colour);
    }

    private static int RoundDigit(double digit) =>
        digit switch
        {
            <= 1.2 => 1,
            <= 2.8 => 2,
            <= 6.5 => 5,
            _ => 10,
        };
}
