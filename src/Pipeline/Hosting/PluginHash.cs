using System.Security.Cryptography;
using System.Text;

namespace Metocean.Pipeline;

/// <summary>The SHA-256 that stands for a plugin's code in results: that of its .dll and its own libraries.</summary>
internal static class PluginHash
{
    /// <summary>
    /// Without libraries of its own, a plugin has the hash of its .dll. With them, it has the hash of a list of
    /// hashes and file names, which does not depend on the folder or on what else lies there.
    /// </summary>
    public static string Compute(byte[] image, AssemblyImports imports, PluginLibraries libraries)
    {
        var pluginHash = HashBytes(image);
        var libraryHashes = HashOwnLibraries(imports, libraries);

        // A .deps.json lists the plugin itself among its files.
        var others = libraryHashes.Where(library => library.Value != pluginHash);
        string[] lines = [.. others.Select(library => $"{library.Value}  {Path.GetFileName(library.Key)}")];
        if (lines.Length == 0)
            return pluginHash;

        var listing = string.Join('\n', lines.Order(StringComparer.Ordinal).Prepend(pluginHash));
        return HashBytes(Encoding.UTF8.GetBytes(listing));
    }

    /// <summary>The SHA-256 in lower-case hexadecimal.</summary>
    public static string HashBytes(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));

    /// <summary>The hash, by path, of each library that the plugin lists or calls, directly or not.</summary>
    private static Dictionary<string, string> HashOwnLibraries(AssemblyImports imports, PluginLibraries libraries)
    {
        Dictionary<string, string> hashes = [];
        var pending = new Queue<string>(FindImportedFiles(imports, libraries).Concat(libraries.FindListedFiles()));
        while (pending.TryDequeue(out var file))
        {
            if (hashes.ContainsKey(file))
                continue;
            var content = File.ReadAllBytes(file);
            hashes[file] = HashBytes(content);
            foreach (var further in FindImportedFiles(ReadImportsIfManaged(content), libraries))
                pending.Enqueue(further);
        }
        return hashes;
    }

    private static IEnumerable<string> FindImportedFiles(AssemblyImports imports, PluginLibraries libraries)
    {
        var managed = imports.Assemblies.Select(libraries.FindManaged);
        var native = imports.NativeLibraries.Select(libraries.FindNative);
        return managed.Concat(native).OfType<string>();
    }

    private static AssemblyImports ReadImportsIfManaged(byte[] library)
    {
        try
        {
            return AssemblyImports.Read(library);
        }
        catch (BadImageFormatException)
        {
            // It is native, or it is damaged and will be refused if the plugin calls it.
            return AssemblyImports.None;
        }
    }
}
