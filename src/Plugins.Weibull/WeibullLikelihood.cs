using System.Composition;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Metocean.Plugins.Weibull;

/// <summary>
/// Maximum likelihood for the three Weibull families by Newton's method with analytic derivatives. They are cases of one
/// model with the coordinates ln α, ln β, ln δ and ln(lowest value − γ).
/// </summary>
[Export(typeof(Estimator))]
internal sealed class WeibullLikelihood()
    : Estimator("mle", MaximumLikelihood.Description, Weibull.Key, TranslatedWeibull.Key, ExponentiatedWeibull.Key)
{
    public override Fin<Estimate> Fit(EstimateRequest request)
    {
        var (sample, name) = (request.Sample, request.Family.Name);
        var (delta, gamma) = (
            name == ExponentiatedWeibull.Key ? request.Fixed[2] : 1,
            name == TranslatedWeibull.Key ? request.Fixed[2] : 0
        );
        if (gamma >= sample.Min)
            return Problem.Analysis(
                "outside-support",
                $"gamma is fixed at {Show.Number(gamma.Value)}, but the values go down to {Show.Number(sample.Min)}.",
                "Fix it below the lowest value."
            );

        var range = sample.Max - sample.Min;
        double[] Point(double a, double b, double d, double gap) =>
            Kernels.Map(
                [request.Fixed[0] ?? a, request.Fixed[1] ?? b, delta ?? d, sample.Min - gamma ?? gap],
                Math.Log
            );
        var box = new SearchBox(
            Point(1e-300, Weibull.Shape.Lower, ExponentiatedWeibull.Exponent.Lower, 1e-9 * range),
            Point(1e300, Weibull.Shape.Upper, ExponentiatedWeibull.Exponent.Upper, 100 * range)
        );
        var guess = gamma is { } location
            ? [.. Weibull.Guess(sample.Mean - location, sample.StandardDeviation), location]
            : request.Family.Guess(sample);
        var rough = Newton.Minimize(
            new Kernel(sample.Distinct.Coarse(), box).Evaluate,
            Point(guess[0], guess[1], 1, sample.Min - guess[2]),
            box,
            1e-9
        );
        var optimum = Newton.Minimize(new Kernel(sample.Distinct, box).Evaluate, rough.Point, box, 1e-13);

        var found = Kernels.Map(optimum.Point, Math.Exp);
        double[] values = [found[0], found[1], name == ExponentiatedWeibull.Key ? found[2] : sample.Min - found[3]];
        var onEdge = gamma is null && (optimum.Point[3] <= box.Lower[3] || optimum.Point[3] >= box.Upper[3]);
        return new Estimate([.. request.Fixed.Select((given, i) => given ?? values[i])])
        {
            Warnings = !onEdge
                ? Estimation.ConvergenceWarnings(optimum)
                :
                [
                    new(
                        "on-bound",
                        optimum.Point[3] <= box.Lower[3]
                            ? "gamma ended on the lowest value, since the likelihood has no maximum when beta is below 1. Compare with estimator: moments, or fix gamma."
                            : "gamma ran far below the values, which are too skewed to the left for this model. Use another."
                    ),
                ],
        };
    }

    /// <summary>The mean negative log-likelihood with its derivatives, in one vector pass.</summary>
    private sealed class Kernel
    {
        private readonly double[] above,
            weights,
            logs;
        private readonly bool hasDelta,
            hasGamma;

        public Kernel(WeightedValues data, SearchBox box)
        {
            var size = (data.Values.Length + Vector<double>.Count - 1) / Vector<double>.Count * Vector<double>.Count;
            (above, weights, logs) = (new double[size], new double[size], new double[size]);
            for (var i = 0; i < data.Values.Length; i++)
                (above[i], weights[i]) = (data.Values[i] - data.Values[0], data.Counts[i] / data.Total);
            (hasDelta, hasGamma) = (!box.IsFixed(2) || box.Lower[2] != 0, !box.IsFixed(3));
            var gap = new Vector<double>(Math.Exp(box.Lower[3]));
            for (var i = 0; i < size && !hasGamma; i += Vector<double>.Count)
                Vector.Log(new Vector<double>(above, i) + gap).CopyTo(logs, i);
        }

        // With z = β·ln((x − γ)/α), t = e^z and L = ln(1 − e^−t), each value adds ln β + ln δ − ln(x − γ) + h, where h = z − t + (δ − 1)·L.
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Derivatives Evaluate(double[] point)
        {
            double beta = Math.Exp(point[1]),
                delta = Math.Exp(point[2]);
            Vector<double> one = Vector<double>.One,
                logAlpha = new(point[0]),
                gap = new(Math.Exp(point[3]));
            Vector<double> value = default,
                h1 = default,
                zh1 = default,
                h2 = default,
                zh2 = default,
                zzh2 = default;
            Vector<double> sumL = default,
                sumQ = default,
                sumZq = default,
                g3 = default,
                h03 = default,
                h13 = default,
                h33 = default;
            for (var i = 0; i < above.Length; i += Vector<double>.Count)
            {
                Vector<double> w = new(weights, i),
                    shifted = new Vector<double>(above, i) + gap;
                var log = hasGamma ? Vector.Log(shifted) : new Vector<double>(logs, i);
                var z = (log - logAlpha) * beta;
                var t = Vector.Exp(z);
                Vector<double> h = z - t,
                    first = one - t,
                    second = -t;
                if (hasDelta)
                {
                    var e = Vector.Exp(-t);
                    // 1 − e^−t cancels for small t, where its series takes over.
                    var series =
                        t
                        * (
                            one
                            + t
                                * (
                                    new Vector<double>(-1 / 2.0)
                                    + t
                                        * (
                                            new Vector<double>(1 / 6.0)
                                            + t * (new Vector<double>(-1 / 24.0) + t * (1 / 120.0))
                                        )
                                )
                        );
                    var rest = Vector.ConditionalSelect(Vector.LessThan(t, new Vector<double>(0.005)), series, one - e);
                    Vector<double> l = Vector.Log(rest),
                        q = t * e / rest;
                    h += l * (delta - 1);
                    second += q * (first - q) * (delta - 1);
                    first += q * (delta - 1);
                    sumL += w * l;
                    sumQ += w * q;
                    sumZq += w * z * q;
                }
                value += w * (h - log);
                h1 += w * first;
                zh1 += w * z * first;
                h2 += w * second;
                zh2 += w * z * second;
                zzh2 += w * z * z * second;
                if (hasGamma)
                {
                    Vector<double> r = gap / shifted,
                        pull = first * beta - one;
                    g3 += w * r * pull;
                    h03 += w * r * second;
                    h13 += w * r * (first + z * second);
                    h33 += w * r * ((one - r) * pull + r * second * (beta * beta));
                }
            }
            double ab = beta * Vector.Sum(h1 + zh2),
                ad = beta * delta * Vector.Sum(sumQ),
                bd = -delta * Vector.Sum(sumZq);
            double ag = beta * beta * Vector.Sum(h03),
                bg = -beta * Vector.Sum(h13),
                dd = -delta * Vector.Sum(sumL);
            return new(
                -point[1] - point[2] - Vector.Sum(value),
                [beta * Vector.Sum(h1), -1 - Vector.Sum(zh1), dd - 1, -Vector.Sum(g3)],
                [
                    -beta * beta * Vector.Sum(h2),
                    ab,
                    ad,
                    ag,
                    ab,
                    -Vector.Sum(zh1 + zzh2),
                    bd,
                    bg,
                    ad,
                    bd,
                    dd,
                    0,
                    ag,
                    bg,
                    0,
                    -Vector.Sum(h33),
                ]
            );
        }
    }
}
