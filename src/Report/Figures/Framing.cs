namespace Metocean.Report;

/// <summary>Keeps a runaway curve from setting the axes of a figure. The caption then says how far it goes.</summary>
internal static class Framing
{
    /// <summary>A runaway is followed beyond the other layers by this share of their range.</summary>
    private const double FollowedShare = 0.25;

    /// <summary>The figure, cut at the sides if a layer goes below <paramref name="low"/> or above the high.</summary>
    public static Figure ConfineAcross(Figure figure, Variable variable, double low, double high)
    {
        var (axis, remark) = Confine(figure.X, ListExtents(figure, layer => layer.X), variable, new(low, high));
        return figure with { X = axis, Caption = figure.Caption + remark };
    }

    /// <summary>The same for the bottom and the top.</summary>
    public static Figure ConfineUpwards(Figure figure, Variable variable, double low, double high)
    {
        var (axis, remark) = Confine(figure.Y, ListExtents(figure, layer => layer.Y), variable, new(low, high));
        return figure with { Y = axis, Caption = figure.Caption + remark };
    }

    /// <summary>The highest finite value of a layer; negative infinity if it has none.</summary>
    public static double TopOf(Layer layer) => FindExtent(layer.Y).High;

    private static (Axis Axis, string Remark) Confine(Axis axis, Extent[] extents, Variable variable, Extent tolerated)
    {
        var sound = Array.FindAll(extents, extent => extent.Low >= tolerated.Low && extent.High <= tolerated.High);
        if (sound.Length == 0 || sound.Length == extents.Length)
            return (axis, "");
        var followed = FollowedShare * (sound.Max(extent => extent.High) - sound.Min(extent => extent.Low));
        if (followed <= 0)
            return (axis, "");

        List<string> reaches = [];
        var lowest = extents.Min(extent => extent.Low);
        var floor = extents.Select(extent => extent.Low).Where(low => low >= tolerated.Low).Min() - followed;
        if (lowest < Math.Min(floor, tolerated.Low))
        {
            axis = axis with { Floor = floor };
            reaches.Add(variable.FormatValue(lowest));
        }
        var highest = extents.Max(extent => extent.High);
        var ceiling = extents.Select(extent => extent.High).Where(high => high <= tolerated.High).Max() + followed;
        if (highest > Math.Max(ceiling, tolerated.High))
        {
            axis = axis with { Ceiling = ceiling };
            reaches.Add(variable.FormatValue(highest));
        }
        if (reaches.Count == 0)
            return (axis, "");
        return (axis, $" The axis is cut short: off the figure, {variable.Name} reaches {Show.List(reaches)}.");
    }

    private static Extent[] ListExtents(Figure figure, Func<Layer, IReadOnlyList<double>> coordinates) =>
        [
            .. from layer in figure.Layers
            where !layer.IsGuide
            let extent = FindExtent(coordinates(layer))
            where extent.Low <= extent.High
            select extent,
        ];

    private static Extent FindExtent(IReadOnlyList<double> values)
    {
        var low = double.PositiveInfinity;
        var high = double.NegativeInfinity;
        foreach (var value in values.Where(double.IsFinite))
        {
            low = Math.Min(low, value);
            high = Math.Max(high, value);
        }
        return new(low, high);
    }

    private sealed record Extent(double Low, double High);
}
