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
/// The places of a NetCDF file: a regular or curved grid, a list of stations, or a single point. Its axes are the
/// dimensions of latitude and longitude, and a cell is a place's flat index along them.
/// </summary>
internal sealed class CdfSpace
{
    private const double MostCells = 2e7;
    private const int CoordinateDecimals = 5;

    private readonly CdfVariable? latitude;
    private readonly CdfVariable? longitude;
    private readonly string[] axes;
    private readonly int[] shape;

    /// <summary>Finds the coordinates among a file's variables, and reads them.</summary>
    public CdfSpace(IReadOnlyList<CdfVariable> variables, string timeDimension)
    {
        latitude = FindCoordinate(variables, "latitude", "lat", "degrees_north");
        longitude = FindCoordinate(variables, "longitude", "lon", "degrees_east");
        var used = DimensionsOf(latitude).Concat(DimensionsOf(longitude));
        CdfDimension[] dimensions = [.. used.Where(dimension => dimension.Name != timeDimension).Distinct()];
        axes = Array.ConvertAll(dimensions, dimension => dimension.Name);
        shape = Array.ConvertAll(dimensions, dimension => dimension.Length);
        if (latitude is not null && longitude is not null)
            Places = ReadPlaces(latitude, longitude);
    }

    /// <summary>The place of each cell; null for a file without coordinates, which has one cell.</summary>
    public GeoPoint[]? Places { get; }

    /// <summary>The box of all cells.</summary>
    public CellBox WholeBox => new(new int[shape.Length], shape);

    /// <summary>False for a place whose latitude or longitude is missing.</summary>
    public static bool IsLocated(GeoPoint place) => double.IsFinite(place.Latitude + place.Longitude);

    /// <summary>True for the latitude and the longitude.</summary>
    public bool IsCoordinate(CdfVariable variable) => variable == latitude || variable == longitude;

    /// <summary>The index of a dimension among the axes of space, or -1.</summary>
    public int AxisOf(string dimension) => Array.IndexOf(axes, dimension);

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

    /// <summary>The first variable with a coordinate's name, or with its units and a dimension of its own.</summary>
    private static CdfVariable? FindCoordinate(
        IEnumerable<CdfVariable> variables,
        string name,
        string shortName,
        string units
    )
    {
        foreach (var variable in variables.Where(each => each.Shape.Length <= 2))
        {
            var ownName = variable.Name.ToLowerInvariant();
            var hasName = ownName == name || ownName == shortName;
            var hasStandardName = variable.TextAttribute(CdfAttributes.StandardName) == name;
            var isOwnDimension = variable.Dimensions is [var only] && only == variable.Name;
            if (hasName || hasStandardName || (isOwnDimension && variable.Units == units))
                return variable;
        }
        return null;
    }

    private static IEnumerable<CdfDimension> DimensionsOf(CdfVariable? variable) =>
        variable?.Dimensions.Zip(variable.Shape, (name, length) => new CdfDimension(name, length)) ?? [];

    private GeoPoint[] ReadPlaces(CdfVariable northward, CdfVariable eastward)
    {
        var latitudes = northward.ReadAll();
        var longitudes = eastward.ReadAll();
        var cells = Shapes.CountWithoutOverflow(shape);
        if (cells is < 1 or > MostCells || latitudes.Length * longitudes.Length == 0)
            throw new InvalidDataException("its grid is empty or too large");

        var places = new GeoPoint[(int)cells];
        for (var cell = 0; cell < places.Length; cell++)
        {
            var indices = Shapes.ToIndices(cell, shape);
            places[cell] = new(
                CoordinateAt(indices, northward, latitudes),
                CoordinateAt(indices, eastward, longitudes)
            );
        }
        return places;
    }

    /// <summary>A moored buoy may give its position at every time; the first stands for all.</summary>
    private double CoordinateAt(int[] indices, CdfVariable coordinate, double[] values)
    {
        var flat = 0;
        for (var own = 0; own < coordinate.Dimensions.Length; own++)
        {
            var axis = AxisOf(coordinate.Dimensions[own]);
            var index = axis < 0 ? 0 : indices[axis];
            flat = flat * coordinate.Shape[own] + index;
        }
        return Math.Round(values[flat], CoordinateDecimals);
    }
}
