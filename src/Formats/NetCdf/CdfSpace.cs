namespace Metocean.Formats;

/// <summary>A box of cells.</summary>
/// <param name="Corner">Its first index along each axis of space.</param>
/// <param name="Size">Its length along each.</param>
internal sealed record CellBox(int[] Corner, int[] Size)
{
    public int Cells => Shapes.CountElements(Size);
}

/// <summary>Some cells, with the smallest box around them.</summary>
/// <param name="Box">The box.</param>
/// <param name="Wanted">The flat indices of the cells within the box, in rising order.</param>
internal sealed record CellSelection(CellBox Box, int[] Wanted);

/// <summary>
/// The places of a regular, curved or unstructured grid, a list of stations, or a single point. A cell is a place's
/// flat index along the axes.
/// </summary>
internal sealed class CdfSpace
{
    private const double MostCells = 2e7;
    private const int CoordinateDecimals = 5;

    private readonly CdfFrame frame;
    private readonly string[] axes;
    private readonly int[] shape;

    public CdfSpace(CdfFrame frame)
    {
        this.frame = frame;
        axes = Array.ConvertAll(frame.Axes, axis => axis.Name);
        shape = CdfDimension.ShapeOf(frame.Axes);
    }

    /// <summary>The place of a cell that has no coordinates.</summary>
    public static GeoPoint Nowhere { get; } = new(double.NaN, double.NaN);

    /// <summary>The place of each cell.</summary>
    public GeoPoint[] Places => field ??= ReadPlaces();

    /// <summary>The box of all cells.</summary>
    public CellBox WholeBox => new(new int[shape.Length], shape);

    /// <summary>False for a place whose latitude or longitude is missing.</summary>
    public static bool IsLocated(GeoPoint place) => double.IsFinite(place.Latitude + place.Longitude);

    /// <summary>A place without the noise of single precision. A latitude beyond the poles is a missing code.</summary>
    public static GeoPoint ToPlace(double latitude, double longitude) =>
        Math.Abs(latitude) > 90
            ? Nowhere
            : new(Math.Round(latitude, CoordinateDecimals), Math.Round(longitude, CoordinateDecimals));

    /// <summary>What to read along each axis for a box.</summary>
    public CdfRange[] RangesOf(CellBox box) =>
        [.. axes.Select((axis, index) => new CdfRange(axis, box.Corner[index], box.Size[index]))];

    /// <summary>The box of a single cell.</summary>
    public CellBox BoxOf(int cell) => new(Shapes.ToIndices(cell, shape), Array.ConvertAll(shape, _ => 1));

    /// <summary>A number that the cells of one tile share. A tile is a column of a variable's chunks.</summary>
    public int TileOf(CdfVariable variable, int cell)
    {
        var indices = Shapes.ToIndices(cell, shape);
        for (var axis = 0; axis < axes.Length; axis++)
            indices[axis] /= variable.ChunkAlong(axes[axis]) ?? int.MaxValue;
        return Shapes.ToFlatIndex(indices, shape);
    }

    /// <summary>Puts a box around cells that are given in rising order.</summary>
    public CellSelection SelectCells(int[] cells)
    {
        var positions = Array.ConvertAll(cells, cell => Shapes.ToIndices(cell, shape));
        var corner = new int[shape.Length];
        var size = new int[shape.Length];
        for (var axis = 0; axis < shape.Length; axis++)
        {
            corner[axis] = positions.Min(indices => indices[axis]);
            foreach (var indices in positions)
                indices[axis] -= corner[axis];
            size[axis] = positions.Max(indices => indices[axis]) + 1;
        }
        var wanted = Array.ConvertAll(positions, indices => Shapes.ToFlatIndex(indices, size));
        return new(new(corner, size), wanted);
    }

    /// <summary>Stations may give their positions at every time; the first stands for all.</summary>
    private GeoPoint[] ReadPlaces()
    {
        var cells = Shapes.CountWithoutOverflow(shape);
        if (cells < 1)
            throw new InvalidDataException("its grid is empty");
        if (cells > MostCells)
        {
            var cause = $"a grid of more than {Show.Count((long)MostCells)} points is not supported.";
            throw new RefusalException(Problem.Input("too-large", cause, "Cut the file to the area of the site."));
        }
        if (frame is not { Latitude: { } latitude, Longitude: { } longitude })
            return [.. Enumerable.Repeat(Nowhere, (int)cells)];

        var ranges = CdfRange.AllOf(frame.GatheredCells is null ? frame.Axes : frame.FullGrid);
        GeoPoint[] places = [.. latitude.ReadRanges(ranges).Zip(longitude.ReadRanges(ranges), ToPlace)];
        if (frame.GatheredCells is not { } list)
            return places;
        var indices = list.ReadRanges(CdfRange.AllOf(frame.Axes));
        return Array.ConvertAll(indices, index => index >= 0 && index < places.Length ? places[(int)index] : Nowhere);
    }
}
