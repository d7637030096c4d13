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
        means = VectorTails.Pad(groupMeans, padding: 0);
        counts = VectorTails.Pad(groupCounts, padding: 0);
        total = excesses.Length;
    }

    /// <summary>For each blend, the logarithm of its prior probability times the likelihood of a tail.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double[] Evaluate(ParetoTail tail)
    {
        // Densities are in units of the scale, which each excess pays for with ln(scale).
        var logUnit = total * Math.Log(tail.Scale);
        var sums = new double[blends.Length];
        for (var i = 0; i < sums.Length; i++)
            sums[i] = blends[i].LogPrior - logUnit;

        var shape = new Vector<double>(VectorTails.AwayFromZero(tail.Shape));
        for (var first = 0; first < means.Length; first += Vector<double>.Count)
        {
            var z = new Vector<double>(means, first) / tail.Scale;
            var count = new Vector<double>(counts, first);
            var hazard = VectorTails.Hazard(z, shape);
            var isInside = Vector.LessThan(hazard, new Vector<double>(VectorTails.HighestHazard));
            var logDensity = -Vector.ConditionalSelect(isInside, hazard * (1 + tail.Shape), hazard);
            sums[0] += Vector.Dot(count, logDensity);
            if (blends.Length > 1)
                AddBlends(sums, z, count, Vector.Exp(logDensity));
        }
        return sums;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddBlends(double[] sums, Vector<double> z, Vector<double> count, Vector<double> firstDensity)
    {
        var secondDensity = Vector<double>.Zero;
        for (var i = 1; i < blends.Length; i++)
        {
            var (share, ratio, _) = blends[i];
            if (ratio != blends[i - 1].Ratio)
                secondDensity = Vector.Exp(-Vector.Min(z / ratio, new(VectorTails.HighestHazard))) / ratio;
            sums[i] += Vector.Dot(count, Vector.Log(firstDensity * (1 - share) + secondDensity * share));
        }
    }
}
