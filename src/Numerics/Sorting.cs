using System.Buffers;
using System.Runtime.CompilerServices;

namespace Metocean.Numerics;

/// <summary>Values in ascending order, and the row from which each came.</summary>
internal readonly record struct SortedWithRows(double[] Sorted, int[] Rows);

/// <summary>
/// Sorts by radix on the leading bits, which for a record is several times faster than the runtime's comparison sort.
/// </summary>
/// <remarks>
/// Each value gets a prefix of two digits that rises with it. One counting pass orders the values by the low digit, and
/// a second, which keeps that order among equals, by the high digit. A comparison sort settles what is left.
/// </remarks>
internal static class Sorting
{
    private const int DigitBits = 12;
    private const int Buckets = 1 << DigitBits;

    /// <summary>The values that are not NaN in ascending order, and the row of each.</summary>
    public static SortedWithRows Sort(ReadOnlySpan<double> values)
    {
        var valid = Kernels.Summarise(values);
        var sorted = GC.AllocateUninitializedArray<double>(valid.Count);
        var rows = GC.AllocateUninitializedArray<int>(valid.Count);
        if (valid.Count > 0)
        {
            var prefixes = new PrefixScale(valid.Min, valid.Max);
            SortByPrefix(values, prefixes, sorted, rows);
            SortWithinPrefixes(prefixes, sorted, rows);
        }
        return new(sorted, rows);
    }

    /// <summary>Fills the output in the order of the prefixes, by the two counting passes.</summary>
    private static void SortByPrefix(ReadOnlySpan<double> values, PrefixScale prefixes, double[] sorted, int[] rows)
    {
        // For each digit, first how many values have it, and then where the next of them goes.
        Span<int> lowSlots = stackalloc int[Buckets];
        Span<int> highSlots = stackalloc int[Buckets];
        foreach (var value in values)
        {
            if (double.IsNaN(value))
                continue;
            var prefix = prefixes.PrefixOf(value);
            lowSlots[LowDigit(prefix)]++;
            highSlots[HighDigit(prefix)]++;
        }
        TurnCountsIntoStarts(lowSlots);
        TurnCountsIntoStarts(highSlots);

        // The values travel with their rows, since fetching them by row misses the cache in a long record.
        var byLowDigit = ArrayPool<(double Value, int Row)>.Shared.Rent(sorted.Length);
        for (var row = 0; row < values.Length; row++)
        {
            var value = values[row];
            if (double.IsNaN(value))
                continue;
            ref var slot = ref lowSlots[LowDigit(prefixes.PrefixOf(value))];
            byLowDigit[slot] = (value, row);
            slot++;
        }

        foreach (var (value, row) in byLowDigit.AsSpan(0, sorted.Length))
        {
            var digit = HighDigit(prefixes.PrefixOf(value));
            var slot = highSlots[digit];
            highSlots[digit] = slot + 1;
            sorted[slot] = value;
            rows[slot] = row;
        }
        ArrayPool<(double Value, int Row)>.Shared.Return(byLowDigit);
    }

    /// <summary>Values that share their prefix may still be out of order. Sorts each run in which some are.</summary>
    private static void SortWithinPrefixes(PrefixScale prefixes, double[] sorted, int[] rows)
    {
        for (var i = 1; i < sorted.Length; i++)
        {
            if (sorted[i] >= sorted[i - 1])
                continue;

            var prefix = prefixes.PrefixOf(sorted[i]);
            var start = i - 1;
            while (start > 0 && prefixes.PrefixOf(sorted[start - 1]) == prefix)
                start--;
            var end = i + 1;
            while (end < sorted.Length && prefixes.PrefixOf(sorted[end]) == prefix)
                end++;

            Array.Sort(sorted, rows, start, end - start);
            i = end - 1;
        }
    }

    /// <summary>Replaces each count by the sum of those before it.</summary>
    private static void TurnCountsIntoStarts(Span<int> buckets)
    {
        var start = 0;
        foreach (ref var bucket in buckets)
        {
            var count = bucket;
            bucket = start;
            start += count;
        }
    }

    private static int LowDigit(int prefix) => prefix & (Buckets - 1);

    private static int HighDigit(int prefix) => prefix >> DigitBits;

    /// <summary>Maps the values of a range, in their order, onto the whole numbers of two digits.</summary>
    private readonly struct PrefixScale
    {
        private const ulong SignBit = 1UL << 63;

        private readonly ulong lowest;
        private readonly int droppedBits;

        public PrefixScale(double min, double max)
        {
            lowest = OrderedBits(min);
            var range = OrderedBits(max) - lowest;
            var bitsInRange = 64 - (int)ulong.LeadingZeroCount(range);
            droppedBits = Math.Max(0, bitsInRange - 2 * DigitBits);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int PrefixOf(double value) => (int)((OrderedBits(value) - lowest) >> droppedBits);

        /// <summary>An integer with the same order as the value. Adding zero turns −0 into 0.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static ulong OrderedBits(double value)
        {
            var bits = BitConverter.DoubleToInt64Bits(value + 0.0);
            return bits < 0 ? (ulong)~bits : (ulong)bits | SignBit;
        }
    }
}
