namespace Metocean.Pipeline;

/// <summary>An immutable set of finite observations of one variable, sorted once.</summary>
public sealed class Sample
{
    /// <summary>A resample's observations, which are listed one by one only if that is asked for.</summary>
    private readonly CountedValues? counted;

    private double[]? sorted;
    private WeightedValues? distinct;

    private Sample(double[] sorted, double[]? binEdges)
    {
        this.sorted = sorted;
        BinEdges = binEdges;
    }

    private Sample(CountedValues counted, double[]? binEdges)
    {
        this.counted = counted;
        distinct = counted.Distinct;
        BinEdges = binEdges;
    }

    /// <summary>The observations from lowest to highest.</summary>
    public ReadOnlySpan<double> Values => Sorted;

    /// <summary>The number of observations.</summary>
    public int Count => counted?.Count ?? Sorted.Length;

    /// <summary>The lowest observation.</summary>
    public double Min => AtRank(0);

    /// <summary>The highest observation.</summary>
    public double Max => AtRank(Count - 1);

    /// <summary>The arithmetic mean.</summary>
    public double Mean => Kernels.Mean(Sorted);

    /// <summary>The standard deviation, with n − 1 in the denominator.</summary>
    public double StandardDeviation => Kernels.StandardDeviation(Sorted);

    /// <summary>
    /// The different values, ascending. Instruments round, so a likelihood over these is several times cheaper.
    /// </summary>
    public ReadOnlySpan<double> DistinctValues => Distinct.Values;

    /// <summary>How often each of <see cref="DistinctValues"/> occurs.</summary>
    public ReadOnlySpan<double> DistinctCounts => Distinct.Counts;

    /// <summary>The edges of the bins, if the values only stand for a histogram; otherwise empty.</summary>
    public ReadOnlySpan<double> HistogramEdges => BinEdges;

    internal WeightedValues Distinct => distinct ??= WeightedValues.CountDistinct(Sorted);

    internal double[]? BinEdges { get; }

    private double[] Sorted => sorted ??= counted?.ListAll() ?? [];

    /// <summary>The sample of these values in any order, without the missing ones (NaN).</summary>
    public static Sample FromValues(ReadOnlySpan<double> values) =>
        new(IsAscending(values) ? values.ToArray() : Sorting.Sort(values).Sorted, null);

    /// <summary>
    /// The quantile at <paramref name="p"/>, interpolated between the plotting positions (i − 0.5)/n.
    /// </summary>
    public double Quantile(double p) => Kernels.Quantile(Sorted, p);

    /// <summary>The number of observations at or below <paramref name="x"/>.</summary>
    public int CountUpTo(double x) => counted?.CountUpTo(x) ?? Kernels.CountUpTo(Sorted, x);

    /// <summary>The observations above <paramref name="x"/>.</summary>
    public Sample Above(double x)
    {
        var below = CountUpTo(x);
        if (below == 0)
            return this;
        return counted is null ? new(Sorted[below..], BinEdges) : new(counted.Above(x), BinEdges);
    }

    /// <summary>This sample in a resample, without sorting again, given the record's row of each value.</summary>
    public Sample InResample(Resample resample, ReadOnlySpan<int> rows) =>
        new(resample.CountValues(this, rows), BinEdges);

    /// <summary>The sample that takes over an array of ascending values.</summary>
    internal static Sample FromSorted(double[] sorted, double[]? edges = null) => new(sorted, edges);

    /// <summary>The observation with a rank, counted from 0.</summary>
    internal double AtRank(int rank) => counted?.AtRank(rank) ?? Sorted[rank];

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
