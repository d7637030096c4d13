namespace Metocean.Report;

/// <summary>The methods that the study used, with their sources.</summary>
internal static class MethodsSection
{
    /// <summary>A list that names each method once.</summary>
    public static IEnumerable<Block> CreateBlocks(Study study)
    {
        var methods = CollectMethods(study).Distinct();
        var items = methods.Select(method => $"{method.Name}: {method.Summary} {method.Citation}".Trim());
        yield return Heading.Folded("Methods");
        yield return new Bullets([.. items, "A year is 365.25 days, and the years observed leave out gaps."]);
    }

    /// <summary>The methods in the order of the stages.</summary>
    private static IEnumerable<MethodNote> CollectMethods(Study study)
    {
        foreach (var fit in study.Fits)
        {
            yield return fit.Model is FamilyModel { Family: var family }
                ? family.Note
                : new MethodNote(fit.Model.Name, fit.Model.Summary, fit.Model.Citation);
            foreach (var method in fit.Fitted.Methods)
                yield return method;
        }
        if (study.Fits.Any(fit => fit.OnFitted is not null))
            yield return Assessment.Method;
        if (study.Fits.Any(fit => fit.ProfileLevel is not null))
            yield return ProfileLikelihood.Method;
        if (study.Plan.Assess.Bootstrap is not null)
            yield return Bootstrap.Method;
        foreach (var set in study.Contours)
        {
            yield return new MethodNote(set.Method.Name, set.Method.Summary, set.Method.Citation);
            foreach (var method in set.Curves[0].Contour.Methods)
                yield return method;
        }
        foreach (var method in study.Design is null ? [] : DesignWording.ListMethods(study.Design))
            yield return method;
        foreach (var outcome in study.Responses.Where(each => each.Response.Options.IsPredictive))
            yield return PredictiveOptions.Read(outcome.Response.Settings).Describe(isThresholdGiven: false);
    }
}
