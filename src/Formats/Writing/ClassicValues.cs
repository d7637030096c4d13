using System.Runtime.InteropServices;
using System.Text;

namespace Metocean.Formats;

/// <summary>The numbers by which the header of NetCDF-3 names the types that are written.</summary>
internal enum ClassicKind
{
    Byte = 1,
    Char = 2,
    Short = 3,
    Double = 6,
}

/// <summary>Some values as NetCDF-3 stores them, which is big-endian.</summary>
internal sealed record ClassicValues(ClassicKind Kind, byte[] Bytes)
{
    public int Count => Bytes.Length / ClassicType.FromNumber((int)Kind).Size;

    public static ClassicValues FromText(string text) => new(ClassicKind.Char, Encoding.UTF8.GetBytes(text));

    public static ClassicValues FromBytes(params ReadOnlySpan<sbyte> values) =>
        new(ClassicKind.Byte, MemoryMarshal.AsBytes(values).ToArray());

    public static ClassicValues FromShorts(params ReadOnlySpan<short> values) =>
        new(ClassicKind.Short, ToBigEndian(MemoryMarshal.AsBytes(values), sizeof(short)));

    public static ClassicValues FromDoubles(params ReadOnlySpan<double> values) =>
        new(ClassicKind.Double, ToBigEndian(MemoryMarshal.AsBytes(values), sizeof(double)));

    private static byte[] ToBigEndian(ReadOnlySpan<byte> native, int size)
    {
        var bytes = native.ToArray();
        if (!BitConverter.IsLittleEndian)
            return bytes;
        for (var start = 0; start < bytes.Length; start += size)
            bytes.AsSpan(start, size).Reverse();
        return bytes;
    }
}
