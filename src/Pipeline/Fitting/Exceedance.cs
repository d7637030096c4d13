namespace Metocean.Pipeline;

/// <summary>The probability that a state exceeds given values of several variables at once.</summary>
internal sealed record Exceedance(Setting Levels, double Probability, double Years)
{
    public static OptionInfo Option { get; } =
        new(
            "exceedances",
            OptionType.ListOf(OptionType.MapOf(OptionType.Variable, OptionType.Number)),
            "Sets of values whose joint exceedance is wanted from each joint model, as in [{hs: 6, tz: 10}]."
        );

    public Spread? Spread { get; init; }

    public string Description =>
        string.Join(" and ", Levels.Children.Select(level => $"{level.Name} > {Show.Number(level.Number, 6)}"));

    /// <summary>Those of the pipeline's requests that a joint fit has the variables for.</summary>
    public static Fin<Exceedance[]> Of(Study study, FitOutcome fit) =>
        study
            .Plan["assess"][Option.Name]
            .Children.Where(levels =>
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

    /// <summary>By integrating a distribution. A level of negative infinity leaves its variable free.</summary>
    public static Fin<double> Integrate(JointDistribution joint, double[] levels)
    {
        var (rays, middle) = (
            new Rays(joint, 1e-9, isDraft: false, spacing: 0.1),
            joint.State(Kernels.Generate(levels.Length, _ => 1e-6))
        );
        var shortfall = rays.Table(state =>
        {
            var most = double.NegativeInfinity;
            for (var i = 0; i < levels.Length; i++)
                if (double.IsFinite(levels[i]))
                    most = Math.Max(most, (levels[i] - state[i]) / (Math.Abs(levels[i] - middle[i]) + 1e-9));
            return most;
        });
        var probability = Math.Min(
            1,
            rays.Below(Kernels.Map(shortfall, x => double.IsNaN(x) ? double.PositiveInfinity : x), 0)
        );
        return
            probability <= joint.TailProbability
            && joint.Describes(Kernels.Generate(levels.Length, i => Math.Max(levels[i], middle[i])))
            ? (probability < 1e-200 ? 0 : probability)
            : Problem.Analysis(
                "inside-threshold",
                "these values lie inside the model's threshold, where it says nothing.",
                "Ask for higher values, lower the threshold, or count them in the record."
            );
    }
}
