namespace Metocean.Pipeline;

/// <summary>Lets a family stand wherever a model does.</summary>
internal sealed class FamilyModel(Family family) : Model(family.Name, family.Summary)
{
    public Family Family => family;

    public override string? Citation => family.Citation;

    public override bool TakesDirections => family.IsCircular;

    /// <summary>The mistake of simulating from a model whose parameters are not all fixed.</summary>
    public static Problem NotGiven(Setting settings, IEnumerable<string> free)
    {
        var remedy = $"Add {Show.List(free)} under fixed.";
        return settings[FitKeys.Fixed]
            .Mistake("not-given", "a model to simulate from needs all its parameters.", remedy);
    }

    public override IReadOnlyList<OptionInfo> Options(Catalog catalog) =>
        [FitKeys.Variable, EventSampler.Key, SubsetSplit.Key];

    /// <summary>Fits the family to the events that <c>sample:</c> asks for, or else to all sea states.</summary>
    public override Fin<FittedModel> Fit(FitRequest request)
    {
        var estimation = Estimation.FromSettings(request.Settings, request.Catalog);
        var variable = request.Record[request.Settings.Get(FitKeys.Variable)];
        if (estimation.Estimator is PredictiveEstimator)
            return PredictiveFitter.FitStorms(estimation, request, variable);
        if (request.Settings.Get(EventSampler.Key) is { } sample)
            return FittedEvents.FitSample(estimation, request, variable, sample);

        return from fit in estimation.Fit(variable.Sample, variable)
            let margin = Margin.ForStates(request.Record, variable.Name, estimation, fit.Distribution)
            select (FittedModel)new FittedFamily(estimation, fit, margin);
    }

    internal override OptionType CreateType(Catalog catalog, OptionInfo key)
    {
        IEnumerable<Problem> CheckSample(Setting fit, CheckScope scope)
        {
            if (Estimation.FromSettings(fit, catalog).Estimator is not PredictiveEstimator)
                return [];
            var isListOfPeaks = scope.Root[PipelineKeys.Load][LoadKeys.Years].IsSet;
            return PredictiveFitter.FindWrongSample(fit, isListOfPeaks) is { } mistake ? [mistake] : [];
        }

        return FitSettings.CreateType(catalog, family, [key, .. Options(catalog)]).WithCheck(CheckSample);
    }

    public override Fin<JointDistribution> GivenDistribution(Setting settings, Catalog catalog)
    {
        var given = settings[FitKeys.Fixed];
        string[] names = [.. family.Parameters.Select(parameter => parameter.Name)];
        var free = Array.FindAll(names, name => !given.Entry(name).IsSet);
        if (free.Length > 0)
            return NotGiven(settings, free);

        var values = Array.ConvertAll(names, name => given.Entry(name).Number);
        return new SingleVariable(family.Create(values));
    }

    /// <summary>A distribution as a joint one of a single variable.</summary>
    private sealed class SingleVariable(Distribution distribution) : JointDistribution
    {
        public override int Dimension => 1;

        public override double LogDensity(ReadOnlySpan<double> x) => distribution.LogDensity(x[0]);

        public override void FromNormal(ReadOnlySpan<double> u, Span<double> x) => x[0] = distribution.FromNormal(u[0]);
    }
}
