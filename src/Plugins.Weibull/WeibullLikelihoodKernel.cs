using System.Numerics;
using System.Runtime.CompilerServices;

namespace Metocean.Plugins.Weibull;

/// <summary>The mean negative log-likelihood of the Weibull families, with derivatives, in one vector pass.</summary>
/// <remarks>
/// <para>
/// With z = β·ln((x − γ)/α), t = e^z and L = ln(1 − e^−t), each value has the log density
/// ln β + ln δ − ln(x − γ) + h, where h = z − t + (δ − 1)·L.
/// </para>
/// <para>
/// With q = dL/dz = t·e^−t/(1 − e^−t), the slope of h is h′ = 1 − t + (δ − 1)·q, and its curvature is
/// h″ = −t + (δ − 1)·q·(1 − t − q). The chain rule does the rest: the derivative of z is −β by ln α, z by ln β, and β·r
/// by ln(gap), where r = gap/(x − γ).
/// </para>
/// </remarks>
internal sealed class WeibullLikelihoodKernel
{
    // The coordinates of a point. The gap is the lowest value less γ.
    public const int LogAlpha = 0;
    public const int LogBeta = 1;
    public const int LogDelta = 2;
    public const int LogGap = 3;
    private const int Coordinates = 4;

    /// <summary>Below this t, 1 − e^−t cancels, and its series takes over.</summary>
    private const double SeriesLimit = 0.005;

    private readonly PaddedArray values;

    /// <summary>How often each value occurs; zero in the padding, which so adds nothing to the sums.</summary>
    private readonly PaddedArray counts;

    private readonly double lowest;
    private readonly double total;

    /// <summary>ln(x − γ), computed once if γ is fixed; otherwise empty.</summary>
    private readonly double[] fixedLogs;

    /// <summary>False if δ is fixed at 1, where the terms with L vanish.</summary>
    private readonly bool hasDelta;

    private readonly bool isGammaFree;

    /// <summary>Prepares for a search within this box.</summary>
    public WeibullLikelihoodKernel(WeightedValues data, SearchBox box)
    {
        lowest = data.Values[0];
        total = data.Total;
        values = new PaddedArray(data.Values, padding: lowest);
        counts = new PaddedArray(data.Counts, padding: 0);
        hasDelta = !box.IsFixed(LogDelta) || box.Lower[LogDelta] != 0;
        isGammaFree = !box.IsFixed(LogGap);
        fixedLogs = isGammaFree ? [] : TakeLogs(gap: Math.Exp(box.Lower[LogGap]));
    }

    /// <summary>The value, gradient and Hessian at a point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Derivatives Evaluate(double[] point)
    {
        var beta = Math.Exp(point[LogBeta]);
        var delta = Math.Exp(point[LogDelta]);
        var logAlpha = new Vector<double>(point[LogAlpha]);
        var gap = new Vector<double>(Math.Exp(point[LogGap]));
        var one = Vector<double>.One;

        var sums = default(WeightedSums);
        for (var i = 0; i < values.PaddedLength; i += Vector<double>.Count)
        {
            var w = counts.VectorAt(i) / total;
            var aboveGamma = AboveGamma(i, gap);
            var logAboveGamma = isGammaFree ? Vector.Log(aboveGamma) : new Vector<double>(fixedLogs, i);
            var z = (logAboveGamma - logAlpha) * beta;
            var t = Vector.Exp(z);

            var h = z - t;
            var slope = one - t;
            var curvature = -t;
            if (hasDelta)
            {
                var survival = Vector.Exp(-t);
                var cdf = WeibullCdf(t, survival);
                var logCdf = Vector.Log(cdf);
                var q = t * survival / cdf;
                h += logCdf * (delta - 1);
                curvature += q * (slope - q) * (delta - 1);
                slope += q * (delta - 1);
                sums.L += w * logCdf;
                sums.Q += w * q;
                sums.ZQ += w * z * q;
            }

            sums.LogDensity += w * (h - logAboveGamma);
            sums.Slope += w * slope;
            sums.ZSlope += w * z * slope;
            sums.Curvature += w * curvature;
            sums.ZCurvature += w * z * curvature;
            sums.ZZCurvature += w * z * z * curvature;
            if (isGammaFree)
            {
                var r = gap / aboveGamma;
                var byLogAboveGamma = slope * beta - one;
                sums.Gap += w * r * byLogAboveGamma;
                sums.GapAlpha += w * r * curvature;
                sums.GapBeta += w * r * (slope + z * curvature);
                sums.GapGap += w * r * ((one - r) * byLogAboveGamma + r * curvature * (beta * beta));
            }
        }
        return ApplyChainRule(sums, point, beta, delta);
    }

