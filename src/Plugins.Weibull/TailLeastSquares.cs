using System.Composition;

namespace Metocean.Plugins.Weibull;

/// <summary>
/// The weighted least squares of Haselsteiner and Thoben (2019). For a given δ, α and β come from the weighted
/// regression on Weibull paper (supplement, eq. 8 to 11); δ minimises the weighted squared error in the variable's own
/// unit (eq. 3).
/// </summary>
[Export(typeof(Estimator))]
internal sealed class TailLeastSquares()
    : Estimator(
        Key,
        "Least squares on the quantiles, weighted towards high values.",
        Weibull.Key,
        ExponentiatedWeibull.Key
    )
{
    public const string Key = "wls";

    private const int ScannedDeltas = 17;
    private const double Tolerance = 1e-14;

    /// <summary>The names of the weights x⁰, x¹, x² and x³.</summary>
    private static readonly string[] WeightsByPower = ["equal", "linear", "quadratic", "cubic"];

    private static readonly OptionKey<string> WeightsKey = OptionKey.WithDefault(
        "weights",
        OptionTypes.Choice(WeightsByPower),
        "quadratic",
        "For wls: how an observation's weight grows with its value."
    );

    public override string Citation => ExponentiatedWeibull.Paper;

    public override IReadOnlyList<OptionInfo> Options => [WeightsKey];

    public override bool AcceptsZeros => true;

    public override Fin<Estimate> Fit(EstimateRequest request)
    {
        var regression = SetUpRegression(request);
        var fixedDelta = request.Family.Name == Weibull.Key ? 1 : request.Fixed[2];
        var optimum = fixedDelta is null
            ? SearchLogDelta(regression)
            : new Optimum([Math.Log(fixedDelta.Value)], Value: 0, Converged: true);

        var delta = Math.Exp(optimum.Point[0]);
        var line = regression.FitLine(delta);
        var alpha = request.Sample.Max * Math.Exp(line.Intercept);
        var beta = 1 / line.Slope;
        double[] values = [alpha, beta, delta];
        return new Estimate([.. request.Fixed.Select((value, i) => value ?? values[i])])
        {
            Warnings = optimum.Converged ? [] : [Estimate.NotConverged],
        };
    }

    /// <summary>The sample's regression, in which a fixed α sets the intercept and a fixed β the slope.</summary>
    private static PaperRegression SetUpRegression(EstimateRequest request)
    {
        var power = Array.IndexOf(WeightsByPower, request.Options.Get(WeightsKey));
        var sums = RankSums.FromSample(request.Sample, power);
        double? intercept = request.Fixed[0] is { } alpha ? Math.Log(alpha / request.Sample.Max) : null;
        double? slope = request.Fixed[1] is { } beta ? 1 / beta : null;
        return new(sums, intercept, slope);
    }

    /// <summary>Scans the whole range of δ before refining, so that the answer does not depend on a start.</summary>
    private static Optimum SearchLogDelta(PaperRegression regression)
    {
        double ErrorAt(double logDelta) => regression.FitLine(Math.Exp(logDelta)).Error;
        static double WorstIfNaN(double error) => double.IsNaN(error) ? double.MaxValue : error;

        var lowest = Math.Log(ExponentiatedWeibull.Exponent.Lower);
        var highest = Math.Log(ExponentiatedWeibull.Exponent.Upper);
        var scanned = Kernels.EvenlySpaced(lowest, highest, ScannedDeltas);
        var start = scanned.MinBy(logDelta => WorstIfNaN(ErrorAt(logDelta)));

        var box = new SearchBox([lowest], [highest]);
        var objective = Differences.WithDerivatives(point => ErrorAt(point[0]), box);
        return Newton.Minimize(objective, [start], box, Tolerance);
    }
}
