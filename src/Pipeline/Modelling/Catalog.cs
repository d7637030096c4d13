using System.Reflection;

namespace Metocean.Pipeline;

/// <summary>Everything that the loaded plugins offer.</summary>
public sealed class Catalog
{
    private readonly Dictionary<string, Model> models;

    internal Catalog(IReadOnlyList<Plugin> plugins, Func<Family, Model> asModel)
    {
        Plugins = plugins;
        Families = [.. Parts<Family>().OrderBy(family => family.Name, StringComparer.Ordinal)];
        Models = [.. Families.Select(asModel), .. Parts<Model>().OrderBy(model => model.Name, StringComparer.Ordinal)];
        ContourMethods = [.. Parts<ContourMethod>().OrderBy(method => method.Name, StringComparer.Ordinal)];
        models = Models.ToDictionary(model => model.Name);
    }

    /// <summary>The distribution families, by name.</summary>
    public IReadOnlyList<Family> Families { get; }

    internal IReadOnlyList<Plugin> Plugins { get; }

    /// <summary>Everything that <c>model:</c> can name, the families included.</summary>
    internal IReadOnlyList<Model> Models { get; }

    internal IReadOnlyList<ContourMethod> ContourMethods { get; }

    internal RecordSource? Source => Parts<RecordSource>().FirstOrDefault();

    /// <summary>Loads the Metocean packages that the program references, and the plugins in these files or folders.</summary>
    public static Fin<Catalog> Load(params string[] plugins) =>
        CatalogLoader.Load([.. plugins.Select(path => new PluginPath(path))]);

    /// <summary>The same packages, and the plugin that an assembly is.</summary>
    internal static Fin<Catalog> Load(Assembly plugin) => CatalogLoader.LoadWith(plugin);

    internal Model ModelNamed(string name) => models[name];

    internal Family FamilyNamed(string name) => Families.First(family => family.Name == name);

    internal ContourMethod ContourMethodNamed(string name) => ContourMethods.First(method => method.Name == name);

    /// <summary>A family's estimators with its default first. One written for the family hides a general one of the same name.</summary>
    internal IReadOnlyList<Estimator> EstimatorsFor(Family family) =>
        [
            .. Parts<Estimator>()
                .Where(estimator => estimator.Families.Count == 0 || estimator.Families.Contains(family.Name))
                .OrderBy(estimator => estimator.Families.Count == 0)
                .DistinctBy(estimator => estimator.Name)
                .OrderBy(estimator => estimator.Name != family.DefaultEstimator)
                .ThenBy(estimator => estimator.Name, StringComparer.Ordinal),
        ];

    /// <summary>
    /// The type of an option that names a family with its estimator and fixed parameters, such as a margin of a joint
    /// model. <see cref="Estimation.FromSettings"/> reads it.
    /// </summary>
    public OptionType FamilyFitType() => FamilyFitType(_ => []);

    /// <summary>The same, with further keys that may depend on the family.</summary>
    public OptionType FamilyFitType(Func<Family, IEnumerable<OptionInfo>> furtherKeys)
    {
        OptionType TypeOf(string name, OptionInfo modelKey)
        {
            var family = FamilyNamed(name);
            return FitSettings.CreateType(this, family, [modelKey, .. furtherKeys(family)]);
        }

        return SwitchType.On(FitKeys.Model.Name, "The family.", Families.Select(family => family.Name), TypeOf);
    }

    /// <summary>The type of one entry under <c>fit:</c>.</summary>
    internal OptionType FitType() =>
        SwitchType.On(
            "model",
            "The model to fit.",
            Models.Select(model => model.Name),
            (name, key) => ModelNamed(name).CreateType(this, key),
            new OptionInfo("variable", OptionType.Variable, ""),
            new OptionInfo("variables", OptionType.ListOf(OptionType.Variable), "")
        );

    private IEnumerable<T> Parts<T>() => Plugins.SelectMany(plugin => plugin.Parts).OfType<T>();
}

/// <summary>An assembly and what it exports.</summary>
internal sealed record Plugin(Assembly Assembly, IReadOnlyList<object> Parts, Place? Place)
{
    public string Name => Assembly.GetName().Name ?? "";

    public string Version =>
        Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion.Split('+')[0]
        ?? $"{Assembly.GetName().Version}";

    /// <summary>The hash of a plugin that does not come with Metocean, whose version number may not follow its code.</summary>
    public string? Sha256 { get; init; }
}
