using System.Reflection;

namespace Metocean.Pipeline;

/// <summary>Everything that the loaded plugins offer.</summary>
public sealed class Catalog
{
    private readonly Dictionary<string, Model> modelsByName;

    /// <summary>Lists the parts of some plugins, with each family also as the model that fits it.</summary>
    internal Catalog(IReadOnlyList<Plugin> plugins, Func<Family, Model> asModel)
    {
        Plugins = plugins;
        Families = [.. PartsOfType<Family>().OrderBy(family => family.Name, StringComparer.Ordinal)];
        var otherModels = PartsOfType<Model>().OrderBy(model => model.Name, StringComparer.Ordinal);
        Models = [.. Families.Select(asModel), .. otherModels];
        ContourMethods = [.. PartsOfType<ContourMethod>().OrderBy(method => method.Name, StringComparer.Ordinal)];
        var shortTerm = PartsOfType<ShortTermDistribution>().OrderBy(each => each.Measure);
        ShortTermDistributions = [.. shortTerm.ThenBy(each => each.Name, StringComparer.Ordinal)];
        modelsByName = Models.ToDictionary(model => model.Name);
    }

    /// <summary>The distribution families, by name.</summary>
    public IReadOnlyList<Family> Families { get; }

    /// <summary>Everything that <c>model:</c> can name, the families included.</summary>
    public IReadOnlyList<Model> Models { get; }

    /// <summary>The contour methods, by name.</summary>
    public IReadOnlyList<ContourMethod> ContourMethods { get; }

    /// <summary>The distributions of single wave heights, and then those of crests, by name.</summary>
    public IReadOnlyList<ShortTermDistribution> ShortTermDistributions { get; }

    internal IReadOnlyList<Plugin> Plugins { get; }

    /// <summary>The reader of files, if the program has one.</summary>
    internal RecordSource? Source => PartsOfType<RecordSource>().FirstOrDefault();

    /// <summary>
    /// Loads the Metocean packages that the program references, and the plugins in these files or folders.
    /// </summary>
    public static Fin<Catalog> Load(params string[] plugins) =>
        CatalogLoader.Load([.. plugins.Select(path => new PluginPath(path))]);

    /// <summary>
    /// The type of an option that names a family with its estimator and fixed parameters, such as a margin of a joint
    /// model.
    /// </summary>
    public OptionType<Estimation> FamilyFitType() =>
        FamilyFitType(_ => []).ReadAs(fit => Estimation.FromSettings(fit, this));

    /// <summary>
    /// The same, with further keys that may depend on the family. <see cref="Estimation.FromSettings"/> reads the rest.
    /// </summary>
    public OptionType FamilyFitType(Func<Family, IEnumerable<OptionInfo>> furtherKeys)
    {
        OptionType TypeOf(string name, OptionInfo modelKey)
        {
            var family = FamilyNamed(name);
            return FitSettings.CreateType(this, family, [modelKey, .. furtherKeys(family)]);
        }

        return SwitchType.DecidedByKey(
            FitKeys.Model.Name,
            "The family.",
            Families.Select(family => family.Name),
            TypeOf
        );
    }

    /// <summary>The same packages, and the plugin that an assembly is.</summary>
    internal static Fin<Catalog> Load(Assembly plugin) => CatalogLoader.LoadWith(plugin);

    internal Model ModelNamed(string name) => modelsByName[name];

    internal Family FamilyNamed(string name) => Families.First(family => family.Name == name);

    internal ContourMethod ContourMethodNamed(string name) => ContourMethods.First(method => method.Name == name);

    /// <summary>
    /// A family's estimators with its default first. One written for the family hides a general one of the same name.
    /// </summary>
    internal IReadOnlyList<Estimator> EstimatorsFor(Family family)
    {
        var serving = PartsOfType<Estimator>().Where(estimator => estimator.Serves(family));
        var visible = serving.OrderBy(estimator => estimator.IsGeneral).DistinctBy(estimator => estimator.Name);
        var defaultFirst = visible.OrderBy(estimator => estimator.Name != family.DefaultEstimator);
        return [.. defaultFirst.ThenBy(estimator => estimator.Name, StringComparer.Ordinal)];
    }

    /// <summary>The type of one entry under <c>fit:</c>.</summary>
    internal OptionType FitType()
    {
        OptionType TypeOf(string name, OptionInfo modelKey) => ModelNamed(name).CreateType(this, modelKey);

        // These can be checked even where the model's name is wrong.
        OptionInfo[] common =
        [
            FitKeys.Variable.Describe(OptionType.Variable, ""),
            FitKeys.Variables.Describe(OptionType.ListOf(OptionType.Variable), ""),
        ];
        return SwitchType.DecidedByKey(
            FitKeys.Model.Name,
            "The model to fit.",
            Models.Select(model => model.Name),
            TypeOf,
            common
        );
    }

    /// <summary>True for a family, model or method of a plugin that does not come with Metocean.</summary>
    internal bool IsFromOtherAuthor(object part) =>
        Plugins.Any(plugin => !plugin.IsBundled && plugin.Parts.Contains(part));

    private IEnumerable<T> PartsOfType<T>() => Plugins.SelectMany(plugin => plugin.Parts).OfType<T>();
}
