using System.Numerics;
using System.Runtime.CompilerServices;

namespace Metocean.Numerics;

/// <summary>The likelihood of some excesses under each of several blends.</summary>
internal sealed class ExcessLikelihood
{
    private readonly Blend[] blends;

    /// <summary>The mean of each group of neighbouring excesses.</summary>
    private readonly double[] means;

    private readonly double[] counts;
    private readonly int total;

    /// <summary>Prepares ascending excesses.</summary>
    /// <param name="excesses">The excesses.</param>
    /// <param name="blends">The blends, with those of one ratio side by side.</param>
    /// <param name="groupShare">
    /// A group holds at most this share of the number of excesses above it. The log density is nearly straight over
    /// such a group, so its mean stands for it, and the cost hardly grows with the record.
    /// </param>
    public ExcessLikelihood(ReadOnlySpan<double> excesses, Blend[] blends, double groupShare)
    {
        this.blends = blends;
        List<double> groupMeans = [];
        List<double> groupCounts = [];
        var end = excesses.Length;
        while (end > 0)
        {
            var above = excesses.Length - end;
            var size = Math.Clamp((int)(groupShare * above), 1, end);
            groupMeans.Add(Kernels.Mean(excesses[(end - size)..end]));
            groupCounts.Add(size);
            end -= size;
        }
        means = VectorFunctions.Pad([.. groupMeans], padding: 0);
        counts = VectorFunctions.Pad([.. groupCounts], padding: 0);
        total = excesses.Length;
    }

    /// <summary>For each blend, the logarithm of its prior probability times the likelihood of a tail.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Evaluate(ParetoTail tail)
    {
        Span<Vector<double>> sums = stackalloc Vector<double>[blends.Length];
        var shape = new Vector<double>(VectorTails.AwayFromZero(tail.Shape));
        var inverseShape = Vector<double>.One / shape;
        var inverseScale = 1 / tail.Scale;
        for (var first = 0; first < means.Length; first += Vector<double>.Count)
        {
            var z = new Vector<double>(means, first) * inverseScale;
            var count = new Vector<double>(counts, first);
            var hazard = VectorTails.Hazard(z, shape, inverseShape);
            var isInside = Vector.LessThan(hazard, new Vector<double>(VectorTails.HighestHazard));
            var logDensity = -Vector.ConditionalSelect(isInside, hazard * (1 + tail.Shape), hazard);
            sums[0] += count * logDensity;
            if (blends.Length > 1)
                AddBlends(sums, z, count, VectorFunctions.Exp(logDensity));
        }

        // Densities are in units of the scale, which each excess pays for with ln(scale).
        var logUnit = total * Math.Log(tail.Scale);
        var values = new double[blends.Length];
        for (var i = 0; i < values.Length; i++)
            values[i] = blends[i].LogPrior - logUnit + Vector.Sum(sums[i]);
        return values;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddBlends(
        Span<Vector<double>> sums,
        Vector<double> z,
        Vector<double> count,
        Vector<double> firstDensity
    )
    {
        var secondDensity = Vector<double>.Zero;
        for (var i = 1; i < blends.Length; i++)
        {
            var (share, ratio, _) = blends[i];
            if (ratio != blends[i - 1].Ratio)
            {
                var rate = 1 / ratio;
                var hazard = Vector.MinNative(z * rate, new(VectorTails.HighestHazard));
                secondDensity = VectorFunctions.Exp(-hazard) * rate;
            }
            sums[i] += count * VectorFunctions.Log(firstDensity * (1 - share) + secondDensity * share);
        }
    }
}
