namespace Metocean.Formats;

/// <summary>An open NetCDF file of either kind.</summary>
internal sealed record CdfFile(IReadOnlyList<CdfVariable> Variables, IDisposable Handle)
{
    public static bool Matches(Input input) =>
        input.Head is [(byte)'C', (byte)'D', (byte)'F', 1 or 2 or 5, ..] or [0x89, (byte)'H', (byte)'D', (byte)'F', ..];

    public static CdfFile Open(Input input) =>
        input.Head is [0x89, ..] ? Hdf5Reader.Open(input) : ClassicReader.Open(input);
}

/// <summary>A numeric variable of a NetCDF file.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Dimensions">The names of its dimensions.</param>
/// <param name="Shape">Their lengths.</param>
/// <param name="Attributes">Its attributes, each a string or <see cref="CdfNumbers"/>.</param>
/// <param name="Type">The type in which it is stored.</param>
/// <param name="ReadRaw">Reads the stored numbers of a block, given its start and size, with the last dimension running fastest.</param>
internal sealed record CdfVariable(
    string Name,
    string[] Dimensions,
    int[] Shape,
    IReadOnlyDictionary<string, object> Attributes,
    TypeCode Type,
    Func<int[], int[], double[]> ReadRaw
)
{
    /// <summary>The size of the blocks in which it is stored; null if it is stored in one piece.</summary>
    public int[]? Chunk { get; init; }

    public string Text(string attribute) => Attributes.GetValueOrDefault(attribute) as string ?? "";

    public double[] ReadAll() => Read(new int[Shape.Length], Shape);

    /// <summary>A block in physical values, with NaN for what the CF conventions (section 2.5.1 and 8.1) mark as missing.</summary>
    public double[] Read(int[] start, int[] count)
    {
        if (count.Aggregate(1.0, (product, length) => product * length) > 4 * Limits.Rows)
            throw new InvalidDataException($"the variable {Name} is too large");
        var values = count.Contains(0) ? [] : ReadRaw(start, count);
        double scale = Numbers("scale_factor").FirstOrDefault(1),
            offset = Numbers("add_offset").FirstOrDefault(0);
        var unwritten = Type switch
        {
            TypeCode.Int16 => -32767,
            TypeCode.UInt16 => 65535,
            TypeCode.Int32 => -2147483647,
            TypeCode.Single or TypeCode.Double => 9.969209968386869e36,
            _ => double.NaN,
        };
        // A code of another type than the variable is compared as the variable would store it.
        double[] codes =
        [
            .. Numbers("_FillValue")
                .DefaultIfEmpty(unwritten)
                .Concat(Numbers("missing_value"))
                .Select(code => Type == TypeCode.Single ? (float)code : code),
        ];
        var range = Numbers("valid_range") is [var least, var most]
            ? (least, most)
            : (
                Numbers("valid_min").FirstOrDefault(double.MinValue),
                Numbers("valid_max").FirstOrDefault(double.MaxValue)
            );
        var wrap =
            Text("_Unsigned") == "true"
                ? Type switch
                {
                    TypeCode.SByte => 256,
                    TypeCode.Int16 => 65536,
                    _ => 0,
                }
                : 0;
        // The valid range of a packed variable should be in stored numbers. Where its type says otherwise, it is in physical ones.
        var isPhysical =
            Type < TypeCode.Single
            && Attributes.Any(each =>
                each.Key.StartsWith("valid_", StringComparison.Ordinal)
                && each.Value is CdfNumbers { Type: TypeCode.Single or TypeCode.Double }
            );
        for (var i = 0; i < values.Length; i++)
        {
            var stored = values[i] < 0 ? values[i] + wrap : values[i];
            var (physical, judged) = (stored * scale + offset, isPhysical ? stored * scale + offset : stored);
            values[i] =
                Array.IndexOf(codes, values[i]) < 0
                && judged >= range.Item1
                && judged <= range.Item2
                && double.IsFinite(physical)
                    ? physical
                    : double.NaN;
        }
        return values;
    }

    private double[] Numbers(string attribute) => (Attributes.GetValueOrDefault(attribute) as CdfNumbers)?.Values ?? [];
}

internal sealed record CdfNumbers(TypeCode Type, double[] Values);
