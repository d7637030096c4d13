namespace Metocean.Plugins.Weibull;

/// <summary>The line ln x = intercept + slope·y on Weibull paper, with x as a share of the highest value.</summary>
/// <param name="Intercept">ln α, with α as such a share.</param>
/// <param name="Slope">1/β.</param>
/// <param name="Error">Its weighted squared error in x, less a constant; NaN unless the line rises.</param>
internal readonly record struct PaperLine(double Intercept, double Slope, double Error);

/// <summary>
/// The weighted regression of ln x on y = ln(−ln(1 − p^(1/δ))), in which an exponentiated Weibull distribution is a
/// straight line (Haselsteiner and Thoben 2019, supplement, eq. 8 to 11).
/// </summary>
internal sealed class PaperRegression(RankSums sums, double? fixedIntercept, double? fixedSlope)
{
    /// <summary>The best line for this δ.</summary>
    public PaperLine FitLine(double delta)
    {
        var y = new double[sums.Depth.Length];
        for (var node = 0; node < y.Length; node++)
            y[node] = ExponentiatedWeibull.PaperOrdinate(sums.Depth[node] / delta);

        var moments = ComputeMoments(y);
        var slope = fixedSlope ?? BestSlope(moments);
        var intercept = fixedIntercept ?? moments.MeanLog - slope * moments.MeanY;
        var error = slope > 0 ? SquaredError(y, intercept, slope) : double.NaN;
        return new(intercept, slope, error);
    }

    /// <summary>The weighted moments of y and ln x.</summary>
    private Moments ComputeMoments(double[] y)
    {
        var meanY = 0.0;
        var meanLog = 0.0;
        for (var node = 0; node < y.Length; node++)
        {
            meanY += sums.Weight[node] * y[node];
            meanLog += sums.Log[node];
        }

        var varianceY = 0.0;
        var covariance = 0.0;
        for (var node = 0; node < y.Length; node++)
        {
            var deviation = y[node] - meanY;
            varianceY += sums.Weight[node] * deviation * deviation;
            covariance += sums.Log[node] * deviation;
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
    private double SquaredError(double[] y, double intercept, double slope)
    {
        var error = 0.0;
        for (var node = 0; node < y.Length; node++)
        {
            var predicted = Math.Exp(intercept + slope * y[node]);
            error += predicted * (sums.Weight[node] * predicted - 2 * sums.Value[node]);
        }
        return error / sums.MeanSquare;
    }

    private readonly record struct Moments(double MeanY, double MeanLog, double VarianceY, double Covariance);
}
