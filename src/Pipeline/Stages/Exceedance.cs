namespace Metocean.Pipeline;

/// <summary>The probability that a state exceeds given values of several variables at once.</summary>
/// <param name="Levels">The values, by variable.</param>
/// <param name="Probability">The probability for one sea state; NaN if there is a <see cref="Note"/>.</param>
/// <param name="Years">The return period that goes with it.</param>
internal sealed record Exceedance(Setting Levels, double Probability, double Years)
{
    /// <summary>The problems that say that a sound model does not reach some levels, or has no joint law.</summary>
    private static readonly string[] OutOfReach = ["inside-threshold", "too-rare", "not-joint"];

    /// <summary>Why the model gives no probability, if it gives none.</summary>
    public string? Note { get; private init; }

    /// <summary>The probability as results state it: null if there is none.</summary>
    public double? StatedProbability => Note is null ? Probability : null;

    /// <summary>The return period likewise.</summary>
    public double? StatedYears => Note is null ? Years : null;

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

    private static Fin<Exceedance> Evaluate(FitOutcome fit, Setting levels, double statesPerYear)
    {
        if (!ProbabilityAbove(fit.Fitted, fit.Settings, levels).Failed(out var probability, out var error))
            return new Exceedance(levels, probability, Years: 1 / (probability * statesPerYear));
        if (Problem.In(error) is [var problem] && OutOfReach.Contains(problem.Key))
            return new Exceedance(levels, double.NaN, double.NaN) { Note = problem.Message };
        return Problem.About(error, "exceedance", levels.Place);
    }

    private static string DescribeLevel(Setting level) => $"{level.Name} > {Show.Number(level.Number, 6)}";
}
