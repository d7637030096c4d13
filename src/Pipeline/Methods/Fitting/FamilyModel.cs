namespace Metocean.Pipeline;

/// <summary>Lets a family stand wherever a model does.</summary>
internal sealed class FamilyModel(Family family) : Model(family.Name, family.Summary)
{
    public Family Family => family;

    public override string? Citation => family.Citation;

    public override IReadOnlyList<OptionInfo> Options(Catalog catalog) =>
        [
            new("variable", OptionType.Variable, "The variable to fit.") { IsRequired = true },
            EventSampler.Option,
            SubsetSplit.Key,
        ];

    public override Fin<FittedModel> Fit(FitRequest request)
    {
        var estimation = Estimation.FromSettings(request.Settings, request.Catalog);
        var variable = request.Record[request.Settings["variable"].Text];
        if (request.Settings["sample"].IsSet)
            return FittedEvents.Fit(estimation, request, variable);
        return estimation
            .Fit(variable.Sample, variable)
            .Map<FittedModel>(fit => new FittedFamily(
                estimation,
                fit,
                Margin.ForStates(request.Record, variable.Name, estimation, fit.Distribution)
            ));
    }

    internal override OptionType CreateType(Catalog catalog, OptionInfo key) =>
        FitSettings.CreateType(catalog, family, [key, .. Options(catalog)]);

    public override Fin<JointDistribution> GivenDistribution(Setting settings, Catalog catalog) =>
        family
            .Parameters.Where(parameter => !settings["fixed"][parameter.Name].IsSet)
            .Select(parameter => parameter.Name)
            .ToArray()
            is { Length: > 0 } free
            ? NotGiven(settings, free)
            : new Alone(
                family.Create([.. family.Parameters.Select(parameter => settings["fixed"][parameter.Name].Number)])
            );

    public static Problem NotGiven(Setting settings, IEnumerable<string> free) =>
        settings["fixed"]
            .Mistake(
                "not-given",
                "a model to simulate from needs all its parameters.",
                $"Add {Show.List(free)} under fixed."
            );

    private sealed class Alone(Distribution distribution) : JointDistribution
    {
        public override int Dimension => 1;

        public override double LogDensity(ReadOnlySpan<double> x) => distribution.LogDensity(x[0]);

        public override void FromNormal(ReadOnlySpan<double> u, Span<double> x) => x[0] = distribution.FromNormal(u[0]);
    }
}

internal class FittedFamily(Estimation estimation, FamilyFit fit, Margin margin) : FittedModel
{
    public override IReadOnlyList<KeyValuePair<string, double>> Parameters => estimation.NameParameters(fit.Parameters);

    public Estimation Estimation => estimation;

    public override int SampleSize => fit.Sample.Count;

    public override IReadOnlyList<Notice> Warnings => fit.Warnings;

    public override Margin Margin => margin;

    internal override string Estimator => estimation.Estimator.Name;

    public override IEnumerable<MethodNote> Methods => estimation.Methods;

    public override double? LogLikelihood() =>
        MaximumLikelihood.LogLikelihood(
            estimation.Family.IsPositive ? fit.Sample.Above(0) : fit.Sample,
            fit.Distribution
        );
}
