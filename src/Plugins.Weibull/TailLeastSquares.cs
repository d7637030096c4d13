using System.Composition;

namespace Metocean.Plugins.Weibull;

/// <summary>
/// The weighted least squares of Haselsteiner and Thoben (2019). For a given δ, α and β come from the weighted regression on
/// Weibull paper (supplement, eq. 8 to 11); δ minimises the weighted squared error in the variable's own unit (eq. 3).
/// </summary>
[Export(typeof(Estimator))]
internal sealed class TailLeastSquares()
    : Estimator(
        "wls",
        "Least squares on the quantiles, weighted towards high values.",
        Weibull.Key,
        ExponentiatedWeibull.Key
    )
{
    private static readonly string[] Powers = ["equal", "linear", "quadratic", "cubic"];

    public override string Citation => ExponentiatedWeibull.Paper;

    public override IReadOnlyList<OptionInfo> Options =>
        [
            new("weights", OptionType.Choice(Powers), "For wls: how an observation's weight grows with its value.")
            {
                Default = "quadratic",
            },
        ];

    public override bool AcceptsZeros => true;

    public override Fin<Estimate> Fit(EstimateRequest request)
    {
        var sums = RankSums.Of(request.Sample, Array.IndexOf(Powers, request.Options["weights"].Text));
        var given = request.Family.Name == Weibull.Key ? 1 : request.Fixed[2];
        double Error(double[] logDelta) => Regress(sums, request, Math.Exp(logDelta[0])).Error;
        var optimum = given is null ? Search(Error) : new Optimum([Math.Log(given.Value)], 0, true);
        var line = Regress(sums, request, Math.Exp(optimum.Point[0]));
        double[] values = [request.Sample.Max * Math.Exp(line.Intercept), 1 / line.Slope, Math.Exp(optimum.Point[0])];
        return new Estimate([.. request.Fixed.Select((value, i) => value ?? values[i])])
        {
            Warnings = Estimation.ConvergenceWarnings(optimum),
        };
    }

    /// <summary>Scans the whole range of δ before refining, so that the answer does not depend on a start.</summary>
    private static Optimum Search(Func<double[], double> error)
    {
        var box = new SearchBox(
            [Math.Log(ExponentiatedWeibull.Exponent.Lower)],
            [Math.Log(ExponentiatedWeibull.Exponent.Upper)]
        );
        var start = Kernels
            .EvenlySpaced(box.Lower[0], box.Upper[0], 17)
            .MinBy(logDelta => error([logDelta]) is var value && double.IsNaN(value) ? double.MaxValue : value);
        return Newton.Minimize(Differences.WithDerivatives(error, box), [start], box, 1e-14);
    }

    /// <summary>The line ln x = intercept + slope·y on Weibull paper, and its squared error less a constant. Values are shares of the highest.</summary>
    private static (double Intercept, double Slope, double Error) Regress(
        RankSums sums,
        EstimateRequest request,
        double delta
    )
    {
        var paper = new double[sums.Depth.Length];
        double meanY = 0,
            meanLog = 0,
            variance = 0,
            covariance = 0;
        for (var j = 0; j < paper.Length; j++)
        {
            paper[j] = ExponentiatedWeibull.OnPaper(sums.Depth[j] / delta);
            meanY += sums.Weight[j] * paper[j];
            meanLog += sums.Log[j];
        }
        for (var j = 0; j < paper.Length; j++)
        {
            variance += sums.Weight[j] * (paper[j] - meanY) * (paper[j] - meanY);
            covariance += sums.Log[j] * (paper[j] - meanY);
        }
        var given = request.Fixed[0] is { } alpha ? Math.Log(alpha / request.Sample.Max) : (double?)null;
        var slope =
            1 / request.Fixed[1]
            ?? (covariance + meanY * (meanLog - given)) / (variance + meanY * meanY)
            ?? covariance / variance;
        var intercept = given ?? meanLog - slope * meanY;
        var error = 0.0;
        for (var j = 0; j < paper.Length; j++)
        {
            var predicted = Math.Exp(intercept + slope * paper[j]);
            error += predicted * (sums.Weight[j] * predicted - 2 * sums.Value[j]);
        }
        return (intercept, slope, slope > 0 ? error / sums.MeanSquare : double.NaN);
    }
}
