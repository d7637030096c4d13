namespace Metocean.Pipeline;

/// <summary>
/// A family fitted to storm peaks or annual maxima. Above a threshold, a family that has one takes it as fixed, and a family of
/// positive values describes the excess; any other describes the peaks as they are.
/// </summary>
internal sealed class FittedEvents(
    Estimation estimation,
    FamilyFit fit,
    Margin margin,
    EventSampler sampler,
    PickedEvents events
) : FittedFamily(estimation, fit, margin)
{
    public override IReadOnlyList<KeyValuePair<string, double>> Parameters =>
        sampler.Threshold is { } threshold && Estimation.Family.ThresholdIndex < 0
            ? [new("threshold", threshold), .. base.Parameters.Where(parameter => parameter.Key != "threshold")]
            : base.Parameters;

    public override IReadOnlyList<Notice> Warnings => [.. events.Warnings, .. base.Warnings];

    public override IEnumerable<MethodNote> Methods => [.. base.Methods, .. sampler.Methods];

    public static Fin<FittedModel> Fit(Estimation estimation, FitRequest request, Variable variable) =>
        EventSampler
            .FromSettings(request.Settings["sample"], request.Record, variable, request.Seed)
            .Bind<FittedModel>(sampler =>
            {
                if (estimation.Family.ThresholdIndex is >= 0 and var index && sampler.Threshold is { } threshold)
                {
                    if ((estimation.Fixed[index] ?? threshold) != threshold)
                        return request
                            .Settings["fixed"]
                            .Mistake(
                                "bad-value",
                                "the fixed threshold is not that of the peaks.",
                                "Give it only under sample."
                            );
                    estimation = estimation with
                    {
                        Fixed = [.. estimation.Fixed.Select((value, i) => i == index ? threshold : value)],
                    };
                }
                var events = sampler.Pick(request.Record);
                var fitted = Fit(estimation, sampler, events, variable);
                return events.Warnings is [var left, ..] ? fitted.About(left.Message.TrimEnd('.')) : fitted;
            });

    public override IEnumerable<Figure> Figures() => sampler.Figures();

    /// <summary>The events are already independent, so a resample repeats them rather than picking them from a record with seams.</summary>
    public override Fin<FittedModel> Refit(RefitRequest refit)
    {
        var draws = new RandomDraws(refit.Resample.Seed);
        int[] rows =
            sampler.Counts == Counting.Years
                ? [.. events.Rows.Select(_ => events.Rows[draws.Below(events.Rows.Length)])]
                : [.. events.Rows.SelectMany(row => Enumerable.Repeat(row, refit.Resample.Counts[row]))];
        var perYear =
            sampler.Counts == Counting.Years
                ? 1
                : events.PerYear * rows.Length / events.Rows.Length / refit.Resample.Size;
        return Fit(Estimation, sampler, new(rows, perYear, []), Margin.Variable);
    }

    private static Fin<FittedModel> Fit(
        Estimation estimation,
        EventSampler sampler,
        PickedEvents events,
        Variable variable
    )
    {
        var shift = estimation.Family.IsPositive ? sampler.Threshold ?? 0 : 0;
        Observations Observe(PickedEvents found, Variable of) =>
            new(Sample.FromValues(Kernels.Pick(of.Data, found.Rows)), found.PerYear);
        var sample = Sample.FromValues(Kernels.Map(Kernels.Pick(variable.Data, events.Rows), x => x - shift));
        return estimation
            .Fit(sample, variable)
            .Map<FittedModel>(fit => new FittedEvents(
                estimation,
                fit,
                new(
                    variable,
                    shift == 0 ? fit.Distribution : new Shifted(fit.Distribution, shift),
                    Observe(events, variable),
                    sampler.Counts,
                    any => Observe(sampler.Pick(any), any[variable.Name])
                ),
                sampler,
                events
            ));
    }

    private sealed class Shifted(Distribution excess, double shift) : Distribution
    {
        public override double LogDensity(double x) => excess.LogDensity(x - shift);

        public override double Cdf(double x) => excess.Cdf(x - shift);

        public override double Survival(double x) => excess.Survival(x - shift);

        public override double Quantile(double p) => shift + excess.Quantile(p);

        public override double UpperQuantile(double q) => shift + excess.UpperQuantile(q);
    }
}
