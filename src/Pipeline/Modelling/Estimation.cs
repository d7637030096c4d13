namespace Metocean.Pipeline;

/// <summary>
/// A family with its estimator and settings. It stands between estimators and everything else, and checks what goes in
/// and comes out. A joint model fits its margins through it.
/// </summary>
public sealed record Estimation
{
    internal Estimation(Family family, Estimator estimator, IReadOnlyList<double?> given, Setting options)
    {
        Family = family;
        Estimator = estimator;
        Fixed = given;
        Options = options;
    }

    /// <summary>The family to fit.</summary>
    public Family Family { get; }

    /// <summary>How its parameters are estimated.</summary>
    public Estimator Estimator { get; }

    /// <summary>For each parameter the value that it must keep, or null if it is free.</summary>
    public IReadOnlyList<double?> Fixed { get; internal init; }

    /// <summary>The number of parameters to estimate.</summary>
    public int FreeCount => Fixed.Count(value => value is null);

    /// <summary>The family and the estimator, for the report.</summary>
    public IEnumerable<MethodNote> Methods => [Family.Note, new(Estimator.Name, Estimator.Summary, Estimator.Citation)];

    /// <summary>The fit's settings, which hold the estimator's options.</summary>
    internal Setting Options { get; }

    /// <summary>The estimation that a setting of one of the catalog's <c>FamilyFitType</c>s describes.</summary>
    public static Estimation FromSettings(Setting fit, Catalog catalog)
    {
        var family = catalog.FamilyNamed(fit[FitKeys.Model].Text);
        var estimatorName = fit[FitKeys.Estimator].Text;
        var estimator = catalog.EstimatorsFor(family).First(each => each.Name == estimatorName);
        var given = family.Parameters.Select(parameter => fit[FitKeys.Fixed].Entry(parameter.Name).OptionalNumber);
        return new(family, estimator, [.. given], fit);
    }

    /// <summary>The same with one more parameter fixed, by its position in the family.</summary>
    public Estimation WithFixed(int parameter, double value) =>
        this with
        {
            Fixed = [.. Fixed.Select((old, i) => i == parameter ? value : old)],
        };

    /// <summary>Values of the family's parameters under their names.</summary>
    public KeyValuePair<string, double>[] NameParameters(IReadOnlyList<double> values) =>
        [.. Family.Parameters.Select((parameter, i) => KeyValuePair.Create(parameter.Name, values[i]))];

    /// <summary>
    /// The fit with each direction among its parameters written near that of an earlier fit, so that refits on both
    /// sides of north do not seem far apart.
    /// </summary>
    public FamilyFit TurnTowards(FamilyFit fit, IReadOnlyList<double> earlier)
    {
        double ValueOf(int i) =>
            Family.Parameters[i].IsDirection
                ? Circle.Nearest(fit.Parameters[i], earlier[i], Circle.Degrees)
                : fit.Parameters[i];
        return new(Kernels.Generate(earlier.Count, ValueOf), fit.Distribution, fit.Sample, fit.Warnings);
    }

    /// <summary>Fits all values of a variable.</summary>
    public Fin<FamilyFit> Fit(Variable variable) => Fit(variable.Sample, variable);

    /// <summary>Fits some values of a variable, which messages name.</summary>
    public Fin<FamilyFit> Fit(Sample sample, Variable variable)
    {
        var screening = new SampleScreening(this, sample, variable);
        if (screening.FindValuesOutsideSupport() is { } outside)
            return outside;
        if (sample.Count > 0 && Family.ThresholdIndex >= 0 && Fixed[Family.ThresholdIndex] is null)
            return WithFixed(Family.ThresholdIndex, LowerEndOf(sample)).Fit(sample, variable);

        var usable = UsablePart(sample);
        if (screening.FindObstacle(usable) is { } obstacle)
            return obstacle;
        return from estimate in EstimateParameters(usable)
            from values in RequireValid(estimate, variable)
            select Conclude(values, usable, estimate, screening);
    }

    /// <summary>The warning of a search that did not converge, or none.</summary>
    internal static Notice[] ConvergenceWarnings(Optimum optimum) => optimum.Converged ? [] : [Estimate.NotConverged];

    /// <summary>The part of a sample that the fit describes.</summary>
    internal Sample UsablePart(Sample sample) =>
        Family.IsPositive && !Estimator.AcceptsZeros ? sample.Above(0) : sample;

    /// <summary>The lowest value, or the lower edge of its bin.</summary>
    private static double LowerEndOf(Sample sample) => sample.BinEdges?.Last(edge => edge <= sample.Min) ?? sample.Min;

    private Fin<Estimate> EstimateParameters(Sample sample)
    {
        var estimator = Estimator;
        if (sample.BinEdges is not null && !estimator.AcceptsHistogram)
        {
            // A family's own fast likelihood needs single values; the general one takes bins.
            if (estimator.Name != MaximumLikelihood.SharedName)
            {
                var cause = $"{estimator.Name} needs the single observations, which a histogram lacks.";
                return Options[FitKeys.Estimator].Mistake("needs-values", cause, "Use estimator: mle.");
            }
            estimator = new MaximumLikelihood();
        }
        if (FreeCount == 0)
            return new Estimate([.. Fixed.Select(value => value.GetValueOrDefault())]);
        return estimator.Fit(new EstimateRequest(Family, sample, Fixed, Options));
    }

    private Fin<double[]> RequireValid(Estimate estimate, Variable variable)
    {
        double[] values = [.. estimate.Parameters];
        bool IsValid(int i) => Family.Parameters[i].Allows(values[i]) && (Fixed[i] ?? values[i]) == values[i];

        if (values.Length == Fixed.Count && Enumerable.Range(0, values.Length).All(IsValid))
            return values;
        var shown = Show.List(values.Select(value => Show.Number(value)));
        return Problem.Analysis(
            "invalid-estimate",
            $"{Estimator.Name} gave no valid {Family.Name} parameters for {variable.Name} ({shown}).",
            "Check the values and any fixed parameters, or use another model or estimator."
        );
    }

    /// <summary>The estimator's own warnings come first, and stand in for general ones with the same code.</summary>
    private FamilyFit Conclude(double[] values, Sample sample, Estimate estimate, SampleScreening screening)
    {
        var own = estimate.Warnings;
        var ownCodes = own.Select(warning => warning.Code);
        var general = screening.FindDoubts(values, sample).ExceptBy(ownCodes, warning => warning.Code);
        return new(values, estimate.Distribution ?? Family.Create(values), sample, [.. own, .. general]);
    }
}
