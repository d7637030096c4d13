namespace Metocean.Pipeline;

/// <summary>The keys of a fit that Metocean itself reads, whichever model it names.</summary>
public static class FitKeys
{
    /// <summary>The name of the model.</summary>
    public static OptionKey Model { get; } = OptionKey.Named("model");

    /// <summary>The variable of a model of one.</summary>
    public static OptionKey<string> Variable { get; } =
        OptionKey.Required("variable", OptionTypes.Variable, "The variable to fit.");

    /// <summary>
    /// The variables of a joint model. A model that takes only so many declares a required key with this name itself.
    /// </summary>
    public static OptionKey<string[]> Variables { get; } =
        OptionKey.Required("variables", OptionTypes.ListOf(OptionTypes.Variable), "The variables.");

    /// <summary>The name of a family's estimator.</summary>
    public static OptionKey Estimator { get; } = OptionKey.Named("estimator");

    /// <summary>The parameters that keep a given value.</summary>
    public static OptionKey Fixed { get; } = OptionKey.Named("fixed");

    /// <summary>The name of one of the model's <see cref="Pipeline.Model.Presets"/>.</summary>
    public static OptionKey Preset { get; } = OptionKey.Named("preset");

    /// <summary>
    /// The years that Metocean simulates from the fit, if a joint model lists this among its options.
    /// </summary>
    public static OptionKey<double?> Simulate { get; } =
        OptionKey.OptionalValue(
            "simulate",
            OptionTypes.Positive,
            "The years to simulate from the fit and write as a CSV file."
        );
}
