namespace Metocean.Pipeline;

/// <summary>An immutable set of finite observations of one variable, sorted once.</summary>
public sealed class Sample
{
    private readonly double[] sorted;
    private WeightedValues? distinct;

    private Sample(double[] sorted) => this.sorted = sorted;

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

    /// <summary>The distinct values with their counts. Instruments round, so a likelihood over these is several times cheaper.</summary>
    internal WeightedValues Distinct => distinct ??= WeightedValues.Distinct(sorted);

    /// <summary>The bin edges, if the values only stand for a <see cref="Histogram"/>.</summary>
    internal double[]? BinEdges { get; private init; }

    /// <summary>The quantile at <paramref name="p"/>, interpolated between the plotting positions (i − 0.5)/n.</summary>
    public double Quantile(double p) => Kernels.Quantile(sorted, p);

    /// <summary>The sample of these values, without the missing ones (NaN).</summary>
    internal static Sample FromValues(ReadOnlySpan<double> values) => new(Sorting.Sort(values).Sorted);

    internal static Sample FromSorted(double[] sorted, double[]? edges = null) => new(sorted) { BinEdges = edges };

    /// <summary>A resample without sorting again: each value as often as its row occurs.</summary>
    internal Sample RepeatRows(ReadOnlySpan<int> rows, int[] counts)
    {
        var total = 0;
        foreach (var row in rows)
            total += counts[row];
        var repeated = GC.AllocateUninitializedArray<double>(total);
        for (int i = 0, at = 0; i < rows.Length; i++)
        {
            // Writing a few copies whatever the count spares a branch that no processor can predict; later values overwrite the surplus.
            var (value, count) = (sorted[i], counts[rows[i]]);
            if (count <= 4 && at + 4 <= total)
                repeated[at] = repeated[at + 1] = repeated[at + 2] = repeated[at + 3] = value;
            else
                repeated.AsSpan(at, count).Fill(value);
            at += count;
        }
        return new(repeated) { BinEdges = BinEdges };
    }

    /// <summary>The number of observations at or below <paramref name="x"/>.</summary>
    internal int CountUpTo(double x) => Kernels.CountUpTo(sorted, x);

    internal Sample Above(double x) =>
        CountUpTo(x) is var skip && skip == 0 ? this : new(sorted[skip..]) { BinEdges = BinEdges };
}
