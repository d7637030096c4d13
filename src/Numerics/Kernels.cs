using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Metocean.Numerics;

/// <summary>The count, range and mean of the values that are not NaN.</summary>
internal readonly record struct ValidValueSummary(int Count, double Min, double Mean, double Max);

/// <summary>Plain loops over observations. Their vectors have a fixed width, so that they can be precompiled.</summary>
internal static class Kernels
{
    /// <summary>The arithmetic mean, summed from first to last.</summary>
    public static double Mean(ReadOnlySpan<double> values)
    {
        var sum = 0.0;
        foreach (var x in values)
            sum += x;
        return sum / values.Length;
    }

    /// <summary>The standard deviation of a sample, with the divisor n − 1.</summary>
    public static double StandardDeviation(ReadOnlySpan<double> values)
    {
        var mean = Mean(values);
        var sumOfSquares = 0.0;
        foreach (var x in values)
        {
            var deviation = x - mean;
            sumOfSquares += deviation * deviation;
        }
        return Math.Sqrt(sumOfSquares / (values.Length - 1));
    }

    /// <summary>The sample's own third standardised moment, with no correction for bias.</summary>
    public static double Skewness(ReadOnlySpan<double> values)
    {
        var mean = Mean(values);
        var sumOfSquares = 0.0;
        var sumOfCubes = 0.0;
        foreach (var x in values)
        {
            var deviation = x - mean;
            sumOfSquares += deviation * deviation;
            sumOfCubes += deviation * deviation * deviation;
        }
        var secondMoment = sumOfSquares / values.Length;
        var thirdMoment = sumOfCubes / values.Length;
        return thirdMoment / Math.Pow(secondMoment, 1.5);
    }

    /// <summary>The count, range and mean of the values that are not NaN.</summary>
    public static ValidValueSummary Summarise(ReadOnlySpan<double> values)
    {
        var min = double.PositiveInfinity;
        var max = double.NegativeInfinity;
        var sum = 0.0;
        var count = 0;
        foreach (var x in values)
        {
            if (double.IsNaN(x))
                continue;
            if (x < min)
                min = x;
            if (x > max)
                max = x;
            sum += x;
            count++;
        }
        return new(count, min, sum / count, max);
    }

    /// <summary>The number of values that are not NaN.</summary>
    public static int CountValid(ReadOnlySpan<double> values)
    {
        var count = 0;
        foreach (var x in values)
        {
            if (!double.IsNaN(x))
                count++;
        }
        return count;
    }

    /// <summary>The values that are not NaN, in their order.</summary>
    public static double[] WithoutNaN(ReadOnlySpan<double> values)
    {
        var kept = GC.AllocateUninitializedArray<double>(CountValid(values));
        var count = 0;
        foreach (var x in values)
        {
            if (double.IsNaN(x))
                continue;
            kept[count] = x;
            count++;
        }
        return kept;
    }

