namespace Metocean.Pipeline;

/// <summary>An immutable set of finite observations of one variable, sorted once.</summary>
public sealed class Sample
{
    /// <summary>The copies of a value that <see cref="RepeatRows(ReadOnlySpan{int}, int[])"/> always writes.</summary>
    private const int UnrolledCopies = 4;

    private readonly double[] sorted;
    private WeightedValues? distinct;

    private Sample(double[] sorted, double[]? binEdges)
    {
        this.sorted = sorted;
        BinEdges = binEdges;
    }

    /// <summary>The observations from lowest to highest.</summary>
    public ReadOnlySpan<double> Values => sorted;

    /// <summary>The number of observations.</summary>
    public int Count => sorted.Length;

    /// <summary>The lowest observation.</summary>
    public double Min => sorted[0];

    /// <summary>The highest observation.</summary>
    public double Max => sorted[^1];

    /// <summary>The arithmetic mean.</summary>
    public double Mean => Kernels.Mean(sorted);

    /// <summary>The standard deviation, with n − 1 in the denominator.</summary>
    public double StandardDeviation => Kernels.StandardDeviation(sorted);

    /// <summary>
    /// The different values, ascending. Instruments round, so a likelihood over these is several times cheaper.
    /// </summary>
    public ReadOnlySpan<double> DistinctValues => Distinct.Values;

    /// <summary>How often each of <see cref="DistinctValues"/> occurs.</summary>
    public ReadOnlySpan<double> DistinctCounts => Distinct.Counts;

    /// <summary>The edges of the bins, if the values only stand for a histogram; otherwise empty.</summary>
    public ReadOnlySpan<double> HistogramEdges => BinEdges;

    internal WeightedValues Distinct => distinct ??= WeightedValues.CountDistinct(sorted);

    internal double[]? BinEdges { get; }

    /// <summary>The sample of these values in any order, without the missing ones (NaN).</summary>
    public static Sample FromValues(ReadOnlySpan<double> values) =>
        new(IsAscending(values) ? values.ToArray() : Sorting.Sort(values).Sorted, null);

    /// <summary>
    /// The quantile at <paramref name="p"/>, interpolated between the plotting positions (i − 0.5)/n.
    /// </summary>
    public double Quantile(double p) => Kernels.Quantile(sorted, p);

    /// <summary>The number of observations at or below <paramref name="x"/>.</summary>
    public int CountUpTo(double x) => Kernels.CountUpTo(sorted, x);

    /// <summary>The observations above <paramref name="x"/>.</summary>
    public Sample Above(double x)
    {
        var below = CountUpTo(x);
        return below == 0 ? this : new(sorted[below..], BinEdges);
    }

    /// <summary>This sample in a resample, without sorting again, given the record's row of each value.</summary>
    public Sample InResample(Resample resample, ReadOnlySpan<int> rows) => RepeatRows(rows, resample.Counts);

    /// <summary>The sample that takes over an array of ascending values.</summary>
    internal static Sample FromSorted(double[] sorted, double[]? edges = null) => new(sorted, edges);

    /// <summary>Each value as often as its row occurs.</summary>
    internal Sample RepeatRows(ReadOnlySpan<int> rows, int[] counts)
    {
        var total = 0;
        foreach (var row in rows)
            total += counts[row];

        var repeated = GC.AllocateUninitializedArray<double>(total);
        var filled = 0;
        for (var i = 0; i < rows.Length; i++)
        {
            var value = sorted[i];
            var count = counts[rows[i]];

            // Writing a few copies whatever the count spares a branch that no processor can predict; later values
            // overwrite the surplus.
            if (count <= UnrolledCopies && filled + UnrolledCopies <= total)
                repeated[filled] = repeated[filled + 1] = repeated[filled + 2] = repeated[filled + 3] = value;
            else
                repeated.AsSpan(filled, count).Fill(value);
            filled += count;
        }
        return new(repeated, BinEdges);
    }

    /// <summary>False also if a value is missing.</summary>
    private static bool IsAscending(ReadOnlySpan<double> values)
    {
        var previous = double.NegativeInfinity;
        foreach (var value in values)
        {
            if (!(value >= previous))
                return false;
            previous = value;
        }
        return true;
    }
}
