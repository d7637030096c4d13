using MathNet.Numerics.Integration;

namespace Metocean.Pipeline;

/// <summary>The laws that every family must obey. <c>metocean plugins NAME --test</c> runs them too.</summary>
public static class Laws
{
    private static readonly double[] Tails = [1e-9, 1e-6, 1e-3, 0.05, 0.3, 0.5];

    /// <summary>
    /// Tests a family at its example parameters and at some nearby: the density integrates to one and agrees with the
    /// distribution function, the quantiles invert it in both tails, and every estimator recovers simulated parameters.
    /// </summary>
    /// <returns>One line for each law that is broken; none for a sound family.</returns>
    public static IReadOnlyList<string> Check(Family family) =>
        Catalog.Load(family.GetType().Assembly).Failed(out var catalog, out var error)
            ? [error.Message]
            : Check(family, catalog);

    internal static IReadOnlyList<string> Check(Family family, Catalog catalog)
    {
        var draws = new RandomDraws(1);
        List<string> broken = [];
        for (var trial = 0; trial < 4; trial++)
        {
            double[] values =
            [
                .. family.Parameters.Select(parameter =>
                    parameter.Example * (trial == 0 ? 1 : 0.75 + 0.5 * draws.Uniform())
                ),
            ];
            var distribution = family.Create(values);
            string[] found = [.. Inverts(distribution), .. Ends(distribution)];
            if (found.Length == 0)
                found = [.. Integrates(distribution)];
            if (found.Length == 0 && trial < 2)
                found =
                [
                    .. catalog
                        .EstimatorsFor(family)
                        .SelectMany(estimator => Recovers(family, estimator, values, draws)),
                ];
            broken.AddRange(
                found.Select(law => $"{family.Name}({Show.List(values.Select(value => Show.Number(value)))}): {law}")
            );
        }
        return broken;
    }

    private static IEnumerable<string> Inverts(Distribution d)
    {
        // Near a finite end of the support, neighbouring numbers can differ in probability by more than the tolerance.
        static bool Holds(Func<double, double> probability, double x, double p) =>
            4e-15 * Math.Abs(x) is var nudge
            && Math.Abs(probability(x) - p) <= 1e-8 * p + Math.Abs(probability(x + nudge) - probability(x - nudge));
        foreach (var p in Tails)
        {
            if (!Holds(d.Cdf, d.Quantile(p), p))
                yield return $"Cdf(Quantile({p})) is {d.Cdf(d.Quantile(p))}.";
            if (!Holds(d.Survival, d.UpperQuantile(p), p))
                yield return $"Survival(UpperQuantile({p})) is {d.Survival(d.UpperQuantile(p))}. Neither may be computed from 1 - p.";
            if (!(Math.Abs(d.Cdf(d.Quantile(p)) + d.Survival(d.Quantile(p)) - 1) < 1e-10))
                yield return $"Cdf and Survival do not add to one at {d.Quantile(p)}.";
        }
    }

    private static IEnumerable<string> Ends(Distribution d)
    {
        double lowest = d.Quantile(0),
            highest = d.UpperQuantile(0);
        if (!(lowest <= d.Quantile(1e-9) && highest >= d.UpperQuantile(1e-9)))
            yield return $"the quantiles at 0, {lowest} and {highest}, are not the ends of the support.";
        if (
            double.IsFinite(lowest)
            && (d.Cdf(lowest - 1), d.Survival(lowest - 1), d.LogDensity(lowest - 1))
                is not
                (0, 1, double.NegativeInfinity)
        )
            yield return "below the support Cdf must be 0, Survival 1 and LogDensity negative infinity.";
        if (
            double.IsFinite(highest)
            && (d.Cdf(highest + 1), d.Survival(highest + 1), d.LogDensity(highest + 1))
                is not
                (1, 0, double.NegativeInfinity)
        )
            yield return "above the support Cdf must be 1, Survival 0 and LogDensity negative infinity.";
    }

    private static IEnumerable<string> Integrates(Distribution d)
    {
        var scores = Kernels.EvenlySpaced(-6, 6, 241);
        var total = 0.0;
        for (var i = 1; i < scores.Length; i++)
        {
            var mass = GaussLegendreRule.Integrate(
                x => Math.Exp(d.LogDensity(x)),
                d.FromNormal(scores[i - 1]),
                d.FromNormal(scores[i]),
                16
            );
            total += mass;
            if (Math.Abs(mass / (Special.NormalCdf(scores[i]) - Special.NormalCdf(scores[i - 1])) - 1) < 1e-4)
                continue;
            yield return $"the density is not the slope of Cdf near {Show.Number(d.FromNormal(scores[i]))}.";
            yield break;
        }
        if (!(Math.Abs(total - 1) < 1e-6))
            yield return $"the density integrates to {total}.";
    }

    private static IEnumerable<string> Recovers(Family family, Estimator estimator, double[] truth, RandomDraws draws)
    {
        // One draw from each of many equally likely strata has little noise, so the tolerance can be tight.
        const int Size = 20_000;
        var distribution = family.Create(truth);
        var variable = new Variable(
            "x",
            "",
            Quantity.Other,
            Kernels.Generate(Size, i => distribution.Quantile((i + 0.25 + 0.5 * draws.Uniform()) / Size))
        );
        var none = Setting.Unset(new Place(family.Name));
        var options = new CheckScope(none, [])
            .Resolve(
                OptionType.Group([.. estimator.Options.Select(option => option with { IsRequired = false })]),
                none
            )
            .IfFail(none);
        if (
            new Estimation(family, estimator, new double?[truth.Length], options)
                .Fit(variable.Sample, variable)
                .Failed(out var fit, out var error)
        )
            return [$"{estimator.Name} fails on simulated values: {error.Message}"];
        return
        [
            .. fit.Warnings.Select(warning => $"{estimator.Name} warns on simulated values: {warning.Message}"),
            .. family
                .Parameters.Index()
                .Where(each =>
                    Math.Abs(fit.Parameters[each.Index] - truth[each.Index])
                    > 0.05 * Math.Abs(truth[each.Index]) + (each.Item.IsPositive ? 0 : 0.01)
                )
                .Select(each =>
                    $"{estimator.Name} recovers {each.Item.Name} as {Show.Number(fit.Parameters[each.Index])}."
                ),
        ];
    }
}
