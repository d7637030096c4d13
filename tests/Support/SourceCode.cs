using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Metocean.Tests;

/// <summary>All of src/ as one compilation, for rules that concern folders, which the built libraries do not show.</summary>
internal static class SourceCode
{
    private const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Net.Http;
        global using System.Threading;
        global using System.Threading.Tasks;
        global using LanguageExt;
        global using Metocean.Formats;
        global using Metocean.Numerics;
        global using Metocean.Pipeline;
        global using Metocean.Workflows;
        """;

    private static readonly string Folder = Path.Combine(Root, "src");

    /// <summary>The files, each under its path within src/.</summary>
    public static SyntaxTree[] Files { get; } =
    [
        .. Directory
            .GetFiles(Folder, "*.cs", SearchOption.AllDirectories)
            .Select(path => Parse(Path.GetRelativePath(Folder, path), File.ReadAllText(path))),
    ];

    public static SyntaxTree Parse(string path, string text) =>
        CSharpSyntaxTree.ParseText(text, path: path.Replace(Path.DirectorySeparatorChar, '/'));

    /// <summary>The sources, with these further files.</summary>
    public static CSharpCompilation Compile(params SyntaxTree[] further)
    {
        var libraries = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Where(path => !Path.GetFileName(path).StartsWith("Metocean", StringComparison.OrdinalIgnoreCase))
            .Select(path => MetadataReference.CreateFromFile(path));
        return CSharpCompilation.Create("Sources", [.. Files, .. further, Parse("", Usings)], libraries);
    }
}
