namespace Metocean.Pipeline;

/// <summary>A family fitted to one variable.</summary>
internal class FittedFamily(Estimation estimation, FamilyFit fit, Margin margin) : FittedModel
{
    public override IReadOnlyList<KeyValuePair<string, double>> Parameters => estimation.NameParameters(fit.Parameters);

    /// <summary>The family, its estimator and its fixed parameters.</summary>
    public Estimation Estimation => estimation;

    public override int SampleSize => fit.Sample.Count;

    public override IReadOnlyList<Notice> Warnings => fit.Warnings;

    public override Margin Margin => margin;

    internal override string Estimator => estimation.Estimator.Name;

    public override IEnumerable<MethodNote> Methods => estimation.Methods;

    /// <summary>The profile of the likelihood; null unless the fit is its maximum over some parameters.</summary>
    public ProfileLikelihood? CreateProfile()
    {
        var isMaximum = Estimator == MaximumLikelihood.SharedName && !fit.Warnings.Contains(Estimate.NotConverged);
        if (!isMaximum)
            return null;
        var profile = new ProfileLikelihood(estimation, fit);
        return profile.HasFreeParameters ? profile : null;
    }

    public override Fin<FittedModel> Refit(RefitRequest refit) =>
        refit
            .FitAnew()
            .Map(anew => estimation.Family.IsCircular && anew is FittedFamily other ? other.TurnTowards(fit) : anew);

    /// <summary>For a family of positive values, that of the values above zero.</summary>
    public override double? LogLikelihood()
    {
        var sample = estimation.Family.IsPositive ? fit.Sample.Above(0) : fit.Sample;
        return MaximumLikelihood.LogLikelihood(sample, fit.Distribution);
    }

    private FittedFamily TurnTowards(FamilyFit earlier) =>
        new(estimation, estimation.TurnTowards(fit, earlier.Parameters), margin);
}
