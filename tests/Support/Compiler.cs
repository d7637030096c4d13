using System.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Metocean.Tests;

/// <summary>Builds third-party code, which sees only the public API.</summary>
internal static class Compiler
{
    private const string Usings =
        "global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;";

    private static readonly PortableExecutableReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Where(path => !path.Contains("Metocean.Tests.dll", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static string Sample => File.ReadAllText(Path.Combine(Root, "samples/LogLogistic/LogLogistic.cs"));

    /// <summary>Compiles a library or program; <paramref name="contracts"/> stands in for Metocean.Pipeline.</summary>
    public static byte[] Build(string name, string source, bool isProgram = false, byte[] contracts = null)
    {
        var references =
            contracts is null && name != "Metocean.Pipeline"
                ? References
                : References
                    .Where(each => !each.FilePath.EndsWith("Metocean.Pipeline.dll", StringComparison.Ordinal))
                    .Concat(contracts is null ? [] : [MetadataReference.CreateFromImage(contracts)]);
        using var image = new MemoryStream();
        var result = CSharpCompilation
            .Create(
                name,
                [CSharpSyntaxTree.ParseText(Usings), CSharpSyntaxTree.ParseText(source)],
                references,
                new(isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary)
            )
            .Emit(image);
        Assert.True(
            result.Success,
            string.Join('\n', result.Diagnostics.Where(each => each.Severity == DiagnosticSeverity.Error))
        );
        return image.ToArray();
    }
}

internal static class Shell
{
    /// <summary>Runs a script in a folder, with the built tool on the path.</summary>
    public static (int Status, string Output) Run(string script, string folder)
    {
        var start = new ProcessStartInfo("bash", ["-c", "exec 2>&1\n" + script])
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
        };
        start.Environment["PATH"] = AppContext.BaseDirectory + Path.PathSeparator + start.Environment["PATH"];
        using var process = Process.Start(start);
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, output);
    }
}
