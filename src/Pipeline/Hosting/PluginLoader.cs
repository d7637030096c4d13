using System.Collections.Concurrent;
using System.Composition.Hosting;
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Runtime.Loader;
using System.Security.Cryptography;

namespace Metocean.Pipeline;

/// <summary>Finds plugin assemblies and composes their exports.</summary>
internal static class PluginLoader
{
    private static readonly Assembly Contracts = typeof(Family).Assembly;
    private static readonly Type[] ContractTypes =
    [
        typeof(Family),
        typeof(Estimator),
        typeof(Model),
        typeof(ContourMethod),
        typeof(RecordSource),
    ];

    /// <summary>Assemblies by content, since a program that runs many pipelines must not load one plugin again and again.</summary>
    private static readonly ConcurrentDictionary<string, Assembly> Loaded = new();

    /// <summary>This assembly and the Metocean plugins and formats that lie beside it.</summary>
    public static Fin<Plugin[]> Bundled() =>
        Directory
            .GetFiles(AppContext.BaseDirectory, "Metocean.*.dll")
            .Select(path => Path.GetFileNameWithoutExtension(path))
            .Where(name => name == "Metocean.Formats" || name.StartsWith("Metocean.Plugins.", StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .Select(Assembly.Load)
            .Prepend(Contracts)
            .Select(assembly => Compose(assembly, null))
            .Gather();

    public static Fin<Plugin[]> From(IEnumerable<(string Path, Place? Place)> paths, IReadOnlyList<Plugin> bundled) =>
        paths
            .Select(path => From(path.Path, path.Place, bundled))
            .Gather()
            .Map(groups => groups.SelectMany(group => group).DistinctBy(plugin => plugin.Sha256).ToArray());

    public static Fin<Plugin> Compose(Assembly assembly, Place? place) =>
        Guarded(assembly.GetName().Name ?? "", place, () =>
        {
            // Closures outnumber all other types, and cost the container as much to inspect.
            var types = Array.FindAll(assembly.GetTypes(), type => !type.Name.StartsWith('<'));
            using var container = new ContainerConfiguration().WithParts(types).CreateContainer();
            var parts = ContractTypes
                .Where(contract => types.Any(contract.IsAssignableFrom))
                .SelectMany(container.GetExports)
                .ToArray();
            return parts.Select(Flaw).FirstOrDefault(flaw => flaw is not null) is { } found
                ? Broken(assembly.GetName().Name ?? "", found, place)
                : Fin<Plugin>.Succ(new Plugin(assembly, parts, place));
        });

    private static Fin<Plugin[]> From(string path, Place? place, IReadOnlyList<Plugin> bundled)
    {
        if (!File.Exists(path) && !Directory.Exists(path))
            return Problem.Input(
                "no-plugin",
                $"there is no plugin file or folder {Show.Plain(path)}.",
                "Build the plugin, and name its .dll or the folder that holds it.",
                place
            );
        var files = File.Exists(path)
            ? [path]
            : Directory.GetFiles(path, "*.dll").Order(StringComparer.Ordinal).ToArray();
        return files
            .Where(file => bundled.All(plugin => plugin.Name != Path.GetFileNameWithoutExtension(file)))
            .Select(file => Guarded(Path.GetFileName(file), place, () => FromFile(file, place)))
            .Gather()
            .Map(groups => groups.SelectMany(group => group).Where(plugin => plugin.Parts.Count > 0).ToArray())
            .Bind(plugins =>
                plugins.Length > 0
                    ? Fin<Plugin[]>.Succ(plugins)
                    : Problem.Input(
                        "no-plugin",
                        $"{Show.Plain(path)} holds no Metocean plugin.",
                        "Name the folder with the built .dll, and mark each class with an attribute such as [Export(typeof(Family))].",
                        place
                    )
            );
    }

    private static Fin<Plugin[]> FromFile(string file, Place? place)
    {
        var bytes = File.ReadAllBytes(file);
        if (ContractVersion(bytes) is not { } needed)
            return Array.Empty<Plugin>();
        if (needed > Contracts.GetName().Version)
        {
            return Problem.Input(
                "newer-plugin",
                $"the plugin {Path.GetFileName(file)} was built against Metocean.Pipeline {needed.ToString(3)}, which is newer than this {Provenance.ToolVersion}.",
                $"Update Metocean, or build the plugin against {Provenance.ToolVersion}.",
                place
            );
        }
        var hash = Convert.ToHexStringLower(SHA256.HashData(bytes));
        var assembly = Loaded.GetOrAdd(hash, _ =>
        {
            // Assemblies that Metocean has are shared with the plugin; any others come from its folder.
            var context = new AssemblyLoadContext(file);
            var folder = Path.GetDirectoryName(Path.GetFullPath(file)) ?? "";
            context.Resolving += (_, name) =>
                Path.Combine(folder, name.Name + ".dll") is var dependency && File.Exists(dependency)
                    ? context.LoadFromAssemblyPath(dependency)
                    : null;
            return context.LoadFromStream(new MemoryStream(bytes));
        });
        return Compose(assembly, place).Map(plugin => new[] { plugin with { Sha256 = hash } });
    }

    /// <summary>The version of the contracts that a library references, read without running it; null if it is no plugin.</summary>
    private static Version? ContractVersion(byte[] library)
    {
        using var image = new PEReader(new MemoryStream(library));
        if (image.PEHeaders.PEHeader is null)
            throw new BadImageFormatException("it is not a .NET library");
        if (!image.HasMetadata)
            return null;
        var metadata = image.GetMetadataReader();
        return metadata
            .AssemblyReferences.Select(metadata.GetAssemblyReference)
            .Where(reference => metadata.GetString(reference.Name) == Contracts.GetName().Name)
            .Select(reference => reference.Version)
            .FirstOrDefault();
    }

    private static string? Flaw(object part)
    {
        var name = part switch
        {
            Family family => family.Name,
            Estimator estimator => estimator.Name,
            Model model => model.Name,
            ContourMethod method => method.Name,
            _ => "other",
        };
        if (
            string.IsNullOrEmpty(name) || !name.All(c => char.IsAsciiLetterLower(c) || char.IsAsciiDigit(c) || c == '-')
        )
            return $"the name {Show.Quote(name)} must consist of lower-case letters, digits and hyphens";
        return
            part is Family { Parameters: var parameters }
            && (parameters.Count == 0 || parameters.DistinctBy(parameter => parameter.Name).Count() < parameters.Count)
            ? $"{name} needs parameters with different names"
            : null;
    }

    private static Fin<T> Guarded<T>(string name, Place? place, Func<Fin<T>> load)
    {
        try
        {
            return load();
        }
        catch (Exception failure) when (failure is not OutOfMemoryException)
        {
            var cause = (failure as ReflectionTypeLoadException)?.LoaderExceptions.FirstOrDefault()
                ?? failure.GetBaseException();
            return Broken(
                name,
                cause is BadImageFormatException
                    ? "it is damaged, or not a .NET library"
                    : Show.Plain(cause.Message).TrimEnd(' ', '.'),
                place
            ) with
            {
                Trace = failure.ToString(),
            };
        }
    }

    private static Problem Broken(string name, string cause, Place? place) =>
        Problem.Input(
            "broken-plugin",
            $"the plugin {name} cannot be loaded: {cause}.",
            "Mend and rebuild it, with the libraries that it needs in its folder, or remove it.",
            place
        );
}
