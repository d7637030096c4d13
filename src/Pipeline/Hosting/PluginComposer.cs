using System.Composition.Hosting;
using System.Reflection;

namespace Metocean.Pipeline;

/// <summary>Creates the parts that an assembly exports, and refuses a plugin whose parts are unsound.</summary>
internal static class PluginComposer
{
    /// <summary>What a plugin can export.</summary>
    private static readonly Type[] ContractTypes =
    [
        typeof(Family),
        typeof(Estimator),
        typeof(Model),
        typeof(ContourMethod),
        typeof(ShortTermDistribution),
        typeof(RecordSource),
    ];

    /// <summary>An assembly with its parts. <paramref name="place"/> is where a pipeline asked for it.</summary>
    public static Fin<Plugin> Compose(Assembly assembly, Place? place)
    {
        var name = assembly.GetName().Name ?? "";
        return CatchFailure<Plugin>(name, place, () =>
        {
            var parts = CreateParts(assembly);
            var flaw = parts.Select(FindFlaw).FirstOrDefault(each => each is not null);
            if (flaw is not null)
                return RefuseBrokenPlugin(name, flaw, place);
            return new Plugin(assembly, parts, place);
        });
    }

    /// <summary>Does a step in the loading of a plugin, and turns whatever it throws into a problem.</summary>
    public static Fin<T> CatchFailure<T>(string plugin, Place? place, Func<Fin<T>> load)
    {
        try
        {
            return load();
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            var problem = RefuseBrokenPlugin(plugin, DescribeCause(failure), place);
            return problem with { Trace = failure.ToString() };
        }
    }

    private static object[] CreateParts(Assembly assembly)
    {
        // Closures outnumber all other types, and cost the container as much to inspect.
        var types = Array.FindAll(assembly.GetTypes(), type => !type.Name.StartsWith('<'));
        using var container = new ContainerConfiguration().WithParts(types).CreateContainer();
        var implemented = ContractTypes.Where(contract => types.Any(contract.IsAssignableFrom));
        return [.. implemented.SelectMany(container.GetExports)];
    }

    /// <summary>Why a pipeline could not use a part; null if it can.</summary>
    private static string? FindFlaw(object part)
    {
        var name = NameOfPart(part);
        if (string.IsNullOrEmpty(name) || !name.All(IsKebabCaseCharacter))
            return $"the name {Show.Quote(name)} must consist of lower-case letters, digits and hyphens";
        if (part is Family family && !HasDistinctParameters(family))
            return $"{name} needs parameters with different names";
        return null;
    }

    private static string NameOfPart(object part) =>
        part switch
        {
            Family family => family.Name,
            Estimator estimator => estimator.Name,
            Model model => model.Name,
            ContourMethod method => method.Name,
            ShortTermDistribution distribution => distribution.Name,
            _ => "other",
        };

    private static bool IsKebabCaseCharacter(char c) => char.IsAsciiLetterLower(c) || char.IsAsciiDigit(c) || c == '-';

    private static bool HasDistinctParameters(Family family)
    {
        var parameters = family.Parameters;
        var distinctNames = parameters.DistinctBy(parameter => parameter.Name).Count();
        return parameters.Count > 0 && distinctNames == parameters.Count;
    }

    private static string DescribeCause(Exception failure)
    {
        var firstLoaderFailure = (failure as ReflectionTypeLoadException)?.LoaderExceptions.FirstOrDefault();
        var cause = firstLoaderFailure ?? failure.GetBaseException();
        if (cause is BadImageFormatException)
            return "it is damaged, or not a .NET library";
        return Show.Plain(cause.Message).TrimEnd(' ', '.');
    }

    private static Problem RefuseBrokenPlugin(string plugin, string cause, Place? place) =>
        Problem.Input(
            "broken-plugin",
            $"the plugin {plugin} cannot be loaded: {cause}.",
            "Mend and rebuild it, with the libraries that it needs in its folder, or remove it.",
            place
        );
}
