namespace Metocean.Pipeline;

/// <summary>The warnings about a predictive tail.</summary>
internal static class PredictiveDoubts
{
    /// <summary>
    /// A posterior mean so many of the prior's deviations above its mean shows a record that strains it.
    /// </summary>
    private const double StrainingDeviations = 2;

    /// <summary>Those of the populations' sorting, and then those of each population's tails.</summary>
    public static Notice[] FindDoubts(PredictiveLevels levels, PredictiveOptions options)
    {
        var ofTails =
            from population in levels.Populations
            from doubt in FindDoubts(population.Tail, options)
            select options.Populations.Length == 0 ? doubt : doubt.About($"population {Show.Quote(population.Name)}");
        return [.. levels.Warnings, .. ofTails];
    }

    private static IEnumerable<Notice> FindDoubts(PredictiveTail tail, PredictiveOptions options)
    {
        var storms = tail.Tails[0].Cut.Count;
        if (storms < PredictiveTail.FewestAboveThreshold)
            yield return new("small-sample", $"the tail rests on only {storms} storms, so it is mostly the prior's.");

        var secondPopulation = tail.Tails.Sum(each => each.Weight * each.Posterior.SecondPopulation);
        if (secondPopulation > 0.5)
        {
            yield return new(
                "second-population",
                $"the highest storms are probably ({Show.Percent(secondPopulation)}) of another kind than "
                    + "the rest, such as "
                    + "hurricanes, or are faulty values. Look at their dates; if they can be told apart, "
                    + "name them under populations."
            );
        }

        var shape = tail.Tails.Sum(each => each.Weight * each.Posterior.MeanShape);
        if (shape > options.ShapeMean + StrainingDeviations * options.ShapeDeviation)
        {
            yield return new(
                "prior-strained",
                $"the tail's shape is {Show.Number(shape, 2)} although the prior holds it towards "
                    + $"{Show.Number(options.ShapeMean)}, so the "
                    + "values may be too low. Check the highest storms, and widen the prior, as in prior: "
                    + "{shape-deviation: 0.2}."
            );
        }
    }
}
