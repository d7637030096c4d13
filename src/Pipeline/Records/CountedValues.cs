namespace Metocean.Pipeline;

/// <summary>Ascending observations that are kept as their different values, each with its count.</summary>
internal sealed class CountedValues
{
    /// <summary>For each different value, the number of observations at or below it.</summary>
    private readonly double[] countsUpTo;

    /// <summary>Takes over the different values, ascending, and their counts, which are above zero.</summary>
    public CountedValues(double[] values, double[] counts)
    {
        countsUpTo = new double[counts.Length];
        var total = 0.0;
        for (var i = 0; i < counts.Length; i++)
        {
            total += counts[i];
            countsUpTo[i] = total;
        }
        Distinct = new(values, counts, total);
    }

    public WeightedValues Distinct { get; }

    /// <summary>The number of observations.</summary>
    public int Count => (int)Distinct.Total;

    /// <summary>The observation with a rank, counted from 0.</summary>
    public double AtRank(int rank) => Distinct.Values[Kernels.CountUpTo(countsUpTo, rank)];

    /// <summary>The number of observations at or below <paramref name="x"/>.</summary>
    public int CountUpTo(double x)
    {
        var below = Kernels.CountUpTo(Distinct.Values, x);
        return below == 0 ? 0 : (int)countsUpTo[below - 1];
    }

    /// <summary>The observations above <paramref name="x"/>.</summary>
    public CountedValues Above(double x)
    {
        var below = Kernels.CountUpTo(Distinct.Values, x);
        return new(Distinct.Values[below..], Distinct.Counts[below..]);
    }

    /// <summary>Every observation, from lowest to highest.</summary>
    public double[] ListAll()
    {
        var all = GC.AllocateUninitializedArray<double>(Count);
        var rank = 0;
        for (var i = 0; i < countsUpTo.Length; i++)
        {
            for (var end = (int)countsUpTo[i]; rank < end; rank++)
                all[rank] = Distinct.Values[i];
        }
        return all;
    }
}
