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

        /// <summary>Shares the terms of neighbouring ranks among nodes that are evenly spaced over them.</summary>
        public void AddRun(int first, int length)
        {
            Span<double> weightAt = stackalloc double[NodesPerRun];
            Span<double> valueAt = stackalloc double[NodesPerRun];
            Span<double> logAt = stackalloc double[NodesPerRun];
            var run = sample.Values.Slice(first, length);
            var scale = 1 / sample.Max;
            var stride = length == 1 ? 0 : 3.0 / (length - 1);
            var weightSoFar = totalWeight;
            var squaresSoFar = totalSquares;

            // Equal values share one logarithm.
            var previous = 0.0;
            var x = 0.0;
            var logX = 0.0;
            var w = 0.0;
            for (var i = 0; i < run.Length; i++)
            {
                if (run[i] != previous)
                {
                    previous = run[i];
                    x = previous * scale;
                    logX = Math.Log(x);
                    w = power switch
                    {
                        0 => 1,
                        1 => x,
                        2 => x * x,
                        _ => x * x * x,
                    };
                }

                // w times the Lagrange polynomials of the nodes at s = 0, 1, 2 and 3.
                var s = i * stride;
                var zeroAtLowNodes = s * (s - 1) * w;
                var zeroAtHighNodes = (s - 2) * (s - 3) * w;
                var w0 = (1 - s) * zeroAtHighNodes * (1 / 6.0);
                var w1 = s * zeroAtHighNodes * 0.5;
                var w2 = (3 - s) * zeroAtLowNodes * 0.5;
                var w3 = (s - 2) * zeroAtLowNodes * (1 / 6.0);

                AddToNodes(weightAt, w0, w1, w2, w3);
                AddToNodes(valueAt, w0 * x, w1 * x, w2 * x, w3 * x);
                AddToNodes(logAt, w0 * logX, w1 * logX, w2 * logX, w3 * logX);
                weightSoFar += w;
                squaresSoFar += w * x * x;
            }
            totalWeight = weightSoFar;
            totalSquares = squaresSoFar;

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

        /// <summary>−ln(position/n), in the form that keeps its digits in that half of the sample.</summary>
        private double DepthAt(double position)
        {
            var n = sample.Count;
            return 2 * position < n ? -Math.Log(position / n) : -Special.Log1p((position - n) / n);
        }

        private double[] Normalise(List<double> sums) => Kernels.Generate(sums.Count, node => sums[node] / totalWeight);
    }
}
