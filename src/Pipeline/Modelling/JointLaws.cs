namespace Metocean.Pipeline;

/// <summary>
/// The laws that a joint model must obey for its contours, return values and bootstrap to be right.
/// <c>metocean plugins NAME --test</c> runs them too.
/// </summary>
public static class JointLaws
{
    private const int ExampleRows = 20_000;

    /// <summary>
    /// How far a refit's quantiles may lie from the truth, as a share of the range between the deciles.
    /// </summary>
    private const double RecoveryTolerance = 0.1;

    private static readonly double[] ComparedProbabilities = [0.1, 0.5, 0.9];

    /// <summary>How far a margin may lie from a Rosenblatt transform's first variable, in normal space.</summary>
    private const double MarginTolerance = 1e-3;

    private static readonly double[] ComparedNormalValues = [-2, 0, 2, 5];
    private static readonly double[] ExampleReturnPeriods = [1, 50];

    /// <summary>
    /// Fits a model with its <see cref="Model.ExampleSettings"/> to a synthetic record. Its distribution must obey the
    /// laws, its margin must agree with it, the fit must repeat exactly and work on a resample, and a fit to states
    /// drawn from the distribution must recover it.
    /// </summary>
    /// <returns>One line for each law that is broken; none for a sound model.</returns>
    public static IReadOnlyList<string> Check(Model model) =>
        Catalog.Load(model.GetType().Assembly).Match(catalog => Check(model, catalog), error => [error.Message]);

    /// <summary>
    /// Tests a distribution: its states are finite, its density agrees with <see cref="JointDistribution.FromNormal"/>,
    /// and a Rosenblatt transform is triangular and is undone by <see cref="JointDistribution.ToNormal"/>.
    /// </summary>
    /// <returns>One line for each law that is broken; none for a sound distribution.</returns>
    public static IReadOnlyList<string> CheckDistribution(JointDistribution joint) =>
        [.. JointDistributionLaws.FindBroken(joint)];

    /// <summary>The same as <see cref="Check(Model)"/>, with the families of this catalog.</summary>
    internal static IReadOnlyList<string> Check(Model model, Catalog catalog)
    {
        var broken =
            from request in FitRequest.Create(
                model,
                ExampleRecord(),
                model.ExampleSettings,
                catalog,
                ExampleReturnPeriods
            )
            from fitted in model.Fit(request)
            select CheckFit(model, request, fitted);
        var lines = broken.IfFail(error => [$"it cannot be fitted with {model.ExampleSettings}: {error.Message}"]);
        return [.. lines.Select(line => $"{model.Name}: {line}")];
    }

    /// <summary>Three-hourly Weibull wave heights with lognormal periods that grow with them.</summary>
    private static SeaRecord ExampleRecord()
    {
        var draws = new RandomDraws(1);
        var heights = Kernels.Generate(ExampleRows, _ => 2 * Math.Pow(-Math.Log(draws.Uniform()), 1 / 1.6));
        double MedianPeriod(double height) => 3.5 + 5.8 * Math.Sqrt(height / Physics.Gravity);

        var periods = Kernels.Map(heights, height => MedianPeriod(height) * Math.Exp(0.15 * draws.Normal()));
        Variable[] variables = [Variable.FromValues("hs", "m", heights), Variable.FromValues("tz", "s", periods)];
        return SeaRecord.Create(variables, new DateTime(2000, 1, 1), TimeSpan.FromHours(3));
    }

    private static string[] CheckFit(Model model, FitRequest request, FittedModel fitted)
    {
        string[] general =
        [
            .. CheckRepeats(model, request, fitted),
            .. CheckRefit(model, request, fitted),
            .. CheckTables(fitted),
        ];
        if (fitted.Joint is not { } joint)
            return general;
        var names = FitSettings.VariableNames(request.Settings);
        if (joint.Dimension != names.Length)
            return
            [
                .. general,
                $"its distribution has {joint.Dimension} dimensions, but the fit has {names.Length} variables.",
            ];

        string[] ofDistribution = [.. JointDistributionLaws.FindBroken(joint)];
        if (ofDistribution.Length > 0 || joint.TailProbability < 1)
            return [.. general, .. ofDistribution];
        var ofStates =
            from drawn in DrawRecord(joint, request.Record.Complete(names))
            select CheckMargin(fitted, joint, drawn).Concat(CheckRecovery(model, request, drawn));
        return [.. general, .. ofStates.IfFail(error => [error.Message])];
    }

