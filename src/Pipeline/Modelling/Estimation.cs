namespace Metocean.Pipeline;

/// <summary>A family with its estimator and settings. It stands between estimators and everything else, and checks what goes in and comes out.</summary>
internal sealed record Estimation(Family Family, Estimator Estimator, IReadOnlyList<double?> Fixed, Setting Options)
{
    public int FreeCount => Fixed.Count(value => value is null);

    public static Estimation FromSettings(Setting fit, Catalog catalog)
    {
        var family = catalog.FamilyNamed(fit["model"].Text);
        return new(
            family,
            catalog.EstimatorsFor(family).First(estimator => estimator.Name == fit["estimator"].Text),
            [.. family.Parameters.Select(parameter => fit["fixed"][parameter.Name].OptionalNumber)],
            fit
        );
    }

    public IEnumerable<MethodNote> Methods =>
        [new(Family.Name, Family.Summary, Family.Citation), new(Estimator.Name, Estimator.Summary, Estimator.Citation)];

    public KeyValuePair<string, double>[] NameParameters(double[] values) =>
        [.. Family.Parameters.Select((parameter, i) => KeyValuePair.Create(parameter.Name, values[i]))];

    /// <summary>The part of a sample that the fit describes.</summary>
    public Sample UsablePart(Sample sample) => Family.IsPositive && !Estimator.AcceptsZeros ? sample.Above(0) : sample;

    public Fin<FamilyFit> Fit(Sample all, Variable variable)
    {
        if (all.Count > 0 && Family.IsPositive && all.Min < 0)
        {
            return Problem.Analysis(
                "negative-values",
                $"{Family.Name} describes positive values, but {variable.Name} goes down to {variable.FormatValue(all.Min)}.",
                $"If that is a code for a missing value, remove it with the step range: {{{variable.Name}: [0, .inf]}}; if not, use another model."
            );
        }
        if (all.Count > 0 && Family.ThresholdIndex is >= 0 and var index && !(Fixed[index] <= all.Min))
        {
            return Fixed[index] is { } threshold
                ? Problem.Analysis(
                    "outside-support",
                    $"{variable.Name} goes down to {variable.FormatValue(all.Min)}, below the fixed threshold.",
                    $"Use sample: {{peaks: {{threshold: {Show.Exact(threshold)}}}}}."
                )
                : (
                    this with
                    {
                        Fixed =
                        [
                            .. Fixed.Select(
                                (value, i) =>
                                    i == index ? all.BinEdges?.Last(edge => edge <= all.Min) ?? all.Min : value
                            ),
                        ],
                    }
                ).Fit(all, variable);
        }
        var sample = UsablePart(all);
        if (Unfit(Family.IsPositive ? sample.Above(0) : sample, all, variable) is { } problem)
            return problem;
        if (
            Family.IsCircular
            && (all.Min < 0 || all.Max > 360 || variable.Unit == "rad" || (variable.Unit == "" && all.Max < 7))
        )
            return Problem.Analysis(
                "not-degrees",
                $"{Family.Name} takes directions from 0 to 360 degrees, but {variable.Name} runs from {Show.Number(all.Min)} to {variable.FormatValue(all.Max)}.",
                "Convert it with a convert or derive step."
            );
        var estimator = sample.BinEdges is null || Estimator.AcceptsHistogram ? Estimator : new MaximumLikelihood();
        if (estimator.Name != Estimator.Name)
            return Options["estimator"]
                .Mistake(
                    "needs-values",
                    $"{Estimator.Name} needs the single observations, which a histogram lacks.",
                    "Use estimator: mle."
                );
        var estimated =
            FreeCount == 0
                ? new Estimate([.. Fixed.Select(value => value.GetValueOrDefault())])
                : estimator.Fit(new(Family, sample, Fixed, Options));
        if (estimated.Failed(out var estimate, out var error))
            return error;
        double[] values = [.. estimate.Parameters];
        if (
            values.Length != Fixed.Count
            || values.Where((value, i) => !Family.Parameters[i].Allows(value) || (Fixed[i] ?? value) != value).Any()
        )
        {
            return Problem.Analysis(
                "invalid-estimate",
                $"{Estimator.Name} gave no valid {Family.Name} parameters for {variable.Name} ({Show.List(values.Select(value => Show.Number(value)))}).",
                "Check the values and any fixed parameters, or use another model or estimator."
            );
        }
        return new FamilyFit(
            values,
            Family.Create(values),
            sample,
            [
                .. estimate.Warnings,
                .. Doubts(values, sample, all, variable)
                    .ExceptBy(estimate.Warnings.Select(warning => warning.Code), warning => warning.Code),
            ]
        );
    }

