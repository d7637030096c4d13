namespace Metocean.Pipeline;

/// <summary>
/// A model that is more than one family, such as a joint model. Export a subclass with <c>[Export(typeof(Model))]</c>.
/// </summary>
/// <param name="name">What users write after <c>model:</c>.</param>
/// <param name="summary">One line.</param>
public abstract class Model(string name, string summary)
{
    /// <summary>What users write after <c>model:</c>.</summary>
    public string Name { get; } = name;

    /// <summary>One line for <c>metocean plugins</c> and the report.</summary>
    public string Summary { get; } = summary;

    /// <summary>The source that the report cites.</summary>
    public virtual string? Citation => null;

    /// <summary>
    /// True if it treats a direction among its variables as circular, so that its results turn with the data.
    /// Otherwise such a fit is refused before the model sees it.
    /// </summary>
    public virtual bool TakesDirections => false;

    /// <summary>Ready-made settings that users can name.</summary>
    public virtual IReadOnlyList<Preset> Presets => [];

    /// <summary>The settings, as YAML, with which the law suite fits it to a synthetic record of hs and tz.</summary>
    public virtual string ExampleSettings => "{variables: [hs, tz]}";

    /// <summary>
    /// The keys that a fit of this model takes. A joint model names its variables under <c>variables</c>.
    /// </summary>
    public abstract IReadOnlyList<OptionInfo> Options(Catalog catalog);

    /// <summary>Finds the mistakes in settings that no single option shows, without any data.</summary>
    public virtual IEnumerable<Problem> Check(Setting settings, Catalog catalog) => [];

    /// <summary>Fits the model. It may be called from several threads at once.</summary>
    public abstract Fin<FittedModel> Fit(FitRequest request);

    /// <summary>The type of a fit of this model, given the <c>model</c> key.</summary>
    internal virtual OptionType CreateType(Catalog catalog, OptionInfo key) =>
        OptionType.Group([key, .. Options(catalog)]).WithCheck((settings, _) => Check(settings, catalog));

    /// <summary>The distribution that the settings give in full, from which a record can be simulated.</summary>
    public virtual Fin<JointDistribution> GivenDistribution(Setting settings, Catalog catalog) =>
        Problem.Input(
            "not-given",
            $"a record cannot be simulated from {Name}.",
            "Use a distribution or a hierarchical model.",
            settings.Place
        );
}

/// <summary>Settings of a model under a name, as YAML in the form that a user would write.</summary>
/// <param name="Name">What users write after <c>preset:</c>.</param>
/// <param name="Summary">One line.</param>
/// <param name="Yaml">The settings.</param>
public sealed record Preset(string Name, string Summary, string Yaml);
