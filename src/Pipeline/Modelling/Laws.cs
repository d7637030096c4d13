using MathNet.Numerics.Integration;

namespace Metocean.Pipeline;

/// <summary>The laws that every family must obey. <c>metocean plugins NAME --test</c> runs them too.</summary>
public static class Laws
{
    private const int Trials = 4;
    private const int TrialsWithRecovery = 2;
    private const int SimulatedValues = 20_000;
    private const double RecoveryTolerance = 0.05;
    private const double FarthestTail = 1e-9;

    private static readonly double[] Tails = [FarthestTail, 1e-6, 1e-3, 0.05, 0.3, 0.5];

    /// <summary>
    /// Tests a family at its example parameters and at some nearby: the density integrates to one and agrees with the
    /// distribution function, the quantiles invert it in both tails, and every estimator recovers simulated parameters.
    /// </summary>
    /// <returns>One line for each law that is broken; none for a sound family.</returns>
    public static IReadOnlyList<string> Check(Family family) =>
        Catalog.Load(family.GetType().Assembly).Match(catalog => Check(family, catalog), error => [error.Message]);

    /// <summary>The same, with the estimators of this catalog.</summary>
    internal static IReadOnlyList<string> Check(Family family, Catalog catalog)
    {
        var draws = new RandomDraws(1);
        double Vary(Parameter parameter) => parameter.Example * (0.75 + 0.5 * draws.Uniform());

        List<string> broken = [];
        for (var trial = 0; trial < Trials; trial++)
        {
            double[] values =
            [
                .. family.Parameters.Select(parameter => trial == 0 ? parameter.Example : Vary(parameter)),
            ];
            var found = CheckDistribution(family.Create(values));
            if (found.Length == 0 && trial < TrialsWithRecovery)
                found =
                [
                    .. catalog.EstimatorsFor(family).SelectMany(each => CheckRecovery(family, each, values, draws)),
                ];
            var member = $"{family.Name}({Show.List(values.Select(value => Show.Number(value)))})";
            broken.AddRange(found.Select(law => $"{member}: {law}"));
        }
        return broken;
    }

    /// <summary>The density is integrated between quantiles, so only if those are sound.</summary>
    private static string[] CheckDistribution(Distribution distribution)
    {
        string[] found = [.. CheckQuantiles(distribution), .. CheckEnds(distribution)];
        return found.Length > 0 ? found : [.. CheckDensity(distribution)];
    }

    private static IEnumerable<string> CheckQuantiles(Distribution distribution)
    {
        foreach (var p in Tails)
        {
            var low = distribution.Quantile(p);
            var high = distribution.UpperQuantile(p);
            if (!GivesBack(distribution.Cdf, low, p))
                yield return $"Cdf(Quantile({p})) is {distribution.Cdf(low)}.";
            if (!GivesBack(distribution.Survival, high, p))
                yield return $"Survival(UpperQuantile({p})) is {distribution.Survival(high)}. "
                    + "Neither may be computed from 1 - p.";
            if (!(Math.Abs(distribution.Cdf(low) + distribution.Survival(low) - 1) < 1e-10))
                yield return $"Cdf and Survival do not add to one at {low}.";
        }
    }

    private static bool GivesBack(Func<double, double> probability, double x, double p)
    {
        // Near a finite end of the support, neighbouring numbers can differ in probability by more than the tolerance.
        var nudge = 4e-15 * Math.Abs(x);
        var resolution = Math.Abs(probability(x + nudge) - probability(x - nudge));
        return Math.Abs(probability(x) - p) <= 1e-8 * p + resolution;
    }

    private static IEnumerable<string> CheckEnds(Distribution distribution)
    {
        bool IsEmptyAt(double x, double cdf) =>
            distribution.Cdf(x) == cdf
            && distribution.Survival(x) == 1 - cdf
            && double.IsNegativeInfinity(distribution.LogDensity(x));

        var lowest = distribution.Quantile(0);
        var highest = distribution.UpperQuantile(0);
        if (!(lowest <= distribution.Quantile(FarthestTail) && highest >= distribution.UpperQuantile(FarthestTail)))
            yield return $"the quantiles at 0, {lowest} and {highest}, are not the ends of the support.";
        if (double.IsFinite(lowest) && !IsEmptyAt(lowest - 1, cdf: 0))
            yield return "below the support Cdf must be 0, Survival 1 and LogDensity negative infinity.";
        if (double.IsFinite(highest) && !IsEmptyAt(highest + 1, cdf: 1))
            yield return "above the support Cdf must be 1, Survival 0 and LogDensity negative infinity.";
    }

    /// <summary>Integrates the density between the values of evenly spaced normal scores.</summary>
    private static IEnumerable<string> CheckDensity(Distribution distribution)
    {
        var scores = Kernels.EvenlySpaced(-6, 6, 241);
        var total = 0.0;
        for (var i = 1; i < scores.Length; i++)
        {
            var low = distribution.FromNormal(scores[i - 1]);
            var high = distribution.FromNormal(scores[i]);
            var mass = GaussLegendreRule.Integrate(x => Math.Exp(distribution.LogDensity(x)), low, high, 16);
            var expected = Special.NormalCdf(scores[i]) - Special.NormalCdf(scores[i - 1]);
            if (!(Math.Abs(mass / expected - 1) < 1e-4))
                return [$"the density is not the slope of Cdf near {Show.Number(high)}."];
            total += mass;
        }
        return Math.Abs(total - 1) < 1e-6 ? [] : [$"the density integrates to {total}."];
    }

    private static IEnumerable<string> CheckRecovery(
        Family family,
        Estimator estimator,
        double[] truth,
        RandomDraws draws
    )
    {
        // One draw from each of many equally likely strata has little noise, so the tolerance can be tight.
        var distribution = family.Create(truth);
        double DrawIn(int stratum) => distribution.Quantile((stratum + 0.25 + 0.5 * draws.Uniform()) / SimulatedValues);

        var variable = new Variable("x", "", Quantity.Other, Kernels.Generate(SimulatedValues, DrawIn));
        var estimation = new Estimation(
            family,
            estimator,
            new double?[truth.Length],
            DefaultOptions(estimator, family)
        );
        return estimation
            .Fit(variable)
            .Match(
                fit => CompareWithTruth(fit, truth, estimation),
                error => [$"{estimator.Name} fails on simulated values: {error.Message}"]
            );
    }

    private static IEnumerable<string> CompareWithTruth(FamilyFit fit, double[] truth, Estimation estimation)
    {
        var estimator = estimation.Estimator.Name;
        foreach (var warning in fit.Warnings)
            yield return $"{estimator} warns on simulated values: {warning.Message}";
        foreach (var (i, parameter) in estimation.Family.Parameters.Index())
        {
            var tolerance = RecoveryTolerance * Math.Abs(truth[i]) + (parameter.IsPositive ? 0 : 0.01);
            if (Math.Abs(fit.Parameters[i] - truth[i]) > tolerance)
                yield return $"{estimator} recovers {parameter.Name} as {Show.Number(fit.Parameters[i])}.";
        }
    }

    private static Setting DefaultOptions(Estimator estimator, Family family)
    {
        var place = new Place(family.Name);
        var type = OptionType.Group([.. estimator.Options.Select(option => option with { IsRequired = false })]);
        return type.Parse("{}", place, []).IfFail(Setting.Unset(place));
    }
}
