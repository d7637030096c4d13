namespace Metocean.Plugins.Weibull;

/// <summary>
/// What least squares needs of a sample: at each node the depth −ln p of its rank, and the sums of w, w·x and w·ln x, with x
/// as a share of the highest value and the weights adding to one.
/// </summary>
/// <remarks>
/// Everything else in the objective is a smooth function of the rank. So a run of neighbouring ranks can hand its sums to
/// four nodes by cubic interpolation, which is exact to about 1e-9, and trying another δ costs a thousand terms whatever the
/// size of the sample.
/// </remarks>
internal sealed record RankSums(double[] Depth, double[] Weight, double[] Value, double[] Log, double MeanSquare)
{
    /// <summary>A run spans this share of its distance from the nearer end of the sample.</summary>
    private const double Span = 0.06;

    public static RankSums Of(Sample sample, int power)
    {
        var values = sample.Values;
        var n = values.Length;
        List<double> depth = [],
            weight = [],
            value = [],
            log = [];
        double total = 0,
            squares = 0,
            scale = 1 / sample.Max,
            last = 0,
            x = 0,
            w = 0,
            logX = 0;
        Span<double> sums = stackalloc double[12];
        for (int first = sample.CountUpTo(0), length; first < n; first += length)
        {
            length = Span * Math.Min(first, n - first) is var reach && reach < 5 ? 1 : (int)reach;
            var stride = length == 1 ? 0 : 3.0 / (length - 1);
            sums.Clear();
            for (var i = 0; i < length; i++)
            {
                if (values[first + i] != last)
                {
                    x = (last = values[first + i]) * scale;
                    (logX, w) = (
                        Math.Log(x),
                        power == 0 ? 1
                        : power == 1 ? x
                        : power == 2 ? x * x
                        : x * x * x
                    );
                }
                // The Lagrange weights of the nodes at 0, 1, 2 and 3.
                double s = i * stride,
                    low = s * (s - 1) * w,
                    high = (s - 2) * (s - 3) * w;
                double w0 = (1 - s) * high * (1 / 6.0),
                    w1 = s * high * 0.5,
                    w2 = (3 - s) * low * 0.5,
                    w3 = (s - 2) * low * (1 / 6.0);
                (sums[0], sums[1], sums[2], sums[3]) = (sums[0] + w0, sums[1] + w1, sums[2] + w2, sums[3] + w3);
                (sums[4], sums[5], sums[6], sums[7]) = (
                    sums[4] + w0 * x,
                    sums[5] + w1 * x,
                    sums[6] + w2 * x,
                    sums[7] + w3 * x
                );
                (sums[8], sums[9], sums[10], sums[11]) = (
                    sums[8] + w0 * logX,
                    sums[9] + w1 * logX,
                    sums[10] + w2 * logX,
                    sums[11] + w3 * logX
                );
                total += w;
                squares += w * x * x;
            }
            for (var node = 0; node < (length == 1 ? 1 : 4); node++)
            {
                var rank = first + node * (length - 1) / 3.0 + 0.5;
                depth.Add(2 * rank < n ? -Math.Log(rank / n) : -Special.Log1p((rank - n) / n));
                weight.Add(sums[node]);
                value.Add(sums[4 + node]);
                log.Add(sums[8 + node]);
            }
        }
        double[] Normalised(List<double> terms) => Kernels.Generate(terms.Count, j => terms[j] / total);
        return new([.. depth], Normalised(weight), Normalised(value), Normalised(log), squares / total);
    }
}
