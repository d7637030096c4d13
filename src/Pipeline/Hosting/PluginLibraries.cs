using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;
using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>
/// Says which file is a plugin's own copy of a library. Loading and hashing both ask here, so that what is hashed is
/// what runs.
/// </summary>
internal sealed class PluginLibraries
{
    /// <summary>The groups in which a .deps.json lists a package's managed, native and per-platform files.</summary>
    private static readonly string[] AssetGroups = ["runtime", "native", "runtimeTargets"];

    private readonly AssemblyDependencyResolver resolver;
    private readonly string folder;
    private readonly string manifest;

    /// <summary>The libraries of the plugin in this .dll.</summary>
    public PluginLibraries(string pluginFile)
    {
        var path = Path.GetFullPath(pluginFile);
        resolver = new AssemblyDependencyResolver(path);
        folder = Path.GetDirectoryName(path) ?? "";
        manifest = Path.ChangeExtension(path, ".deps.json");
    }

    /// <summary>The plugin's own copy of a managed library; null if it is to use the tool's.</summary>
    public string? FindManaged(AssemblyName library)
    {
        if (library.Name is not { } name || IsContract(name) || IsFramework(name))
            return null;

        // The resolver knows the files that the .deps.json lists or, if there is none, all in the folder.
        if (resolver.ResolveAssemblyToPath(library) is { } listed)
            return listed;

        // A file that the .deps.json omits may be another plugin's, so it does not displace the tool's copy.
        return ToolHasAssembly(name) ? null : FindBesidePlugin($"{name}.dll");
    }

    /// <summary>The plugin's own copy of a native library; null leaves the search to the runtime.</summary>
    public string? FindNative(string name)
    {
        if (Path.IsPathRooted(name))
            return null;
        if (resolver.ResolveUnmanagedDllToPath(name) is { } listed)
            return listed;
        var extension = NativeExtension();
        string[] spellings = [$"{name}{extension}", $"lib{name}{extension}", name, $"lib{name}"];
        return spellings.Select(FindBesidePlugin).FirstOrDefault(file => file is not null);
    }

    /// <summary>
    /// The plugin's own files that its .deps.json lists, which it may load without naming them in its metadata. Those
    /// that the tool has too are left out: a build copies all that Metocean.Pipeline uses, needed or not.
    /// </summary>
    public IEnumerable<string> FindListedFiles()
    {
        foreach (var asset in ReadListedAssets())
        {
            var fileName = Path.GetFileName(asset);
            var name = Path.GetFileNameWithoutExtension(asset);
            if (ToolHasAssembly(name) || IsContract(name) || IsFramework(name))
                continue;
            var isDll = fileName.EndsWith(".dll", StringComparison.OrdinalIgnoreCase);
            var managed = isDll ? FindManaged(new AssemblyName { Name = name }) : null;
            if ((managed ?? FindNative(fileName)) is { } file)
                yield return file;
        }
    }

    /// <summary>
    /// True for an assembly whose types pass between the tool and a plugin, so that both must use the same copy.
    /// Metocean.Numerics has no public types, but Metocean's own plugins exchange its internal ones with the tool.
    /// </summary>
    private static bool IsContract(string name) =>
        name is "Metocean.Pipeline" or "Metocean.Numerics" or "LanguageExt.Core" or "System.Composition"
        || name.StartsWith("System.Composition.", StringComparison.Ordinal);

    private static bool IsFramework(string name) => HasAssembly(RuntimeEnvironment.GetRuntimeDirectory(), name);

    private static bool ToolHasAssembly(string name) => HasAssembly(AppContext.BaseDirectory, name);

    private static bool HasAssembly(string folder, string name) => File.Exists(Path.Combine(folder, $"{name}.dll"));

    private static string NativeExtension()
    {
        if (OperatingSystem.IsWindows())
            return ".dll";
        return OperatingSystem.IsMacOS() ? ".dylib" : ".so";
    }

    private static JsonObject FieldsOf(JsonNode? node) => node as JsonObject ?? [];

    private string? FindBesidePlugin(string fileName)
    {
        var path = Path.Combine(folder, fileName);
        return File.Exists(path) ? path : null;
    }

    private IEnumerable<string> ReadListedAssets()
    {
        if (!File.Exists(manifest))
            return [];
        var targets = FieldsOf(JsonNode.Parse(File.ReadAllText(manifest)))["targets"];
        return from target in FieldsOf(targets)
            from package in FieldsOf(target.Value)
            from assetGroup in AssetGroups
            from asset in FieldsOf(FieldsOf(package.Value)[assetGroup])
            select asset.Key;
    }
}
