using System.Globalization;

namespace Metocean.Formats;

/// <summary>Reads the stored numbers of a block, given its start and size, with the last dimension fastest.</summary>
internal delegate double[] BlockReader(int[] start, int[] count);

/// <summary>A dimension of a NetCDF file.</summary>
internal sealed record CdfDimension(string Name, int Length);

/// <summary>The numbers of an attribute, with the type in which they are stored.</summary>
internal sealed record CdfNumbers(TypeCode Type, double[] Values)
{
    /// <summary>The numbers, with spaces between them.</summary>
    public string Text => string.Join(' ', Values.Select(value => value.ToString(CultureInfo.InvariantCulture)));
}

/// <summary>A numeric variable of a NetCDF file.</summary>
/// <param name="Name">Its name.</param>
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

    public string Units => TextAttribute(CdfAttributes.Units);

    /// <summary>True if its units count from a date.</summary>
    public bool HoldsTimes => Units.Contains(SerialTime.Since, StringComparison.Ordinal);

    /// <summary>The text of an attribute; empty if it has none.</summary>
    public string TextAttribute(string name) => Attributes.GetValueOrDefault(name) as string ?? "";

    /// <summary>The numbers of an attribute; empty if it has none.</summary>
    public double[] NumberAttribute(string name) => (Attributes.GetValueOrDefault(name) as CdfNumbers)?.Values ?? [];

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

    /// <summary>A block in physical values, with NaN for missing ones.</summary>
    public double[] ReadBlock(int[] start, int[] count)
    {
        if (Shapes.CountWithoutOverflow(count) > MostValuesInBlock)
            throw new InvalidDataException($"the variable {Name} is too large");
        var values = count.Contains(0) ? [] : ReadStored(start, count);
        new CdfPacking(this).Unpack(values);
        return values;
    }
}
