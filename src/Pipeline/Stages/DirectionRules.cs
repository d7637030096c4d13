namespace Metocean.Pipeline;

/// <summary>
/// Keeps directions from the methods that take their variables to lie on a line. These would hold 359° and 1° to be
/// far apart, so their results would depend on where north is. Ours are refused. Another author's may well handle
/// directions without saying so, as those built for release 0.1.0 must, so it runs with a warning.
/// </summary>
internal static class DirectionRules
{
    private const string Code = "circular-variable";

    /// <summary>The request, unless the model would take a direction in it for a magnitude.</summary>
    public static Fin<FitRequest> RequireSuitable(Model model, FitRequest request)
    {
        var settings = request.Settings;
        if (FindFittedDirection(request) is not { } direction)
            return request;
        if (!model.TakesDirections && IsBundled(model, request.Catalog))
            return Refuse(model.Name, direction, settings[FitKeys.Model].Place);
        if (model is FamilyModel && settings.Get(EventSampler.Key) is not null)
            return Refuse("a sample of peaks or maxima", direction, settings[EventSampler.Key].Place);
        return request;
    }

    /// <summary>The request, unless the method would take a direction in it for a magnitude.</summary>
    public static Fin<ContourRequest> RequireSuitable(ContourMethod method, ContourRequest request, Catalog catalog)
    {
        if (method.TakesDirections || catalog.IsFromOtherAuthor(method))
            return request;
        if (FindDirection(request.Record.Variables) is not { } direction)
            return request;
        return Refuse(method.Name, direction, request.Options[ContourKeys.Method].Place);
    }

    /// <summary>Warns if a fit has a direction, and its model does not promise to turn with it.</summary>
    public static Notice[] WarnIfUnpromised(FitOutcome fit) =>
        fit.Model.TakesDirections ? [] : Warn(fit.Subject, fit.Model.Name, FindFittedDirection(fit.Request));

    /// <summary>Warns if a contour has a direction, and its method does not promise to turn with it.</summary>
    public static Notice[] WarnIfUnpromised(ContourSet set) =>
        set.Method.TakesDirections ? [] : Warn(set.Subject, set.Method.Name, FindDirection(set.Variables));

    private static bool IsBundled(Model model, Catalog catalog) =>
        !catalog.IsFromOtherAuthor(model is FamilyModel wrapper ? wrapper.Family : model);

    private static Notice[] Warn(string subject, string method, Variable? direction)
    {
        if (direction is null)
            return [];
        var message =
            $"{Show.Quote(direction.Name)} is circular, and {method} does not say that it allows for that, so the "
            + "results may depend on where north is. Ask its author, or use model: ppl with a covariate.";
        return [new Notice(Code, message).About(subject)];
    }

    private static Variable? FindFittedDirection(FitRequest request)
    {
        var names = FitSettings.VariableNames(request.Settings);
        return FindDirection(request.Record.Variables.Where(variable => names.Contains(variable.Name)));
    }

    private static Variable? FindDirection(IEnumerable<Variable> variables) =>
        variables.FirstOrDefault(variable => variable.Quantity.IsDirection());

    private static Problem Refuse(string method, Variable direction, Place place) =>
        Problem.Input(
            Code,
            $"{Show.Quote(direction.Name)} is circular, and {method} would cut it open at north, "
                + "so the results would depend on where north is.",
            $"For extremes by direction, use model: ppl with covariates: [{direction.Name}], or keep one sector with "
                + "the step sector. For the distribution of the direction itself, use von-mises on all states. "
                + "If it is no direction, give it quantity: other.",
            place
        );
}
