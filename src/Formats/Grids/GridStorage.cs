using System.Numerics;
using System.Runtime.InteropServices;

namespace Metocean.Formats;

/// <summary>
/// How one variable of one file is set aside. Packed numbers stay packed, which takes a quarter of the room and
/// changes no value.
/// </summary>
/// <param name="Width">The bytes of a value: those of a short, a float or a double.</param>
/// <param name="Packing">Unpacks the values; null if they are set aside as physical ones.</param>
/// <param name="ChunkSteps">The times that one of the file's chunks spans.</param>
internal sealed record GridStorage(int Width, CdfPacking? Packing, int ChunkSteps)
{
    /// <summary>The narrowest form that keeps every value of a series of a plain grid.</summary>
    public static GridStorage ForSeries(CdfGrid grid, CdfVariable series)
    {
        var chunkSteps = Math.Max(1, grid.StepsInChunk(series));
        // Choosing a level and filling what was never written both need NaN, which a packed number cannot hold.
        var isAllWritten = series.WrittenShape is null || series.WrittenShape.SequenceEqual(series.Shape);
        if (!isAllWritten || grid.LevelsOf(series).Count != 1)
            return new(sizeof(double), Packing: null, chunkSteps);
        var width = series.Type switch
        {
            TypeCode.SByte or TypeCode.Byte or TypeCode.Int16 => sizeof(short),
            TypeCode.UInt16 or TypeCode.Single => sizeof(float),
            _ => sizeof(double),
        };
        return new(width, new CdfPacking(series), chunkSteps);
    }

    /// <summary>Stores numbers as they were read: packed if there is a <see cref="Packing"/>.</summary>
    public void Encode(ReadOnlySpan<double> numbers, Span<byte> bytes)
    {
        if (Width == sizeof(short))
            Convert(numbers, MemoryMarshal.Cast<byte, short>(bytes));
        else if (Width == sizeof(float))
            Convert(numbers, MemoryMarshal.Cast<byte, float>(bytes));
        else
            MemoryMarshal.AsBytes(numbers).CopyTo(bytes);
    }

    /// <summary>The physical values of stored numbers.</summary>
    public double[] Decode(ReadOnlySpan<byte> bytes)
    {
        var values = GC.AllocateUninitializedArray<double>(bytes.Length / Width);
        if (Width == sizeof(short))
            Convert(MemoryMarshal.Cast<byte, short>(bytes), values.AsSpan());
        else if (Width == sizeof(float))
            Convert(MemoryMarshal.Cast<byte, float>(bytes), values.AsSpan());
        else
            bytes.CopyTo(MemoryMarshal.AsBytes(values.AsSpan()));
        Packing?.Unpack(values);
        return values;
    }

    private static void Convert<TFrom, TTo>(ReadOnlySpan<TFrom> source, Span<TTo> target)
        where TFrom : INumberBase<TFrom>
        where TTo : INumberBase<TTo>
    {
        for (var index = 0; index < source.Length; index++)
            target[index] = TTo.CreateTruncating(source[index]);
    }
}
