namespace Metocean.Pipeline;

/// <summary>The probability that a state exceeds given values of several variables at once.</summary>
internal sealed record Exceedance(Setting Levels, double Probability, double Years)
{
    public Spread? Spread { get; init; }

    public string Description =>
        string.Join(" and ", Levels.Children.Select(level => $"{level.Name} > {Show.Number(level.Number, 6)}"));

    /// <summary>Those of the pipeline's requests that a joint fit has the variables for.</summary>
    public static Fin<Exceedance[]> Of(Study study, FitOutcome fit) =>
        study
            .Plan.Assess.Exceedances.Where(levels =>
                levels.Children.Count > 0
                && levels.Children.All(level => fit.Settings["variables"].Texts.Contains(level.Name))
            )
            .Select(levels =>
                From(fit.Fitted, fit.Settings, levels)
                    .Map(p => new Exceedance(levels, p, 1 / (p * study.Record.StatesPerYear)))
                    .About("exceedance", levels.Place)
            )
            .Gather();

    public static Fin<double> From(FittedModel model, Setting fit, Setting levels) =>
        model.Exceedance([
            .. fit["variables"].Texts.Select(name => levels[name].OptionalNumber ?? double.NegativeInfinity),
        ]);
}
