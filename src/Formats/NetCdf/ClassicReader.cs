using System.Buffers.Binary;
using System.Text;

namespace Metocean.Formats;

/// <summary>NetCDF-3 in its classic, 64-bit offset and 64-bit data forms, after Unidata's file format specification. PureHDF cannot read them.</summary>
internal sealed class ClassicReader(Stream stream)
{
    private static readonly (TypeCode Code, int Size)[] Types =
    [
        default,
        (TypeCode.SByte, 1),
        (TypeCode.Char, 1),
        (TypeCode.Int16, 2),
        (TypeCode.Int32, 4),
        (TypeCode.Single, 4),
        (TypeCode.Double, 8),
        (TypeCode.Byte, 1),
        (TypeCode.UInt16, 2),
        (TypeCode.UInt32, 4),
        (TypeCode.Int64, 8),
        (TypeCode.UInt64, 8),
    ];

    private readonly long length = stream.Length;
    private int version;

    public static CdfFile Open(Input input)
    {
        var stream = input.OpenSeekable();
        try
        {
            return new(new ClassicReader(stream).Header(), stream);
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    private static double Number(ReadOnlySpan<byte> bytes, TypeCode type) =>
        type switch
        {
            TypeCode.SByte => (sbyte)bytes[0],
            TypeCode.Int16 => BinaryPrimitives.ReadInt16BigEndian(bytes),
            TypeCode.UInt16 => BinaryPrimitives.ReadUInt16BigEndian(bytes),
            TypeCode.Int32 => BinaryPrimitives.ReadInt32BigEndian(bytes),
            TypeCode.UInt32 => BinaryPrimitives.ReadUInt32BigEndian(bytes),
            TypeCode.Int64 => BinaryPrimitives.ReadInt64BigEndian(bytes),
            TypeCode.UInt64 => BinaryPrimitives.ReadUInt64BigEndian(bytes),
            TypeCode.Single => BinaryPrimitives.ReadSingleBigEndian(bytes),
            TypeCode.Double => BinaryPrimitives.ReadDoubleBigEndian(bytes),
            _ => bytes[0],
        };

    private CdfVariable[] Header()
    {
        version = Bytes(4)[3];
        var records = Integer(version == 5);
        var dimensions = List(() => (Name: Name(), Length: Count(int.MaxValue)));
        Attributes();
        var variables = List(() =>
                (
                    Name: Name(),
                    Dimensions: Repeat(Count(32), () => dimensions[Count(dimensions.Length - 1)]),
                    Attributes: Attributes(),
                    Type: Type(),
                    Skipped: Integer(version == 5),
                    Begin: Integer(version > 1)
                )
            )
            .Select(each =>
                (
                    each.Name,
                    each.Dimensions,
                    each.Attributes,
                    each.Type,
                    each.Begin,
                    IsRecord: each.Dimensions is [{ Length: 0 }, ..],
                    Size: each.Dimensions.Aggregate((double)each.Type.Size, (size, dimension) =>
                        size * Math.Max(1, dimension.Length)
                    )
                )
            )
            .ToArray();

        // The variables that grow share each record, padded to four bytes unless there is only one.
        var growing = Array.FindAll(variables, each => each.IsRecord);
        var recordSize = growing.Sum(each => growing.Length == 1 ? each.Size : 4 * Math.Ceiling(each.Size / 4));
        if (records == -1)
            records = growing.Length == 0 ? 0 : (long)((length - growing.Min(each => each.Begin)) / recordSize);
        if (
            records is < 0 or > int.MaxValue
            || variables.Any(each =>
                each.Begin < 0
                || (
                    (!each.IsRecord || records > 0)
                    && each.Begin + each.Size + (each.IsRecord ? (records - 1) * recordSize : 0) > length
                )
            )
        )
            throw new InvalidDataException("it is shorter than its header says");
        return
        [
            .. from each in variables
            where each.Type.Code != TypeCode.Char
            let shape = each
                .Dimensions.Select((dimension, i) => i == 0 && each.IsRecord ? (int)records : dimension.Length)
                .ToArray()
            let strides = shape
                .Select(
                    (_, i) =>
                        i == 0 && each.IsRecord
                            ? (long)recordSize
                            : shape.Skip(i + 1).Aggregate((long)each.Type.Size, (size, n) => size * n)
                )
                .ToArray()
            select new CdfVariable(
                each.Name,
                [.. each.Dimensions.Select(dimension => dimension.Name)],
                shape,
                each.Attributes,
                each.Type.Code,
                (start, count) => Block(each.Begin, strides, each.Type, start, count)
            ),
        ];
    }

    private double[] Block(long begin, long[] strides, (TypeCode Code, int Size) type, int[] start, int[] count)
    {
        var values = new double[count.Aggregate(1, (product, n) => product * n)];
        var run = count.Length > 0 && strides[^1] == type.Size ? count[^1] : 1;
        var bytes = new byte[run * type.Size];
        for (var at = 0; at < values.Length; at += run)
        {
            var position = begin;
            for (int k = count.Length - 1, rest = at; k >= 0; rest /= count[k--])
                position += (start[k] + rest % count[k]) * strides[k];
            stream.Position = position;
            stream.ReadExactly(bytes);
            for (var i = 0; i < run; i++)
                values[at + i] = Number(bytes.AsSpan(i * type.Size), type.Code);
        }
        return values;
    }

    private Dictionary<string, object> Attributes() =>
        List(() =>
            {
                var (name, type) = (Name(), Type());
                var bytes = Bytes((long)Count(int.MaxValue) * type.Size);
                return (
                    name,
                    Value: type.Code == TypeCode.Char
                        ? Encoding.UTF8.GetString(bytes).TrimEnd('\0')
                        : (object)
                            new CdfNumbers(
                                type.Code,
                                Kernels.Generate(bytes.Length / type.Size, i =>
                                    Number(bytes.AsSpan(i * type.Size), type.Code)
                                )
                            )
                );
            })
            .DistinctBy(each => each.name)
            .ToDictionary();

    private T[] List<T>(Func<T> item)
    {
        Integer(false);
        return Repeat(Count(100_000), item);
    }

    private static T[] Repeat<T>(int count, Func<T> item) => [.. Enumerable.Range(0, count).Select(_ => item())];

    private (TypeCode Code, int Size) Type() =>
        Integer(false) is var index and >= 1 and <= 11
            ? Types[index]
            : throw new InvalidDataException("its header names an unknown type");

    private string Name() => Encoding.UTF8.GetString(Bytes(Count(4096)));

    private int Count(int most) =>
        Integer(version == 5) is var count && count >= 0 && count <= most
            ? (int)count
            : throw new InvalidDataException("its header holds an impossible count");

    private long Integer(bool isLong) =>
        isLong ? BinaryPrimitives.ReadInt64BigEndian(Bytes(8)) : BinaryPrimitives.ReadInt32BigEndian(Bytes(4));

    /// <summary>The next bytes, skipping their padding to a multiple of four.</summary>
    private byte[] Bytes(long count)
    {
        if (count > Math.Min(length - stream.Position, 1 << 26))
            throw new InvalidDataException("it ends within its header");
        var bytes = new byte[count];
        stream.ReadExactly(bytes);
        stream.Position += -count & 3;
        return bytes;
    }
}
