using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace Metocean.Pipeline;

/// <summary>The libraries that an assembly calls, read without running it.</summary>
/// <param name="Assemblies">The managed ones.</param>
/// <param name="NativeLibraries">The native ones, by the names in its <c>DllImport</c> attributes.</param>
internal sealed record AssemblyImports(IReadOnlyList<AssemblyName> Assemblies, IReadOnlyList<string> NativeLibraries)
{
    /// <summary>The imports of a file that is no managed assembly.</summary>
    public static AssemblyImports None { get; } = new([], []);

    /// <summary>Reads the bytes of a .dll.</summary>
    /// <exception cref="BadImageFormatException">They are damaged, or no library.</exception>
    public static AssemblyImports Read(byte[] image)
    {
        using var reader = new PEReader(new MemoryStream(image));
        if (reader.PEHeaders.PEHeader is null)
            throw new BadImageFormatException("it is not a .NET library");
        if (!reader.HasMetadata)
            return None;
        var metadata = reader.GetMetadataReader();
        return new(ReadAssemblies(metadata), ReadNativeLibraries(metadata));
    }

    private static List<AssemblyName> ReadAssemblies(MetadataReader metadata)
    {
        List<AssemblyName> names = [];
        foreach (var handle in metadata.AssemblyReferences)
        {
            var reference = metadata.GetAssemblyReference(handle);
            names.Add(new AssemblyName { Name = metadata.GetString(reference.Name), Version = reference.Version });
        }
        return names;
    }

    /// <summary>The compiler records each imported native library as a module reference.</summary>
    private static List<string> ReadNativeLibraries(MetadataReader metadata)
    {
        List<string> names = [];
        var rows = metadata.GetTableRowCount(TableIndex.ModuleRef);
        for (var row = 1; row <= rows; row++)
        {
            var reference = metadata.GetModuleReference(MetadataTokens.ModuleReferenceHandle(row));
            names.Add(metadata.GetString(reference.Name));
        }
        return names;
    }
}
