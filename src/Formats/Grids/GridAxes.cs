namespace Metocean.Formats;

/// <summary>The axes of a grid, land included. Both are empty unless it is one of latitude by longitude.</summary>
internal sealed record GridAxes(double[] Latitudes, double[] Longitudes)
{
    /// <summary>Those of a curved or unstructured grid, or of stations.</summary>
    public static GridAxes None { get; } = new([], []);

    /// <summary>The axes of a file, rounded as the places of its cells are.</summary>
    public static GridAxes FromFrame(CdfFrame frame)
    {
        if (frame is not { Latitude.Dimensions: [var rows], Longitude.Dimensions: [var columns] })
            return None;
        var spaceDimensions = frame.GatheredCells is null ? frame.Axes : frame.FullGrid;
        bool IsOfSpace(string name) => spaceDimensions.Any(dimension => dimension.Name == name);
        if (rows == columns || !IsOfSpace(rows) || !IsOfSpace(columns))
            return None;
        var latitudes = Array.ConvertAll(frame.Latitude.ReadAll(), degrees => CdfSpace.ToPlace(degrees, 0).Latitude);
        var longitudes = Array.ConvertAll(frame.Longitude.ReadAll(), degrees => CdfSpace.ToPlace(0, degrees).Longitude);
        return IsCoordinate(latitudes) && IsCoordinate(longitudes) ? new(latitudes, longitudes) : None;
    }

    /// <summary>
    /// Where each point lies in a map with the longitude fastest; null unless each has a cell of its own.
    /// </summary>
    public int[]? FindCells(IReadOnlyList<GeoPoint> points)
    {
        var rows = Latitudes.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        var columns = Longitudes.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        if (!points.All(point => rows.ContainsKey(point.Latitude) && columns.ContainsKey(point.Longitude)))
            return null;
        int[] cells = [.. points.Select(point => rows[point.Latitude] * Longitudes.Length + columns[point.Longitude])];
        return cells.Distinct().Count() == cells.Length ? cells : null;
    }

    /// <summary>CF asks that a coordinate has no gaps, and rises or falls throughout.</summary>
    private static bool IsCoordinate(double[] values)
    {
        double[] steps = [.. values.Zip(values.Skip(1), (earlier, later) => later - earlier)];
        return values.All(double.IsFinite) && (steps.All(step => step > 0) || steps.All(step => step < 0));
    }
}