    /// <summary>The number of sorted values at or below <paramref name="x"/>, by bisection.</summary>
    public static int CountUpTo(ReadOnlySpan<double> sorted, double x)
    {
        var low = 0;
        var high = sorted.Length;
        while (low < high)
        {
            var middle = (low + high) >>> 1;
            if (sorted[middle] <= x)
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    }

    /// <summary>The quantile of sorted values, interpolated between the plotting positions (i − 0.5)/n.</summary>
    public static double Quantile(ReadOnlySpan<double> sorted, double p)
    {
        var last = sorted.Length - 1;
        var position = Math.Clamp(p * sorted.Length - 0.5, 0, last);
        var below = (int)position;
        if (below == last)
            return sorted[last];

        var share = position - below;
        return sorted[below] + share * (sorted[below + 1] - sorted[below]);
    }

    /// <summary>Interpolates linearly in a table with ascending <paramref name="xs"/>; constant beyond it.</summary>
    public static double Interpolate(ReadOnlySpan<double> xs, ReadOnlySpan<double> ys, double x)
    {
        var above = CountUpTo(xs, x);
        if (above == 0)
            return ys[0];
        if (above == xs.Length)
            return ys[^1];

        var below = above - 1;
        var share = (x - xs[below]) / (xs[above] - xs[below]);
        return ys[below] + share * (ys[above] - ys[below]);
    }

    /// <summary>The scalar product over the length of <paramref name="a"/>. The other may be longer.</summary>
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var sum = 0.0;
        for (var i = 0; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }

    /// <summary>Adds factor·values to the sum, in place.</summary>
    public static void AddScaled(Span<double> sum, ReadOnlySpan<double> values, double factor)
    {
        var sumVectors = MemoryMarshal.Cast<double, Vector128<double>>(sum);
        var valueVectors = MemoryMarshal.Cast<double, Vector128<double>>(values);
        for (var i = 0; i < sumVectors.Length; i++)
            sumVectors[i] += factor * valueVectors[i];
        for (var i = sumVectors.Length * Vector128<double>.Count; i < sum.Length; i++)
            sum[i] += factor * values[i];
    }

    /// <summary>An array of the value for each index, computed from first to last.</summary>
    public static double[] Generate(int count, Func<int, double> value)
    {
        var values = new double[count];
        for (var i = 0; i < count; i++)
            values[i] = value(i);
        return values;
    }

    /// <summary>A new array with a function applied to each value, from first to last.</summary>
    public static double[] Map(double[] values, Func<double, double> map)
    {
        var mapped = new double[values.Length];
        for (var i = 0; i < values.Length; i++)
            mapped[i] = map(values[i]);
        return mapped;
    }

    /// <summary>Values at equal steps, with both ends among them.</summary>
    public static double[] EvenlySpaced(double from, double to, int count) =>
        Generate(count, i => from + (to - from) * i / (count - 1));

    /// <summary>The values in the given rows, in the order of those rows.</summary>
    public static T[] PickRows<T>(ReadOnlySpan<T> values, ReadOnlySpan<int> rows)
    {
        var picked = GC.AllocateUninitializedArray<T>(rows.Length);
        for (var i = 0; i < rows.Length; i++)
            picked[i] = values[rows[i]];
        return picked;
    }

    /// <summary>A copy of the values with NaN in all but the given rows.</summary>
    public static double[] BlankOtherRows(double[] values, ReadOnlySpan<int> rows)
    {
        var blanked = GC.AllocateUninitializedArray<double>(values.Length);
        Array.Fill(blanked, double.NaN);
        foreach (var row in rows)
            blanked[row] = values[row];
        return blanked;
    }

    /// <summary>The indices below <paramref name="count"/> that pass the test.</summary>
    public static int[] IndicesWhere(int count, Func<int, bool> test)
    {
        var indices = GC.AllocateUninitializedArray<int>(count);
        var kept = 0;
        for (var i = 0; i < count; i++)
        {
            if (!test(i))
                continue;
            indices[kept] = i;
            kept++;
        }
        return kept == count ? indices : indices[..kept];
    }

    /// <summary>The rows whose value is above a level.</summary>
    public static int[] RowsAbove(double[] values, double level)
    {
        List<int> rows = [];
        for (var row = FindAbove(values, 0, level); row < values.Length; row = FindAbove(values, row + 1, level))
            rows.Add(row);
        return [.. rows];
    }

    /// <summary>The first row from the start on whose value is above a level, or else the number of rows.</summary>
    private static int FindAbove(ReadOnlySpan<double> values, int start, double level)
    {
        var row = start;
        var levels = Vector128.Create(level);
        foreach (var vector in MemoryMarshal.Cast<double, Vector128<double>>(values[start..]))
        {
            if (Vector128.GreaterThanAny(vector, levels))
                break;
            row += Vector128<double>.Count;
        }
        while (row < values.Length && !(values[row] > level))
            row++;
        return row;
    }

    /// <summary>The remainder in [0, period).</summary>
    public static double WrapToPeriod(double x, double period)
    {
        // For a tiny negative x, this rounds up to the period itself.
        var remainder = x - period * Math.Floor(x / period);
        return remainder >= period ? 0 : remainder;
    }
}
