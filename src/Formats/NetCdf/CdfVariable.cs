using System.Globalization;

namespace Metocean.Formats;

/// <summary>Reads the stored numbers of a block, given its start and size, with the last dimension fastest.</summary>
internal delegate double[] BlockReader(int[] start, int[] count);

/// <summary>A dimension of a NetCDF file.</summary>
internal sealed record CdfDimension(string Name, int Length)
{
    /// <summary>The lengths of some dimensions.</summary>
    public static int[] ShapeOf(CdfDimension[] dimensions) => Array.ConvertAll(dimensions, each => each.Length);
}

/// <summary>The numbers of an attribute, with the type in which they are stored.</summary>
internal sealed record CdfNumbers(TypeCode Type, double[] Values)
{
    /// <summary>The numbers, with spaces between them.</summary>
    public string Text => string.Join(' ', Values.Select(value => value.ToString(CultureInfo.InvariantCulture)));
}

/// <summary>A numeric variable of a NetCDF file.</summary>
/// <param name="Name">Its name, after those of the groups that hold it, as in waves/hs.</param>
/// <param name="Dimensions">The names of its dimensions.</param>
/// <param name="Shape">Their lengths.</param>
/// <param name="Attributes">Its attributes, each a string or <see cref="CdfNumbers"/>.</param>
/// <param name="Type">The type in which it is stored.</param>
/// <param name="ReadStored">Reads its numbers as they are stored.</param>
internal sealed record CdfVariable(
    string Name,
    string[] Dimensions,
    int[] Shape,
    IReadOnlyDictionary<string, object> Attributes,
    TypeCode Type,
    BlockReader ReadStored
)
{
    private const int MostValuesInBlock = 4 * Limits.Rows;

    /// <summary>The size of the blocks in which it is stored; null if it is stored in one piece.</summary>
    public int[]? Chunk { get; init; }

    /// <summary>True if reading gives the stored numbers, for the caller to unpack later.</summary>
    public bool StaysPacked { get; init; }

    public string Units => TextAttribute(CdfAttributes.Units);

    public string StandardName => TextAttribute(CdfAttributes.StandardName);

    /// <summary>The lengths that are written, where it stops short of an unlimited dimension; else null.</summary>
    public int[]? WrittenShape { get; init; }

    /// <summary>Its dimensions with their lengths.</summary>
    public CdfDimension[] NamedShape => [.. Dimensions.Zip(Shape, (name, length) => new CdfDimension(name, length))];

    /// <summary>The path of its group with a closing slash; empty at the root.</summary>
    public string Group => Name[..(Name.LastIndexOf('/') + 1)];

    /// <summary>Its name within its group.</summary>
    public string LocalName => Name[Group.Length..];

    /// <summary>True for what CF calls a coordinate variable.</summary>
    public bool IsOwnDimension => Dimensions is [var only] && only == Name;

    /// <summary>True if its units count from a date.</summary>
    public bool HoldsTimes => TimeUnits.CountsFromDate(Units);

    /// <summary>True if it stands in another variable's group or above it (CF 2.7).</summary>
    public bool IsInScopeOf(CdfVariable other) => other.Group.StartsWith(Group, StringComparison.Ordinal);

    /// <summary>The words of an attribute that is a list.</summary>
    public string[] WordsIn(string attribute) =>
        TextAttribute(attribute).Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>True if an attribute names another variable.</summary>
    public bool Lists(string attribute, CdfVariable other) =>
        WordsIn(attribute).Any(word => word == other.LocalName || word.TrimStart('/') == other.Name);

    /// <summary>The text of an attribute; empty if it has none.</summary>
    public string TextAttribute(string name) => Attributes.GetValueOrDefault(name) as string ?? "";

    /// <summary>The numbers of an attribute, even if they are written as text; empty if it has none.</summary>
    public double[] NumberAttribute(string name)
    {
        if (Attributes.GetValueOrDefault(name) is CdfNumbers numbers)
            return numbers.Values;
        return [.. WordsIn(name).Select(word => Numbers.ParseOrNaN(word)).Where(double.IsFinite)];
    }

    /// <summary>All its attributes, with numbers written out.</summary>
    public Dictionary<string, string> AttributesAsText() =>
        Attributes.ToDictionary(each => each.Key, each => (each.Value as CdfNumbers)?.Text ?? (string)each.Value);

    /// <summary>The length of a chunk along a dimension; null if it has no chunks or not that dimension.</summary>
    public int? ChunkAlong(string dimension)
    {
        var axis = Array.IndexOf(Dimensions, dimension);
        return axis < 0 ? null : Chunk?[axis];
    }

    /// <summary>All its physical values.</summary>
    public double[] ReadAll() => ReadBlock(new int[Shape.Length], Shape);

    /// <summary>
    /// The physical values within some ranges, in their order with the last fastest. Values repeat along a range that
    /// the variable lacks, and the first index is read along a dimension that has no range.
    /// </summary>
    public double[] ReadRanges(CdfRange[] ranges)
    {
        var start = new int[Shape.Length];
        var count = Array.ConvertAll(Shape, _ => 1);
        var ownAxes = Array.ConvertAll(ranges, range => Array.IndexOf(Dimensions, range.Dimension));
        foreach (var (range, axis) in ranges.Zip(ownAxes))
        {
            if (axis < 0)
                continue;
            start[axis] = range.Start;
            count[axis] = range.Count;
        }
        var wanted = Array.ConvertAll(ranges, range => range.Count);
        RequireBoundedSize(wanted);
        var values = ReadBlock(start, count);
        var isInOrder = values.Length == Shapes.CountElements(wanted) && ownAxes.SequenceEqual(ownAxes.Order());
        if (isInOrder)
            return values;
        var strides = Array.ConvertAll(ownAxes, axis => axis < 0 ? 0 : Shapes.CountElements(count.AsSpan(axis + 1)));
        return Shapes.Gather(values, wanted, strides);
    }

    /// <summary>A block in physical values, with NaN for missing ones and those that were never written.</summary>
    private double[] ReadBlock(int[] start, int[] count)
    {
        RequireBoundedSize(count);
        var stored = WrittenShape ?? Shape;
        int[] written = [.. count.Select((length, axis) => Math.Clamp(stored[axis] - start[axis], 0, length))];
        var values = written.Contains(0) ? [] : ReadStored(start, written);
        if (!StaysPacked)
            new CdfPacking(this).Unpack(values);
        return written.SequenceEqual(count) ? values : Shapes.Pad(values, written, count);
    }

    private void RequireBoundedSize(int[] count)
    {
        if (Shapes.CountWithoutOverflow(count) > MostValuesInBlock)
            throw new InvalidDataException($"the variable {Name} is too large");
    }
}
