namespace Metocean.Pipeline;

/// <summary>Pieces of figures that several models need.</summary>
internal static class Plots
{
    /// <summary>Ranks that show a sample on any probability scale: every one at the ends, and ever fewer towards the middle.</summary>
    public static int[] Ranks(int count, double spacing = 0.1)
    {
        if (count * spacing <= 15)
            return Kernels.IndicesWhere(count, _ => true);
        SortedSet<int> ranks = [];
        for (var i = 0; 2 * i < count; i += 1 + (int)(i * spacing))
            ranks.UnionWith([i, count - 1 - i]);
        return [.. ranks];
    }

    /// <summary>A point for each of a sample's <see cref="Ranks"/>, from its value and its probability of exceedance.</summary>
    public static Layer Ranked(
        Mark mark,
        string? label,
        Sample sample,
        Func<double, double, (double X, double Y)> point,
        double spacing = 0.1
    ) =>
        Series(
            mark,
            label,
            Ranks(sample.Count, spacing).Select(i => point(sample.Values[i], (sample.Count - i - 0.5) / sample.Count))
        );

    public static Layer Series(Mark mark, string? label, IEnumerable<(double X, double Y)> points, int colour = 0)
    {
        var all = points.ToArray();
        return new(mark, label, [.. all.Select(point => point.X)], [.. all.Select(point => point.Y)])
        {
            Colour = colour,
        };
    }

    public static Layer Curve(string? label, IEnumerable<double> xs, Func<double, double> y, int colour = 1) =>
        Series(Mark.Line, label, xs.Select(x => (x, y(x))), colour);

    /// <summary>The area between two curves.</summary>
    public static Layer Band(string? label, IEnumerable<(double X, double Lower, double Upper)> points, int colour = 1)
    {
        var all = points.Where(point => double.IsFinite(point.Upper - point.Lower)).ToArray();
        return Series(
            Mark.Area,
            label,
            all.Select(point => (point.X, point.Lower))
                .Concat(Enumerable.Reverse(all).Select(point => (point.X, point.Upper))),
            colour
        );
    }

    /// <summary>The line on which a perfect QQ plot lies.</summary>
    public static Layer Diagonal(double from, double to) =>
        Series(
            Mark.Dashed,
            "perfect fit",
            [(from - 9 * (to - from), from - 9 * (to - from)), (to + 9 * (to - from), to + 9 * (to - from))]
        ) with
        {
            IsGuide = true,
        };

    /// <summary>The outline of a histogram as a density, standing on <paramref name="floor"/>.</summary>
    public static Layer Histogram(Sample sample, double[] edges, double floor = 0) =>
        Series(
            Mark.Area,
            "observed",
            [
                (edges[0], floor),
                .. Enumerable
                    .Range(0, edges.Length - 1)
                    .SelectMany(i =>
                    {
                        var count =
                            sample.CountUpTo(Math.BitDecrement(edges[i + 1]))
                            - sample.CountUpTo(Math.BitDecrement(edges[i]));
                        var density = Math.Max(floor, count / (sample.Count * (edges[i + 1] - edges[i])));
                        return new[] { (edges[i], density), (edges[i + 1], density) };
                    }),
                (edges[^1], floor),
            ]
        );

    /// <summary>Edges of a round width that cover a range in about so many bins.</summary>
    public static double[] Edges(double min, double max, int bins)
    {
        var rough = max > min ? (max - min) / bins : 1;
        var unit = Math.Pow(10, Math.Floor(Math.Log10(rough)));
        var width =
            unit
            * (rough / unit) switch
            {
                <= 1.2 => 1,
                <= 2.8 => 2,
                <= 6.5 => 5,
                _ => 10,
            };
        var first = Math.Floor(min / width);
        return Kernels.Generate((int)(Math.Floor(max / width + 1e-9) - first) + 2, i =>
            (first + i) * width is var edge && unit is < 1 and > 1e-14
                ? Math.Round(edge, 1 - (int)Math.Log10(unit))
                : edge
        );
    }

    /// <summary>An axis of probabilities on a scale that is given as a function of the probability of exceedance.</summary>
    public static Axis Paper(Func<double, double> scale, params double[] probabilities) =>
        new("probability of a lower value")
        {
            Ticks = [.. probabilities.Select(p => (scale(1 - p), Show.Number(p, 7)))],
        };

    public static double NormalScale(double exceedance) => -Special.NormalQuantile(exceedance);

    public static Axis NormalPaper { get; } =
        Paper(NormalScale, 1e-4, 0.001, 0.01, 0.1, 0.5, 0.9, 0.99, 0.999, 0.9999, 0.99999);

    /// <summary>Which of two variables goes across and which up. Wave height goes up, by convention.</summary>
    public static (int X, int Y) Orient(IReadOnlyList<Variable> variables, int first = 0, int second = 1) =>
        variables[first].Quantity == Quantity.WaveHeight && variables[second].Quantity != Quantity.WaveHeight
            ? (second, first)
            : (first, second);

    public static IEnumerable<(int X, int Y)> Pairs(IReadOnlyList<Variable> variables) =>
        from first in Enumerable.Range(0, variables.Count)
        from second in Enumerable.Range(first + 1, variables.Count - first - 1)
        select Orient(variables, first, second);

    /// <summary>Closed curves as one layer.</summary>
    public static Layer Rings(
        Mark mark,
        string? label,
        IEnumerable<IReadOnlyList<double[]>> parts,
        (int X, int Y) axes,
        int colour
    ) =>
        Series(
            mark,
            label,
            parts.SelectMany(ring =>
                ring.Append(ring[0]).Select(point => (point[axes.X], point[axes.Y])).Append((double.NaN, double.NaN))
            ),
            colour
        );
}
