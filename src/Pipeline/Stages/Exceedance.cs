namespace Metocean.Pipeline;

/// <summary>The probability that a state exceeds given values of several variables at once.</summary>
/// <param name="Levels">The values, by variable.</param>
/// <param name="Probability">The probability for one sea state.</param>
/// <param name="Years">The return period that goes with it.</param>
internal sealed record Exceedance(Setting Levels, double Probability, double Years)
{
    /// <summary>The bootstrap's spread of the probability, if there is one.</summary>
    public Spread? Spread { get; init; }

    /// <summary>The event in words, such as "hs > 6 and tz > 10".</summary>
    public string Description => string.Join(" and ", Levels.Children.Select(DescribeLevel));

    /// <summary>Those of the pipeline's requests that a joint fit has the variables for.</summary>
    public static Fin<Exceedance[]> FindRequested(Study study, FitOutcome fit)
    {
        var variables = fit.Settings.Get(FitKeys.Variables);
        var answerable = study.Plan.Assess.Exceedances.Where(levels => ConcernsOnly(levels, variables));
        return answerable.Select(levels => Evaluate(fit, levels, study.Record.StatesPerYear)).Gather();
    }

    /// <summary>A model's probability that a state exceeds all the levels. A variable without one is free.</summary>
    public static Fin<double> ProbabilityAbove(FittedModel model, Setting fit, Setting levels)
    {
        double LevelOf(string variable) => levels.Entry(variable).OptionalNumber ?? double.NegativeInfinity;
        return model.ExceedanceProbability([.. fit.Get(FitKeys.Variables).Select(LevelOf)]);
    }

    private static bool ConcernsOnly(Setting levels, string[] variables) =>
        levels.Children.Count > 0 && levels.Children.All(level => variables.Contains(level.Name));

    private static Fin<Exceedance> Evaluate(FitOutcome fit, Setting levels, double statesPerYear) =>
        from probability in ProbabilityAbove(fit.Fitted, fit.Settings, levels).About("exceedance", levels.Place)
        select new Exceedance(levels, probability, Years: 1 / (probability * statesPerYear));

    private static string DescribeLevel(Setting level) => $"{level.Name} > {Show.Number(level.Number, 6)}";
}