    private static IEnumerable<string> CheckRepeats(Model model, FitRequest request, FittedModel fitted)
    {
        if (fitted.Parameters.Any(parameter => !double.IsFinite(parameter.Value)))
            yield return "a parameter is not finite.";
        var isSame = model.Fit(request).Map(again => again.Parameters.SequenceEqual(fitted.Parameters));
        if (!isSame.IfFail(false))
            yield return "the same request gives other parameters. Take anything random from its Seed.";
    }

    private static IEnumerable<string> CheckRefit(Model model, FitRequest request, FittedModel fitted)
    {
        var choice = new BlockChoice(IsSingleRows: false, Hours: null, request.Settings.Place);
        var resample = Blocks.Cut(request.Record, choice).DrawResample(seed: 1);
        if (fitted.Refit(new(model, request, resample)).Failed(out var refitted, out var error))
            return [$"it cannot be fitted to a resample, which has no times: {error.Message}"];
        var hasSameNames = refitted
            .Parameters.Select(each => each.Key)
            .SequenceEqual(fitted.Parameters.Select(each => each.Key));
        return hasSameNames ? [] : ["a resample gives parameters with other names, which the bootstrap cannot follow."];
    }

    private static IEnumerable<string> CheckTables(FittedModel fitted) =>
        from table in fitted.Tables()
        from row in table.Rows.Where(row => row.Count != table.Columns.Count).Take(1)
        select $"its table {table.Name} has {table.Columns.Count} columns, but a row has {row.Count} cells.";

    private static IEnumerable<string> CheckMargin(FittedModel fitted, JointDistribution joint, SeaRecord drawn)
    {
        if (fitted.Margin is not { } margin)
            return ["it has no Margin, so it gets no return values, assessment or rank."];
        if (margin.Counts != Counting.States)
            return [];
        var name = margin.Variable.Name;
        if (drawn.Variables.All(variable => variable.Name != name))
            return [$"its Margin describes {name}, which is none of its variables."];
        var isExact = joint.IsRosenblatt && name == drawn.Variables[0].Name;
        var agrees = isExact
            ? IsFirstVariable(margin.Distribution, joint)
            : HasQuantiles(drawn[name].Sample, margin.Distribution.Quantile);
        return agrees ? [] : [$"its Margin is not the distribution of {name} in the joint distribution."];
    }

    /// <summary>
    /// A Rosenblatt transform gives the quantiles of its first variable exactly, so the two can be compared in the
    /// tail, where the return values lie.
    /// </summary>
    private static bool IsFirstVariable(Distribution margin, JointDistribution joint)
    {
        var later = new double[joint.Dimension - 1];
        double FirstVariableAt(double u) => joint.StateAt([u, .. later])[0];

        return ComparedNormalValues.All(u => Math.Abs(margin.ToNormal(FirstVariableAt(u)) - u) <= MarginTolerance);
    }

    private static IEnumerable<string> CheckRecovery(Model model, FitRequest request, SeaRecord drawn)
    {
        var redrawn =
            from refitted in model.Fit(request with { Record = drawn })
            from record in DrawRecord(refitted.Joint, drawn)
            select record;
        if (redrawn.Failed(out var recovered, out var error))
            return [$"it cannot be fitted to its own states: {error.Message}"];
        return from variable in drawn.Variables
            where !HasQuantiles(variable.Sample, recovered[variable.Name].Sample.Quantile)
            select $"a fit to its own states does not recover the distribution of {variable.Name}.";
    }

    private static bool HasQuantiles(Sample sample, Func<double, double> quantile)
    {
        var tolerance = RecoveryTolerance * (sample.Quantile(0.9) - sample.Quantile(0.1));
        return ComparedProbabilities.All(p => Math.Abs(sample.Quantile(p) - quantile(p)) <= tolerance);
    }

    /// <summary>A record like this one, with independent states from a distribution.</summary>
    private static Fin<SeaRecord> DrawRecord(JointDistribution? joint, SeaRecord like)
    {
        if (joint is null)
            return Problem.Analysis("not-joint", "the fit has no joint distribution.", "");
        return from columns in Simulation.DrawStates(joint, like.Rows, correlation: 0, seed: 2)
            select like with
            {
                Variables = [.. like.Variables.Select((variable, i) => variable.WithValues(columns[i]))],
            };
    }
}
