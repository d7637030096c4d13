using System.Composition;
using static Metocean.Plugins.Weibull.WeibullLikelihoodKernel;

namespace Metocean.Plugins.Weibull;

/// <summary>
/// Maximum likelihood for the three Weibull families by Newton's method with analytic derivatives. They are cases of
/// one model, F(x) = (1 − exp(−((x − γ)/α)^β))^δ, with the coordinates ln α, ln β, ln δ and ln(gap), where the gap is
/// the lowest value less γ.
/// </summary>
[Export(typeof(Estimator))]
internal sealed class WeibullLikelihood()
    : Estimator(
        MaximumLikelihood.SharedName,
        MaximumLikelihood.SharedSummary,
        Weibull.Key,
        TranslatedWeibull.Key,
        ExponentiatedWeibull.Key
    )
{
    private const double LeastAlpha = 1e-300;
    private const double MostAlpha = 1e300;

    // The limits of the gap, as multiples of the sample's range.
    private const double LeastGap = 1e-9;
    private const double MostGap = 100;

    private const double RoughTolerance = 1e-9;
    private const double FinalTolerance = 1e-13;

    public override Fin<Estimate> Fit(EstimateRequest request)
    {
        var sample = request.Sample;
        var given = GivenParameters.FromRequest(request);
        if (given.Gamma >= sample.Min)
            return OutsideSupport(given.Gamma.Value, sample);

        var box = ChooseBox(given, sample);
        var optimum = Maximise(sample, ChooseStart(request, given), box);

        var found = Kernels.Map(optimum.Point, Math.Exp);
        var isExponentiated = request.Family.Name == ExponentiatedWeibull.Key;
        var third = isExponentiated ? found[LogDelta] : sample.Min - found[LogGap];
        double[] values = [found[LogAlpha], found[LogBeta], third];
        return new Estimate([.. request.Fixed.Select((value, i) => value ?? values[i])])
        {
            Warnings = CollectWarnings(optimum, box, isGammaFree: given.Gamma is null),
        };
    }

    /// <summary>The limits of the search, which leave no room to a parameter that is given.</summary>
    private static SearchBox ChooseBox(GivenParameters given, Sample sample)
    {
        var range = sample.Max - sample.Min;
        var beta = Weibull.Shape;
        var delta = ExponentiatedWeibull.Exponent;
        var lower = given.ToPoint(LeastAlpha, beta.Lower, delta.Lower, LeastGap * range);
        var upper = given.ToPoint(MostAlpha, beta.Upper, delta.Upper, MostGap * range);
        return new(lower, upper);
    }

    /// <summary>A start with δ = 1 and about the sample's moments.</summary>
    private static double[] ChooseStart(EstimateRequest request, GivenParameters given)
    {
        var sample = request.Sample;
        double[] guess = given.Gamma is { } gamma
            ? [.. Weibull.GuessFromMoments(sample.Mean - gamma, sample.StandardDeviation), gamma]
            : request.Family.Guess(sample);
        return given.ToPoint(alpha: guess[0], beta: guess[1], delta: 1, gap: sample.Min - guess[2]);
    }

    /// <summary>Gets close on a few hundred group means, so that few steps have to pass over all values.</summary>
    private static Optimum Maximise(Sample sample, double[] start, SearchBox box)
    {
        var distinct = new WeightedValues(
            sample.DistinctValues.ToArray(),
            sample.DistinctCounts.ToArray(),
            sample.Count
        );
        var onGroups = new WeibullLikelihoodKernel(distinct.ToCoarseGroups(), box);
        var rough = Newton.Minimize(onGroups.Evaluate, start, box, RoughTolerance);

        var onAllValues = new WeibullLikelihoodKernel(distinct, box);
        return Newton.Minimize(onAllValues.Evaluate, rough.Point, box, FinalTolerance);
    }

    /// <summary>Says why γ ended on a limit or, failing that, whether the search converged.</summary>
    private static Notice[] CollectWarnings(Optimum optimum, SearchBox box, bool isGammaFree)
    {
        const string OnLowestValue =
            "gamma ended on the lowest value, since the likelihood has no maximum when beta is below 1. "
            + "Compare with estimator: moments, or fix gamma.";
        const string FarBelow =
            "gamma ran far below the values, which are too skewed to the left for this model. Use another.";

        var logGap = optimum.Point[LogGap];
        if (isGammaFree && logGap <= box.Lower[LogGap])
            return [new("on-bound", OnLowestValue)];
        if (isGammaFree && logGap >= box.Upper[LogGap])
            return [new("on-bound", FarBelow)];
        return optimum.Converged ? [] : [Estimate.NotConverged];
    }

    private static Problem OutsideSupport(double gamma, Sample sample) =>
        Problem.Analysis(
            "outside-support",
            $"gamma is fixed at {Show.Number(gamma)}, but the values go down to {Show.Number(sample.Min)}.",
            "Fix it below the lowest value."
        );

    /// <summary>The parameters that the user or the family fixes; null for those that are free.</summary>
    private sealed record GivenParameters(double? Alpha, double? Beta, double? Delta, double? Gamma, double? Gap)
    {
        /// <summary>A family without δ has δ = 1, and one without γ has γ = 0.</summary>
        public static GivenParameters FromRequest(EstimateRequest request)
        {
            var family = request.Family.Name;
            var delta = family == ExponentiatedWeibull.Key ? request.Fixed[2] : 1;
            var gamma = family == TranslatedWeibull.Key ? request.Fixed[2] : 0;
            return new(request.Fixed[0], request.Fixed[1], delta, gamma, Gap: request.Sample.Min - gamma);
        }

        /// <summary>The coordinates of these values, with the given ones in place of theirs.</summary>
        public double[] ToPoint(double alpha, double beta, double delta, double gap) =>
            Kernels.Map([Alpha ?? alpha, Beta ?? beta, Delta ?? delta, Gap ?? gap], Math.Log);
    }
}
