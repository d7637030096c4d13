namespace Metocean.Pipeline;

/// <summary>The keys of an entry under <c>contour:</c>, and the mistakes that they can hold together.</summary>
internal static class ContourOptions
{
    /// <summary>The type of a contour of any method in the catalog.</summary>
    public static OptionType TypeForAnyMethod(Catalog catalog) =>
        SwitchType.DecidedByKey(
            ContourKeys.Method.Name,
            "How the contour is defined.",
            catalog.ContourMethods.Select(method => method.Name),
            (name, methodKey) => TypeForMethod(catalog.ContourMethodNamed(name), methodKey),
            ContourKeys.Fit,
            ContourKeys.ReturnPeriods
        );

    /// <summary>The type of a contour of one method, given the key that names the method.</summary>
    public static OptionType TypeForMethod(ContourMethod method, OptionInfo methodKey)
    {
        var fit = ContourKeys.Fit.ToOptionInfo() with { IsRequired = method.NeedsFit };
        OptionInfo[] sources = method.NeedsFit ? [fit] : [fit, ContourKeys.Variables];
        OptionInfo[] shared =
        [
            methodKey,
            .. sources,
            ContourKeys.ReturnPeriods,
            SteepnessLimit.Key,
            .. ContourSections.Options,
        ];
        OptionType WithOwn(IReadOnlyList<OptionInfo> own) =>
            OptionType.Group([.. shared, .. own]).WithCheck(FindMistakes);

        return new NarrowedType(WithOwn(method.Options), (written, _) => WithOwn(method.OptionsGiven(written)));
    }

    /// <summary>The variables of a contour, from its own settings or its fit's.</summary>
    public static string[] VariableNames(Setting contour, Setting pipeline)
    {
        var fitName = contour.Get(ContourKeys.Fit);
        var owner = fitName is null ? contour : pipeline[PipelineKeys.Fit].Entry(fitName);
        return FitSettings.VariableNames(owner);
    }

    private static IEnumerable<Problem> FindMistakes(Setting contour, CheckScope scope)
    {
        var variables = VariableNames(contour, scope.Root);
        return [.. FindMistakesInSource(contour, variables), .. ContourSections.FindMistakes(contour, variables)];
    }

    /// <summary>A contour is drawn either from the record or from a joint fit.</summary>
    private static IEnumerable<Problem> FindMistakesInSource(Setting contour, string[] variables)
    {
        var fit = contour[ContourKeys.Fit];
        if (fit.IsSet == contour[ContourKeys.Variables].IsSet)
        {
            var method = contour[ContourKeys.Method].Text;
            yield return contour.Mistake("bad-value", $"{method} takes either variables or fit.", "Give one of them.");
        }
        else if (variables.Length == 1)
        {
            yield return fit.Mistake(
                "not-joint",
                $"the fit {Show.Quote(fit.Text)} has one variable, but a contour needs two or more.",
                "Name a joint model, such as a hierarchical one."
            );
        }
    }
}