    /// <summary>The derivatives of the negative log-likelihood by the coordinates, from the sums.</summary>
    private static Derivatives ApplyChainRule(WeightedSums sums, double[] point, double beta, double delta)
    {
        var value = -point[LogBeta] - point[LogDelta] - Vector.Sum(sums.LogDensity);
        var result = Derivatives.StartFromValue(value, Coordinates);
        var byDeltaTwice = -delta * Vector.Sum(sums.L);

        result.Gradient[LogAlpha] = beta * Vector.Sum(sums.Slope);
        result.Gradient[LogBeta] = -1 - Vector.Sum(sums.ZSlope);
        result.Gradient[LogDelta] = byDeltaTwice - 1;
        result.Gradient[LogGap] = -Vector.Sum(sums.Gap);

        // No family has both δ and γ, so their mixed derivative stays zero.
        result.SetSecondDerivative(LogAlpha, LogAlpha, -beta * beta * Vector.Sum(sums.Curvature));
        result.SetSecondDerivative(LogAlpha, LogBeta, beta * Vector.Sum(sums.Slope + sums.ZCurvature));
        result.SetSecondDerivative(LogAlpha, LogDelta, beta * delta * Vector.Sum(sums.Q));
        result.SetSecondDerivative(LogAlpha, LogGap, beta * beta * Vector.Sum(sums.GapAlpha));
        result.SetSecondDerivative(LogBeta, LogBeta, -Vector.Sum(sums.ZSlope + sums.ZZCurvature));
        result.SetSecondDerivative(LogBeta, LogDelta, -delta * Vector.Sum(sums.ZQ));
        result.SetSecondDerivative(LogBeta, LogGap, -beta * Vector.Sum(sums.GapBeta));
        result.SetSecondDerivative(LogDelta, LogDelta, byDeltaTwice);
        result.SetSecondDerivative(LogGap, LogGap, -Vector.Sum(sums.GapGap));
        return result;
    }

    /// <summary>1 − e^−t, given e^−t. For small t it is t − t²/2 + t³/6 − t⁴/24 + t⁵/120, by Horner's rule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> WeibullCdf(Vector<double> t, Vector<double> survival)
    {
        var series = new Vector<double>(-1 / 24.0) + t * (1 / 120.0);
        series = new Vector<double>(1 / 6.0) + t * series;
        series = new Vector<double>(-1 / 2.0) + t * series;
        series = t * (Vector<double>.One + t * series);

        var isSmall = Vector.LessThan(t, new Vector<double>(SeriesLimit));
        return Vector.ConditionalSelect(isSmall, series, Vector<double>.One - survival);
    }

    /// <summary>x − γ for the values from an index on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<double> AboveGamma(int index, Vector<double> gap) =>
        values.VectorAt(index) - new Vector<double>(lowest) + gap;

    /// <summary>ln(x − γ) for every value.</summary>
    private double[] TakeLogs(double gap)
    {
        var logs = new double[values.PaddedLength];
        var gaps = new Vector<double>(gap);
        for (var i = 0; i < logs.Length; i += Vector<double>.Count)
            Vector.Log(AboveGamma(i, gaps)).CopyTo(logs, i);
        return logs;
    }

    /// <summary>The weighted sums over the values, with one partial sum in each lane of a vector.</summary>
    private struct WeightedSums
    {
        public Vector<double> LogDensity; // h − ln(x − γ)
        public Vector<double> Slope; // h′
        public Vector<double> ZSlope; // z·h′
        public Vector<double> Curvature; // h″
        public Vector<double> ZCurvature; // z·h″
        public Vector<double> ZZCurvature; // z²·h″

        // Only for a model with δ.
        public Vector<double> L;
        public Vector<double> Q;
        public Vector<double> ZQ; // z·q

        // Only for a free γ.
        public Vector<double> Gap; // r·(β·h′ − 1)
        public Vector<double> GapAlpha; // r·h″
        public Vector<double> GapBeta; // r·(h′ + z·h″)
        public Vector<double> GapGap; // r·((1 − r)·(β·h′ − 1) + r·β²·h″)
    }
}
