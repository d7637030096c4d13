namespace Metocean.Pipeline;

/// <summary>
/// Keeps directions from the methods that take their variables to lie on a line. These would hold 359° and 1° to be
/// far apart, so their results would depend on where north is.
/// </summary>
internal static class DirectionRules
{
    private const string Code = "circular-variable";

    /// <summary>The request, unless the model would take a direction in it for a magnitude.</summary>
    public static Fin<FitRequest> RequireSuitable(Model model, FitRequest request)
    {
        var settings = request.Settings;
        var names = FitSettings.VariableNames(settings);
        var variables = request.Record.Variables.Where(variable => names.Contains(variable.Name));
        if (FindDirection(variables) is not { } direction)
            return request;
        if (!model.TakesDirections)
            return Refuse(model.Name, direction, settings[FitKeys.Model].Place);
        if (model is FamilyModel && settings.Get(EventSampler.Key) is not null)
            return Refuse("a sample of peaks or maxima", direction, settings[EventSampler.Key].Place);
        return request;
    }

    /// <summary>The request, unless the method would take a direction in it for a magnitude.</summary>
    public static Fin<ContourRequest> RequireSuitable(ContourMethod method, ContourRequest request)
    {
        if (method.TakesDirections || FindDirection(request.Record.Variables) is not { } direction)
            return request;
        return Refuse(method.Name, direction, request.Options[ContourKeys.Method].Place);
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
