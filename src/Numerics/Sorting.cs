using System.Buffers;

namespace Metocean.Numerics;

/// <summary>Sorts by radix on the leading bits, which for a record is several times faster than the runtime's comparison sort.</summary>
internal static class Sorting
{
    private const int Bits = 12,
        Buckets = 1 << Bits;

    /// <summary>The values that are not NaN in ascending order, and the row of each.</summary>
    public static (double[] Sorted, int[] Rows) Sort(ReadOnlySpan<double> values)
    {
        var (count, min, _, max) = Kernels.Summarise(values);
        var (sorted, rows) = (GC.AllocateUninitializedArray<double>(count), GC.AllocateUninitializedArray<int>(count));
        if (count == 0)
            return (sorted, rows);
        var lowest = Key(min);
        var shift = Math.Max(0, 64 - (int)ulong.LeadingZeroCount(Key(max) - lowest) - 2 * Bits);
        Span<int> low = stackalloc int[Buckets],
            high = stackalloc int[Buckets];
        foreach (var x in values)
        {
            if (double.IsNaN(x))
                continue;
            var key = (int)((Key(x) - lowest) >> shift);
            low[key & (Buckets - 1)]++;
            high[key >> Bits]++;
        }
        for (int i = 0, a = 0, b = 0; i < Buckets; i++)
            (low[i], a, high[i], b) = (a, a + low[i], b, b + high[i]);
        // The values travel with their rows, since fetching them by row misses the cache in a long record.
        var half = ArrayPool<(double Value, int Row)>.Shared.Rent(count);
        for (var row = 0; row < values.Length; row++)
            if (!double.IsNaN(values[row]))
                half[low[(int)((Key(values[row]) - lowest) >> shift) & (Buckets - 1)]++] = (values[row], row);
        foreach (var (value, row) in half.AsSpan(0, count))
        {
            var at = high[(int)((Key(value) - lowest) >> (shift + Bits))]++;
            (sorted[at], rows[at]) = (value, row);
        }
        ArrayPool<(double, int)>.Shared.Return(half);

        // Values that share their leading bits may still be out of order.
        for (var i = 1; i < count; i++)
        {
            if (sorted[i] >= sorted[i - 1])
                continue;
            int start = i - 1,
                end = i + 1;
            var key = (Key(sorted[i]) - lowest) >> shift;
            while (start > 0 && (Key(sorted[start - 1]) - lowest) >> shift == key)
                start--;
            while (end < count && (Key(sorted[end]) - lowest) >> shift == key)
                end++;
            Array.Sort(sorted, rows, start, end - start);
            i = end - 1;
        }
        return (sorted, rows);
    }

    /// <summary>An integer with the same order as the value. Adding zero turns −0 into 0.</summary>
    private static ulong Key(double x) =>
        BitConverter.DoubleToInt64Bits(x + 0.0) is var bits && bits < 0 ? (ulong)~bits : (ulong)bits | (1UL << 63);
}