    private Problem? Unfit(Sample sample, Sample all, Variable variable)
    {
        var needed = FreeCount == 0 ? 1 : Math.Max(5, 2 * FreeCount + 1);
        if (all.Count > 1 && all.Min == all.Max && FreeCount > 0)
            return Problem.Analysis(
                "constant-values",
                $"every value of {variable.Name} is {variable.FormatValue(all.Min)}, so it has no distribution to fit.",
                "Check that the right column is read."
            );
        if (sample.Count < needed)
        {
            return Problem.Analysis(
                "too-few-values",
                $"{variable.Name} has {Show.Count(sample.Count, "value")}{(sample.Count < all.Count ? " above zero" : "")}, but {Family.Name} needs at least {needed}.",
                "Use a longer record, or fix some parameters."
            );
        }
        var different = 0;
        for (var at = 0; at < sample.Count && different <= FreeCount; different++)
            at = sample.CountUpTo(sample.BinEdges?.First(edge => edge > sample.Values[at]) ?? sample.Values[at]);
        return different > FreeCount
            ? null
            : Problem.Analysis(
                "too-few-values",
                $"{variable.Name} takes only {Show.Count(different, sample.BinEdges is null ? "different value" : "bin")}, too few for {FreeCount} parameters.",
                "Check that the right column is read, or fix some parameters."
            );
    }

    private IEnumerable<Notice> Doubts(double[] values, Sample sample, Sample all, Variable variable)
    {
        if (Family.IsPositive && all.Min == 0)
        {
            yield return new(
                "zeros",
                $"{variable.Name} is zero in {Show.Count(all.CountUpTo(0))} of {Show.Count(all.Count)} values. "
                    + (
                        sample.Count < all.Count
                            ? "The fit leaves them out and describes the positive values; return values allow for that."
                            : "They keep their rank but have no weight."
                    )
                    + $" If zero marks a missing value, add the step missing: {{{variable.Name}: 0}}."
            );
        }
        if (FreeCount > 0 && sample.Count < 20)
            yield return new("small-sample", $"the fit rests on only {sample.Count} values, so it is very uncertain.");
        foreach (
            var (parameter, i) in Family
                .Parameters.Select((parameter, i) => (parameter, i))
                .Where(each => Fixed[each.i] is null)
        )
        {
            if (
                new[] { parameter.Lower, parameter.Upper }.Any(limit =>
                    Math.Abs(values[i] - limit) <= 1e-6 * Math.Abs(values[i])
                )
            )
            {
                yield return new(
                    "on-bound",
                    $"{parameter.Name} ended on its bound, {Show.Number(values[i])}: the best fit lies at a limit of {Family.Name}, "
                        + "so its parameters mean little. Compare it with another model."
                );
            }
        }
    }

    public static Notice[] ConvergenceWarnings(Optimum optimum) =>
        optimum.Converged
            ? []
            :
            [
                new(
                    "not-converged",
                    "the search for the best parameters did not converge, so these may be far from it. Do not design to them; use another model or estimator."
                ),
            ];
}

/// <summary>A family fitted to a sample, which has lost its zeros if the estimator cannot take them.</summary>
internal sealed record FamilyFit(
    double[] Parameters,
    Distribution Distribution,
    Sample Sample,
    IReadOnlyList<Notice> Warnings
);
