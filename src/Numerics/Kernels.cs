namespace Metocean.Numerics;

/// <summary>Plain loops over observations.</summary>
internal static class Kernels
{
    public static double Mean(ReadOnlySpan<double> values)
    {
        var sum = 0.0;
        foreach (var x in values)
            sum += x;
        return sum / values.Length;
    }

    public static double StandardDeviation(ReadOnlySpan<double> values)
    {
        double mean = Mean(values),
            sum = 0;
        foreach (var x in values)
            sum += (x - mean) * (x - mean);
        return Math.Sqrt(sum / (values.Length - 1));
    }

    /// <summary>The sample's own third standardised moment.</summary>
    public static double Skewness(ReadOnlySpan<double> values)
    {
        double mean = Mean(values),
            second = 0,
            third = 0;
        foreach (var x in values)
            (second, third) = (second + (x - mean) * (x - mean), third + (x - mean) * (x - mean) * (x - mean));
        return third / values.Length / Math.Pow(second / values.Length, 1.5);
    }

    /// <summary>The count, range and mean of the values that are not NaN.</summary>
    public static (int Count, double Min, double Mean, double Max) Summarise(ReadOnlySpan<double> values)
    {
        double min = double.PositiveInfinity,
            max = double.NegativeInfinity,
            sum = 0;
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
        return (count, min, sum / count, max);
    }

    public static int CountValid(ReadOnlySpan<double> values)
    {
        var count = 0;
        foreach (var x in values)
            if (!double.IsNaN(x))
                count++;
        return count;
    }

    public static double[] WithoutNaN(ReadOnlySpan<double> values)
    {
        var kept = GC.AllocateUninitializedArray<double>(CountValid(values));
        var at = 0;
        foreach (var x in values)
            if (!double.IsNaN(x))
                kept[at++] = x;
        return kept;
    }

    /// <summary>The number of sorted values at or below <paramref name="x"/>.</summary>
    public static int CountUpTo(ReadOnlySpan<double> sorted, double x)
    {
        int low = 0,
            high = sorted.Length;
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
        var position = Math.Clamp(p * sorted.Length - 0.5, 0, sorted.Length - 1);
        var below = (int)position;
        if (below == sorted.Length - 1)
            return sorted[^1];
        return sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
    }

    /// <summary>Interpolates linearly in a table with ascending <paramref name="xs"/>, and is constant beyond it.</summary>
    public static double Interpolate(ReadOnlySpan<double> xs, ReadOnlySpan<double> ys, double x)
    {
        var i = CountUpTo(xs, x);
        return i == 0 ? ys[0]
            : i == xs.Length ? ys[^1]
            : ys[i - 1] + (x - xs[i - 1]) / (xs[i] - xs[i - 1]) * (ys[i] - ys[i - 1]);
    }

    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var sum = 0.0;
        for (var i = 0; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }

    public static void AddScaled(Span<double> sum, ReadOnlySpan<double> values, double factor)
    {
        for (var i = 0; i < sum.Length; i++)
            sum[i] += factor * values[i];
    }

    public static double[] Generate(int count, Func<int, double> value)
    {
        var values = new double[count];
        for (var i = 0; i < count; i++)
            values[i] = value(i);
        return values;
    }

    public static double[] Map(double[] values, Func<double, double> map) =>
        Generate(values.Length, i => map(values[i]));

    public static double[] EvenlySpaced(double from, double to, int count) =>
        Generate(count, i => from + (to - from) * i / (count - 1));

    public static T[] Pick<T>(T[] values, ReadOnlySpan<int> rows)
    {
        var picked = GC.AllocateUninitializedArray<T>(rows.Length);
        for (var i = 0; i < rows.Length; i++)
            picked[i] = values[rows[i]];
        return picked;
    }

    /// <summary>The indices below <paramref name="count"/> that pass the test.</summary>
    public static int[] IndicesWhere(int count, Func<int, bool> test)
    {
        var rows = GC.AllocateUninitializedArray<int>(count);
        var kept = 0;
        for (var i = 0; i < count; i++)
            if (test(i))
                rows[kept++] = i;
        return kept == count ? rows : rows[..kept];
    }

    /// <summary>The remainder in [0, period).</summary>
    public static double Wrap(double x, double period) =>
        x - period * Math.Floor(x / period) is var rest && rest >= period ? 0 : rest;
}
