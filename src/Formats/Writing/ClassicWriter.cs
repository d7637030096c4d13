using System.Buffers.Binary;

namespace Metocean.Formats;

/// <summary>The attributes of a variable or of a file, in the order in which they are written.</summary>
internal sealed class ClassicAttributes
{
    public OrderedDictionary<string, ClassicValues> ByName { get; } = [];

    /// <summary>Adds a text, unless it is empty.</summary>
    public ClassicAttributes With(string name, string text) =>
        text == "" ? this : With(name, ClassicValues.FromText(text));

    public ClassicAttributes With(string name, ClassicValues values)
    {
        ByName.Add(name, values);
        return this;
    }
}

/// <summary>A variable to write.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Dimensions">Its dimensions, none of them empty.</param>
/// <param name="Kind">Its type.</param>
/// <param name="Attributes">Its attributes.</param>
/// <param name="Blocks">Its values with the last dimension fastest, in blocks that are asked for one at a time.</param>
internal sealed record ClassicOutput(
    string Name,
    CdfDimension[] Dimensions,
    ClassicKind Kind,
    ClassicAttributes Attributes,
    IEnumerable<ClassicValues> Blocks
)
{
    /// <summary>The size of its values, without padding.</summary>
    public long Bytes =>
        Dimensions.Aggregate((long)ClassicType.FromNumber((int)Kind).Size, (bytes, each) => bytes * each.Length);
}

/// <summary>
/// Writes NetCDF-3 in its 64-bit offset form, after Unidata's file format specification. Every NetCDF library opens
/// it, and its bytes follow from its content alone. PureHDF writes HDF5, but not the dimensions of NetCDF-4.
/// </summary>
internal sealed class ClassicWriter
{
    private const int Alignment = ClassicHeaderReader.Alignment;
    private const int DimensionsTag = 10;
    private const int VariablesTag = 11;
    private const int AttributesTag = 12;

    private readonly Stream stream;

    private ClassicWriter(Stream stream) => this.stream = stream;

    /// <summary>Writes a file with the dimensions that these variables have.</summary>
    public static void Write(Stream stream, ClassicAttributes global, IReadOnlyList<ClassicOutput> variables)
    {
        // The header says where the values start, which is after itself; its length does not depend on that.
        var headerBytes = CreateHeader(global, variables, firstValue: 0).Length;
        stream.Write(CreateHeader(global, variables, headerBytes));
        foreach (var variable in variables)
        {
            long written = 0;
            foreach (var block in variable.Blocks)
            {
                stream.Write(block.Bytes);
                written += block.Bytes.Length;
            }
            if (written != variable.Bytes)
                throw new InvalidOperationException($"The values of {variable.Name} do not fill its dimensions.");
            stream.Write(new byte[PaddingAfter(written)]);
        }
    }

    private static int PaddingAfter(long bytes) => (int)((Alignment - bytes % Alignment) % Alignment);

    private static byte[] CreateHeader(
        ClassicAttributes global,
        IReadOnlyList<ClassicOutput> variables,
        long firstValue
    )
    {
        using var header = new MemoryStream();
        new ClassicWriter(header).WriteHeader(global, variables, firstValue);
        return header.ToArray();
    }

    private void WriteHeader(ClassicAttributes global, IReadOnlyList<ClassicOutput> variables, long firstValue)
    {
        const int Records = 0;
        stream.Write("CDF\u0002"u8);
        WriteNumber(Records);

        CdfDimension[] dimensions = [.. variables.SelectMany(variable => variable.Dimensions).Distinct()];
        BeginList(DimensionsTag, dimensions.Length);
        foreach (var dimension in dimensions)
        {
            WriteCounted(ClassicValues.FromText(dimension.Name));
            WriteNumber(dimension.Length);
        }
        WriteAttributes(global);

        BeginList(VariablesTag, variables.Count);
        var begin = firstValue;
        foreach (var variable in variables)
        {
            var paddedBytes = variable.Bytes + PaddingAfter(variable.Bytes);
            if (paddedBytes > uint.MaxValue)
                throw new IOException($"{variable.Name} exceeds the 4 GB that NetCDF-3 allows a variable");
            WriteCounted(ClassicValues.FromText(variable.Name));
            WriteNumber(variable.Dimensions.Length);
            foreach (var dimension in variable.Dimensions)
                WriteNumber(Array.IndexOf(dimensions, dimension));
            WriteAttributes(variable.Attributes);
            WriteNumber((int)variable.Kind);
            WriteNumber(paddedBytes);
            WriteOffset(begin);
            begin += paddedBytes;
        }
    }

    private void WriteAttributes(ClassicAttributes attributes)
    {
        BeginList(AttributesTag, attributes.ByName.Count);
        foreach (var (name, values) in attributes.ByName)
        {
            WriteCounted(ClassicValues.FromText(name));
            WriteNumber((int)values.Kind);
            WriteCounted(values);
        }
    }

    /// <summary>An empty list has no tag.</summary>
    private void BeginList(int tag, int count)
    {
        WriteNumber(count == 0 ? 0 : tag);
        WriteNumber(count);
    }

    private void WriteCounted(ClassicValues values)
    {
        WriteNumber(values.Count);
        stream.Write(values.Bytes);
        stream.Write(new byte[PaddingAfter(values.Bytes.Length)]);
    }

    private void WriteNumber(long number)
    {
        Span<byte> bytes = stackalloc byte[sizeof(uint)];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, checked((uint)number));
        stream.Write(bytes);
    }

    private void WriteOffset(long offset)
    {
        Span<byte> bytes = stackalloc byte[sizeof(long)];
        BinaryPrimitives.WriteInt64BigEndian(bytes, offset);
        stream.Write(bytes);
    }
}
