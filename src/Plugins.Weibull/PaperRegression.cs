using System.Numerics;
using System.Runtime.CompilerServices;

namespace Metocean.Plugins.Weibull;

/// <summary>The line ln x = intercept + slope·y on Weibull paper, with x as a share of the highest value.</summary>
/// <param name="Intercept">ln α, with α as such a share.</param>
/// <param name="Slope">1/β.</param>
/// <param name="Error">Its weighted squared error in x, less a constant; NaN unless the line rises.</param>
internal readonly record struct PaperLine(double Intercept, double Slope, double Error);

/// <summary>
/// The weighted regression of ln x on y = ln(−ln(1 − p^(1/δ))), in which an exponentiated Weibull distribution is a
/// straight line (Haselsteiner and Thoben 2019, supplement, eq. 8 to 11). An instance serves one thread.
/// </summary>
internal sealed class PaperRegression(RankSums sums, double? fixedIntercept, double? fixedSlope)
{
    // The sums of the nodes, padded with nodes that have no weight.
    private readonly double[] depths = VectorFunctions.Pad(sums.Depth, padding: 1);
    private readonly double[] weights = VectorFunctions.Pad(sums.Weight, padding: 0);
    private readonly double[] values = VectorFunctions.Pad(sums.Value, padding: 0);
    private readonly double[] logs = VectorFunctions.Pad(sums.Log, padding: 0);

    /// <summary>y at each node, for the δ that is being tried.</summary>
    private readonly double[] ordinates = new double[VectorFunctions.PaddedLength(sums.Depth.Length)];

    /// <summary>The best line for this δ.</summary>
    public PaperLine FitLine(double delta)
    {
        ComputeOrdinates(delta);
        var moments = ComputeMoments();
        var slope = fixedSlope ?? BestSlope(moments);
        var intercept = fixedIntercept ?? moments.MeanLog - slope * moments.MeanY;
        var error = slope > 0 && double.IsFinite(slope + intercept) ? SquaredError(intercept, slope) : double.NaN;
        return new(intercept, slope, error);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ComputeOrdinates(double delta)
    {
        for (var node = 0; node < ordinates.Length; node += Vector<double>.Count)
            ExponentiatedWeibull.PaperOrdinates(new Vector<double>(depths, node) / delta).CopyTo(ordinates, node);
    }

    /// <summary>The weighted moments of y and ln x.</summary>
    private Moments ComputeMoments()
    {
        var meanY = 0.0;
        var meanLog = 0.0;
        for (var node = 0; node < ordinates.Length; node++)
        {
            meanY += weights[node] * ordinates[node];
            meanLog += logs[node];
        }

        var varianceY = 0.0;
        var covariance = 0.0;
        for (var node = 0; node < ordinates.Length; node++)
        {
            var deviation = ordinates[node] - meanY;
            varianceY += weights[node] * deviation * deviation;
            covariance += logs[node] * deviation;
        }
        return new(meanY, meanLog, varianceY, covariance);
    }

    /// <summary>The slope of least squares. A fixed intercept takes the moments about it, not the means.</summary>
    private double BestSlope(Moments moments)
    {
        if (fixedIntercept is not { } intercept)
            return moments.Covariance / moments.VarianceY;

        var meanProduct = moments.Covariance + moments.MeanY * (moments.MeanLog - intercept);
        var meanSquareY = moments.VarianceY + moments.MeanY * moments.MeanY;
        return meanProduct / meanSquareY;
    }

    /// <summary>The error of eq. 3, as Σ w·(x − predicted)²/Σ w·x² less one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double SquaredError(double intercept, double slope)
    {
        var error = Vector<double>.Zero;
        for (var node = 0; node < ordinates.Length; node += Vector<double>.Count)
        {
            var predicted = VectorFunctions.Exp(
                new Vector<double>(intercept) + slope * new Vector<double>(ordinates, node)
            );
            error += predicted * (new Vector<double>(weights, node) * predicted - 2 * new Vector<double>(values, node));
        }
        return Vector.Sum(error) / sums.MeanSquare;
    }

    private readonly record struct Moments(double MeanY, double MeanLog, double VarianceY, double Covariance);
}
