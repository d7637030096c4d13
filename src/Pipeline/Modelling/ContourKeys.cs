namespace Metocean.Pipeline;

/// <summary>The keys that every contour has, whichever method it names.</summary>
public static class ContourKeys
{
    private const int MostVariables = 6;

    /// <summary>The name of the method.</summary>
    public static OptionKey Method { get; } = OptionKey.Named("method");

    /// <summary>The name of the fit that it is drawn from, if any.</summary>
    public static OptionKey<string?> Fit { get; } =
        OptionKey.Optional(
            "fit",
            Scalars.DefinedName("fit", FitNames).ReadAs(name => name.Text),
            "The joint model to draw it from."
        );

    /// <summary>The variables of a contour that needs no fit.</summary>
    public static OptionKey<string[]?> Variables { get; } =
        OptionKey.Optional(
            "variables",
            OptionTypes.Variables(2, MostVariables),
            "The variables, to draw it from the record itself."
        );

    /// <summary>Its own return periods, if it has any.</summary>
    public static OptionKey<double[]?> ReturnPeriods { get; } =
        OptionKey.Optional(
            "return-periods",
            ReturnPeriodList.Type,
            "The return periods, in years. Those of assess by default."
        );

    private static IEnumerable<string> FitNames(CheckScope scope) =>
        scope.Root[PipelineKeys.Fit].Children.Select(fit => fit.Name);
}
