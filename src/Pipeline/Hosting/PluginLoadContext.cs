using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.Loader;

namespace Metocean.Pipeline;

/// <summary>Keeps a plugin and its own libraries apart from those of the tool and of other plugins.</summary>
internal sealed class PluginLoadContext(string pluginFile, PluginLibraries libraries) : AssemblyLoadContext(pluginFile)
{
    /// <summary>
    /// The hash of each library when this process first loaded its path. Asked for that path again, the runtime and
    /// the operating system hand back what they loaded then, whatever the file holds by now.
    /// </summary>
    private static readonly ConcurrentDictionary<string, string> FirstHashes = new();

    /// <summary>Loads the plugin from the bytes that were hashed.</summary>
    public Assembly LoadPlugin(byte[] image) => LoadFromStream(new MemoryStream(image));

    /// <summary>The plugin's own copy of a managed library; null lets the tool's serve.</summary>
    protected override Assembly? Load(AssemblyName assemblyName)
    {
        if (libraries.FindManaged(assemblyName) is not { } file)
            return null;
        var image = File.ReadAllBytes(file);

        // Loading by path is preferred, since a library may look for its data beside its own location.
        return IsAsFirstLoaded(file, image) ? LoadFromAssemblyPath(file) : LoadFromStream(new MemoryStream(image));
    }

    /// <summary>The plugin's own copy of a native library; zero lets the runtime look in the usual places.</summary>
    protected override nint LoadUnmanagedDll(string unmanagedDllName)
    {
        if (libraries.FindNative(unmanagedDllName) is not { } file)
            return 0;
        if (IsAsFirstLoaded(file, File.ReadAllBytes(file)))
            return LoadUnmanagedDllFromPath(file);
        throw new DllNotFoundException(
            $"{Path.GetFileName(file)} has changed since this program loaded it. Start the program again."
        );
    }

    private static bool IsAsFirstLoaded(string file, byte[] content)
    {
        var hash = PluginHash.HashBytes(content);
        return FirstHashes.GetOrAdd(file, hash) == hash;
    }
}
