using System.Collections.Concurrent;
using System.Reflection;

namespace Metocean.Pipeline;

/// <summary>Finds plugin assemblies and loads them.</summary>
internal static class PluginLoader
{
    private static readonly Assembly Contracts = typeof(Family).Assembly;

    /// <summary>
    /// Assemblies by the hash of the plugin and its libraries, since a program that runs many pipelines must not load
    /// one plugin again and again.
    /// </summary>
    private static readonly ConcurrentDictionary<string, Assembly> Loaded = new();

    /// <summary>This assembly and the Metocean plugins and formats that lie beside it.</summary>
    public static BundledPlugin[] FindBundled()
    {
        var files = Directory.GetFiles(AppContext.BaseDirectory, "Metocean.*.dll");
        var names = files.Select(file => Path.GetFileNameWithoutExtension(file)).Where(IsBundledName);
        var assemblies = names.Order(StringComparer.Ordinal).Select(Assembly.Load).Prepend(Contracts);
        return [.. assemblies.Select(assembly => new BundledPlugin(assembly))];
    }

    /// <summary>The plugins in these files and folders, each once, and without copies of the bundled ones.</summary>
    public static Fin<Plugin[]> LoadPaths(IEnumerable<PluginPath> paths, IReadOnlyList<Plugin> bundled) =>
        from groups in paths.Select(path => LoadPath(path, bundled)).Gather()
        let plugins = groups.SelectMany(each => each)
        select plugins.DistinctBy(plugin => plugin.Sha256).ToArray();

    private static bool IsBundledName(string name) =>
        name == "Metocean.Formats" || name.StartsWith("Metocean.Plugins.", StringComparison.Ordinal);

    private static Fin<Plugin[]> LoadPath(PluginPath path, IReadOnlyList<Plugin> bundled)
    {
        if (!File.Exists(path.Path) && !Directory.Exists(path.Path))
        {
            return Problem.Input(
                "no-plugin",
                $"there is no plugin file or folder {Show.Plain(path.Path)}.",
                "Build the plugin, and name its .dll or the folder that holds it.",
                path.Place
            );
        }

        var files = ListAssemblyFiles(path.Path).Where(file => !IsCopyOfBundled(file, bundled));
        var attempts = files.Select(file =>
            PluginComposer.CatchFailure(Path.GetFileName(file), path.Place, () => LoadFile(file, path.Place))
        );
        return attempts.Gather().Bind(groups => RequireExports(groups.SelectMany(each => each), path));
    }

    private static string[] ListAssemblyFiles(string path) =>
        File.Exists(path) ? [path] : [.. Directory.GetFiles(path, "*.dll").Order(StringComparer.Ordinal)];

    private static bool IsCopyOfBundled(string file, IReadOnlyList<Plugin> bundled) =>
        bundled.Any(plugin => plugin.Name == Path.GetFileNameWithoutExtension(file));

    /// <summary>The plugins that export something, of which a path must have at least one.</summary>
    private static Fin<Plugin[]> RequireExports(IEnumerable<Plugin> candidates, PluginPath path)
    {
        Plugin[] plugins = [.. candidates.Where(plugin => plugin.Parts.Count > 0)];
        if (plugins.Length > 0)
            return plugins;
        return Problem.Input(
            "no-plugin",
            $"{Show.Plain(path.Path)} holds no Metocean plugin.",
            "Name the folder with the built .dll, and mark each class with an attribute such as "
                + "[Export(typeof(Family))].",
            path.Place
        );
    }

    /// <summary>The plugin that a file is; none for a library that does not reference the contracts.</summary>
    private static Fin<Plugin[]> LoadFile(string file, Place? place)
    {
        var image = File.ReadAllBytes(file);
        var imports = AssemblyImports.Read(image);
        var contracts = Contracts.GetName();
        var needed = imports.Assemblies.FirstOrDefault(reference => reference.Name == contracts.Name)?.Version;
        if (needed is null)
            return Array.Empty<Plugin>();
        if (needed > contracts.Version)
            return RefuseNewerPlugin(file, needed, place);

        var libraries = new PluginLibraries(file);
        var hash = PluginHash.Compute(image, imports, libraries);
        var assembly = Loaded.GetOrAdd(hash, _ => new PluginLoadContext(file, libraries).LoadPlugin(image));
        return from plugin in PluginComposer.Compose(assembly, place) select new[] { plugin with { Sha256 = hash } };
    }

    private static Problem RefuseNewerPlugin(string file, Version needed, Place? place) =>
        Problem.Input(
            "newer-plugin",
            $"the plugin {Path.GetFileName(file)} was built against Metocean.Pipeline {needed.ToString(3)}, "
                + $"which is newer than this {Provenance.ToolVersion}.",
            $"Update Metocean, or build the plugin against {Provenance.ToolVersion}.",
            place
        );
}
