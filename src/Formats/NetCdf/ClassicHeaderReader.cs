using System.Buffers.Binary;
using System.Text;

namespace Metocean.Formats;

/// <summary>The header of a NetCDF-3 file.</summary>
/// <param name="Records">The length of the unlimited dimension, or <see cref="Streaming"/>.</param>
/// <param name="Variables">All its variables, those with text included.</param>
internal sealed record ClassicHeader(long Records, ClassicVariable[] Variables)
{
    /// <summary>Says that the number of records follows from the length of the file.</summary>
    public const long Streaming = -1;
}

/// <summary>A variable as the header of a NetCDF-3 file declares it.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Dimensions">Its dimensions, of which the unlimited one has length 0.</param>
/// <param name="Attributes">Its attributes, each a string or <see cref="CdfNumbers"/>.</param>
/// <param name="Type">The type of its values.</param>
/// <param name="Begin">Where in the file its values start.</param>
internal sealed record ClassicVariable(
    string Name,
    CdfDimension[] Dimensions,
    Dictionary<string, object> Attributes,
    ClassicType Type,
    long Begin
)
{
    /// <summary>True if it grows along the unlimited dimension, by one slice in each record.</summary>
    public bool IsInRecords => Dimensions is [{ Length: 0 }, ..];

    /// <summary>The bytes of its values, or of those in one record.</summary>
    public double Bytes => Dimensions.Aggregate((double)Type.Size, (bytes, each) => bytes * Math.Max(1, each.Length));
}

/// <summary>Reads the header of a NetCDF-3 file, by the grammar of Unidata's file format specification.</summary>
internal sealed class ClassicHeaderReader(Stream stream)
{
    /// <summary>Names, values and the slices within a record are padded to a multiple of this many bytes.</summary>
    public const int Alignment = 4;

    private const int ClassicVersion = 1;
    private const int LongDataVersion = 5;

    // What a header that is not damaged stays within.
    private const int MostListItems = 100_000;
    private const int MostDimensions = 32;
    private const int MostNameBytes = 4096;
    private const int MostAttributeBytes = 1 << 26;

    private readonly long fileLength = stream.Length;
    private int version;

    /// <summary>Reads the header from the start of the stream.</summary>
    public ClassicHeader ReadHeader()
    {
        var magic = ReadBytes(4);
        version = magic[3];
        var records = ReadSize();
        var dimensions = ReadList(ReadDimension);
        // The global attributes are not used.
        ReadAttributes();
        var variables = ReadList(() => ReadVariable(dimensions));
        return new(records, variables);
    }

    private static T[] Repeat<T>(int count, Func<T> readItem)
    {
        var items = new T[count];
        for (var index = 0; index < count; index++)
            items[index] = readItem();
        return items;
    }

    private CdfDimension ReadDimension()
    {
        var name = ReadName();
        return new(name, ReadCount(int.MaxValue));
    }

    private ClassicVariable ReadVariable(CdfDimension[] known)
    {
        var name = ReadName();
        var rank = ReadCount(MostDimensions);
        var dimensions = Repeat(rank, () => known[ReadCount(known.Length - 1)]);
        var attributes = ReadAttributes();
        var type = ClassicType.FromNumber(ReadInt32());
        // The stated size is not used, since it follows from the dimensions.
        ReadSize();
        var begin = version > ClassicVersion ? ReadInt64() : ReadInt32();
        return new(name, dimensions, attributes, type, begin);
    }

    /// <summary>Reads a list of attributes. Of two with one name, the first counts.</summary>
    private Dictionary<string, object> ReadAttributes()
    {
        Dictionary<string, object> attributes = [];
        var count = ReadListLength();
        for (var index = 0; index < count; index++)
        {
            var name = ReadName();
            attributes.TryAdd(name, ReadAttributeValue());
        }
        return attributes;
    }

    private object ReadAttributeValue()
    {
        var type = ClassicType.FromNumber(ReadInt32());
        var count = ReadCount(int.MaxValue);
        var bytes = ReadBytes((long)count * type.Size);
        if (type.IsText)
            return Encoding.UTF8.GetString(bytes).TrimEnd('\0');
        var values = new double[count];
        type.Decode(bytes, values);
        return new CdfNumbers(type.Code, values);
    }

    private T[] ReadList<T>(Func<T> readItem) => Repeat(ReadListLength(), readItem);

    /// <summary>Passes the tag that says what a list holds, and reads its length.</summary>
    private int ReadListLength()
    {
        ReadInt32();
        return ReadCount(MostListItems);
    }

    private string ReadName()
    {
        var length = ReadCount(MostNameBytes);
        return Encoding.UTF8.GetString(ReadBytes(length));
    }

    private int ReadCount(int most)
    {
        var count = ReadSize();
        if (count < 0 || count > most)
            throw new InvalidDataException("its header holds an impossible count");
        return (int)count;
    }

    private long ReadSize() => version == LongDataVersion ? ReadInt64() : ReadInt32();

    private int ReadInt32() => BinaryPrimitives.ReadInt32BigEndian(ReadBytes(sizeof(int)));

    private long ReadInt64() => BinaryPrimitives.ReadInt64BigEndian(ReadBytes(sizeof(long)));

    /// <summary>Reads the next bytes, and passes their padding.</summary>
    private byte[] ReadBytes(long count)
    {
        if (count > Math.Min(fileLength - stream.Position, MostAttributeBytes))
            throw new InvalidDataException("it ends within its header");
        var bytes = new byte[count];
        stream.ReadExactly(bytes);
        var padding = (Alignment - count % Alignment) % Alignment;
        stream.Position += padding;
        return bytes;
    }
}
