using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace Metocean.Formats;

/// <summary>A type of NetCDF-3, with the bytes that one value takes.</summary>
internal sealed record ClassicType(TypeCode Code, int Size)
{
    /// <summary>In the order in which a header numbers them from 1.</summary>
    private static readonly ClassicType[] Known =
    [
        new(TypeCode.SByte, 1),
        new(TypeCode.Char, 1),
        new(TypeCode.Int16, 2),
        new(TypeCode.Int32, 4),
        new(TypeCode.Single, 4),
        new(TypeCode.Double, 8),
        new(TypeCode.Byte, 1),
        new(TypeCode.UInt16, 2),
        new(TypeCode.UInt32, 4),
        new(TypeCode.Int64, 8),
        new(TypeCode.UInt64, 8),
    ];

    public bool IsText => Code == TypeCode.Char;

    /// <summary>The type that a header means by a number.</summary>
    public static ClassicType FromNumber(int number)
    {
        if (number < 1 || number > Known.Length)
            throw new InvalidDataException("its header names an unknown type");
        return Known[number - 1];
    }

    /// <summary>Fills the values from their big-endian bytes.</summary>
    public void Decode(ReadOnlySpan<byte> bytes, Span<double> values)
    {
        for (var index = 0; index < values.Length; index++)
            values[index] = DecodeFirst(bytes[(index * Size)..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double DecodeFirst(ReadOnlySpan<byte> bytes) =>
        Code switch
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
}
