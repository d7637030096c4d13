namespace Metocean.Plugins.Ochi;

/// <summary>A point of the observed distribution on Weibull paper.</summary>
/// <param name="X">The value.</param>
/// <param name="G">ln(−ln(1 − F)) there.</param>
internal readonly record struct PaperPoint(double X, double G)
{
    /// <summary>The number of equal classes into which raw values are divided.</summary>
    private const int Classes = 40;

    /// <summary>The points that least squares follows.</summary>
    public static PaperPoint[] FromSample(Sample sample) =>
        sample.HistogramEdges.IsEmpty ? FromRawValues(sample) : FromHistogram(sample);

    /// <summary>Every upper bin edge from the first filled bin to the last, with F = count/(N + 1).</summary>
    private static PaperPoint[] FromHistogram(Sample sample)
    {
        var edges = sample.HistogramEdges;
        List<PaperPoint> points = [];
        for (var upper = 1; upper < edges.Length; upper++)
        {
            var isWithinValues = edges[upper] > sample.Min && edges[upper - 1] < sample.Max;
            if (!isWithinValues)
                continue;
            var shareBelow = sample.CountUpTo(edges[upper]) / (sample.Count + 1.0);
            points.Add(FromProbability(edges[upper], shareBelow));
        }
        return [.. points];
    }

    /// <summary>The highest value in each class, at its own rank, which weighs the tail as a histogram does.</summary>
    private static PaperPoint[] FromRawValues(Sample sample)
    {
        var edges = Kernels.EvenlySpaced(0, sample.Max, Classes + 1);
        var ranks = edges.Select(sample.CountUpTo).Append(sample.Count);
        var filledRanks = ranks.Where(rank => rank > 0).Distinct();
        return [.. filledRanks.Select(rank => FromRank(sample, rank))];
    }

    /// <summary>The value with this rank. F lies in the middle of the step that it and its equals make.</summary>
    private static PaperPoint FromRank(Sample sample, int rank)
    {
        var x = sample.Values[rank - 1];
        var countBelow = sample.CountUpTo(Math.BitDecrement(x));
        return FromProbability(x, (rank + countBelow) / (2.0 * sample.Count));
    }

    private static PaperPoint FromProbability(double x, double cdf) => new(x, Math.Log(-Math.Log(1 - cdf)));
}
