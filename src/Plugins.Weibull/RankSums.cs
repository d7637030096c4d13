using System.Runtime.CompilerServices;

namespace Metocean.Plugins.Weibull;

/// <summary>
/// What least squares needs of a sample, gathered at nodes along its ranks. Here x is a value as a share of the
/// highest, and the weights w add to one.
/// </summary>
/// <remarks>
/// Everything else in the objective is a smooth function of the rank. So a run of neighbouring ranks can hand its sums
/// to four nodes by cubic interpolation, which is exact to about 1e-9, and trying another δ costs a thousand terms
/// whatever the size of the sample.
/// </remarks>
/// <param name="Depth">At each node −ln p, where p = (i − 0.5)/n is the plotting position of its rank i.</param>
/// <param name="Weight">At each node the sum of w.</param>
/// <param name="Value">At each node the sum of w·x.</param>
/// <param name="Log">At each node the sum of w·ln x.</param>
/// <param name="MeanSquare">The sum of w·x² over the sample.</param>
internal sealed record RankSums(double[] Depth, double[] Weight, double[] Value, double[] Log, double MeanSquare)
{
    /// <summary>A run spans this share of its distance from the nearer end of the sample.</summary>
    private const double RunShare = 0.06;

    /// <summary>Where a run would be shorter than this, each rank is a node of its own.</summary>
    private const int ShortestRun = 5;

    private const int NodesPerRun = 4;

    /// <summary>The sums with the weights w ∝ x^power. Zeros keep their ranks, but add nothing.</summary>
    public static RankSums FromSample(Sample sample, int power)
    {
        var collector = new Collector(sample, power);
        var first = sample.CountUpTo(0);
        while (first < sample.Count)
        {
            var reach = RunShare * Math.Min(first, sample.Count - first);
            var length = reach < ShortestRun ? 1 : (int)reach;
            collector.AddRun(first, length);
            first += length;
        }
        return collector.ToRankSums();
    }

    /// <summary>Gathers the nodes run by run, with weights that do not yet add to one.</summary>
    private sealed class Collector(Sample sample, int power)
    {
        private readonly List<double> depths = [];
        private readonly List<double> weights = [];
        private readonly List<double> values = [];
        private readonly List<double> logs = [];
        private double totalWeight;
        private double totalSquares;

        // The distinct value that the runs have reached, and the rank after its last observation.
        private int valueIndex = -1;
        private int endOfValue;

        /// <summary>Shares the terms of the next ranks among nodes that are evenly spaced over them.</summary>
        public void AddRun(int first, int length)
        {
            Span<double> weightAt = stackalloc double[NodesPerRun];
            Span<double> valueAt = stackalloc double[NodesPerRun];
            Span<double> logAt = stackalloc double[NodesPerRun];
            var distinctValues = sample.DistinctValues;
            var distinctCounts = sample.DistinctCounts;
            var scale = 1 / sample.Max;
            var stride = length == 1 ? 0 : 3.0 / (length - 1);
            var done = 0;
            while (done < length)
            {
                while (first + done >= endOfValue)
                {
                    valueIndex++;
                    endOfValue += (int)distinctCounts[valueIndex];
                }
                var ties = Math.Min(length, endOfValue - first) - done;
                var x = distinctValues[valueIndex] * scale;
                var logX = Math.Log(x);
                var w = ties * WeightOf(x);

                // The Lagrange polynomials of the nodes at s = 0, 1, 2 and 3, averaged over the tied ranks. The mean
                // of a cubic is its value in the middle, plus its second derivative times half the variance of s.
                // Evenly spaced points have the variance stride²·(ties² − 1)/12.
                var s = (done + (ties - 1) * 0.5) * stride;
                var halfVariance = stride * stride * ((double)ties * ties - 1) * (1 / 24.0);
                var zeroAtLowNodes = s * (s - 1);
                var zeroAtHighNodes = (s - 2) * (s - 3);
                double WeighMean(double inMiddle, double secondDerivative) =>
                    w * (inMiddle + secondDerivative * halfVariance);
                var w0 = WeighMean((1 - s) * zeroAtHighNodes * (1 / 6.0), secondDerivative: 2 - s);
                var w1 = WeighMean(s * zeroAtHighNodes * 0.5, secondDerivative: 3 * s - 5);
                var w2 = WeighMean((3 - s) * zeroAtLowNodes * 0.5, secondDerivative: 4 - 3 * s);
                var w3 = WeighMean((s - 2) * zeroAtLowNodes * (1 / 6.0), secondDerivative: s - 1);
                AddToNodes(weightAt, w0, w1, w2, w3);
                AddToNodes(valueAt, w0 * x, w1 * x, w2 * x, w3 * x);
                AddToNodes(logAt, w0 * logX, w1 * logX, w2 * logX, w3 * logX);
                totalWeight += w;
                totalSquares += w * x * x;
                done += ties;
            }

            var nodes = length == 1 ? 1 : NodesPerRun;
            for (var node = 0; node < nodes; node++)
            {
                depths.Add(DepthAt(first + node * (length - 1) / 3.0 + 0.5));
                weights.Add(weightAt[node]);
                values.Add(valueAt[node]);
                logs.Add(logAt[node]);
            }
        }

        /// <summary>The nodes, with the weights scaled to add to one.</summary>
        public RankSums ToRankSums() =>
            new([.. depths], Normalise(weights), Normalise(values), Normalise(logs), totalSquares / totalWeight);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private static void AddToNodes(Span<double> sums, double term0, double term1, double term2, double term3)
        {
            sums[0] += term0;
            sums[1] += term1;
            sums[2] += term2;
            sums[3] += term3;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private double WeightOf(double x) =>
            power switch
            {
                0 => 1,
                1 => x,
                2 => x * x,
                _ => x * x * x,
            };

        /// <summary>−ln(position/n), in the form that keeps its digits in that half of the sample.</summary>
        private double DepthAt(double position)
        {
            var n = sample.Count;
            return 2 * position < n ? -Math.Log(position / n) : -Special.Log1p((position - n) / n);
        }

        private double[] Normalise(List<double> sums) => Kernels.Generate(sums.Count, node => sums[node] / totalWeight);
    }
}
