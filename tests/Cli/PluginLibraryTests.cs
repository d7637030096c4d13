using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Metocean.Tests;

/// <summary>A plugin runs with its own libraries, and its hash covers them.</summary>
public class PluginLibraryTests : InFolder
{
    private const string NativeImport =
        """[System.Runtime.InteropServices.DllImport("sigma")] static extern double sigma();""";

    private static readonly string[] ToolAssemblies = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(
        Path.PathSeparator
    );

    private string PluginFile => PathOf("plugin/Given.dll");

    [Theory]
    [InlineData("Helper", false)]
    [InlineData("Helper", true)]
    [InlineData("YamlDotNet", false)]
    [InlineData("YamlDotNet", true)]
    public void A_plugin_gets_its_own_library_even_if_the_tool_has_one_of_that_name(string library, bool hasManifest)
    {
        WritePlugin("Own.Sigma()", WriteLibrary(library, "0.25"));
        if (hasManifest)
            WriteManifest($$""" "runtime": {"Given.dll": {}, "{{library}}.dll": {} } """);

        Assert.Equal(0.25, FitSigma());
    }

    [Fact]
    public void A_library_that_the_manifest_omits_is_still_found_beside_the_plugin()
    {
        WritePlugin("Own.Sigma()", WriteLibrary("Helper", "0.25"));
        WriteManifest(""" "runtime": {"Given.dll": {}} """);

        Assert.Equal(0.25, FitSigma());
    }

    [Fact]
    public void A_library_that_the_folder_lacks_is_the_tools()
    {
        WritePlugin("MathNet.Numerics.SpecialFunctions.Factorial(3)");

        Assert.Equal(6, FitSigma());
        Assert.Equal(HashOfFile(PluginFile), HashOfPlugin());
    }

    [Fact]
    public void The_contract_and_the_framework_are_shared_although_the_folder_has_copies()
    {
        WritePlugin("new[] { 0.5 }.Sum()");
        string[] shared =
        [
            "Metocean.Pipeline",
            "LanguageExt.Core",
            "System.Composition.AttributedModel",
            "System.Linq",
        ];
        foreach (var name in shared)
        {
            var original = ToolAssemblies.First(path => Path.GetFileNameWithoutExtension(path) == name);
            File.Copy(original, PathOf($"plugin/{name}.dll"));
        }

        Assert.Equal(0.5, FitSigma());
        Assert.Equal(HashOfFile(PluginFile), HashOfPlugin());
    }

    [Fact]
    public void Another_plugin_in_the_folder_changes_no_hash()
    {
        WritePlugin("Own.Sigma() * MathNet.Numerics.SpecialFunctions.Factorial(2)", WriteLibrary("Helper", "0.25"));
        WriteManifest(""" "runtime": {"Given.dll": {}, "Helper.dll": {}} """);
        var alone = HashOfPlugin();

        var neighbour = Write("plugin/LogLogistic.dll", Compiler.Build("LogLogistic", Compiler.Sample));
        WriteLibrary("Unrelated", "1");
        WriteLibrary("MathNet.Numerics", "1");

        Assert.Equal(alone, HashOfPlugin());
        Assert.Equal(HashOfFile(neighbour), HashOfPlugin("LogLogistic"));
        Assert.Equal(0.5, FitSigma());
    }

    [Fact]
    public void A_library_that_only_the_manifest_names_is_hashed()
    {
        WritePlugin("0.75");
        WriteManifest(""" "runtime": {"Given.dll": {}} """);
        Assert.Equal(HashOfFile(PluginFile), HashOfPlugin());

        WriteLibrary("Reflected", "1");
        WriteManifest(""" "runtime": {"Given.dll": {}, "Reflected.dll": {}} """);
        Assert.NotEqual(HashOfFile(PluginFile), HashOfPlugin());
    }

    [Fact]
    public void Many_sites_run_again_after_a_library_of_a_library_has_changed()
    {
        var inner = WriteLibrary("Inner", "0.25", type: "Deep");
        WritePlugin("Own.Sigma()", WriteLibrary("Helper", "Deep.Sigma()", reference: inner));
        WriteRecord("records/a.csv", years: 0.2);
        var pipeline = Write(
            "region.yaml",
            "plugins: plugin\nload: {variables: {hs: {}}}\nsites: {files: records/*.csv}\n"
                + "fit: {f: {model: lognormal, variable: hs, estimator: given}}"
        );
        string[] run = ["run", pipeline, "--out", PathOf("out"), "--no-report"];
        Assert.Equal(0, Tool(run).Status);
        Assert.Contains("Kept the current results", Tool(run).Out, StringComparison.Ordinal);

        WriteLibrary("Inner", "0.5", type: "Deep");

        Assert.DoesNotContain("Kept", Tool(run).Out, StringComparison.Ordinal);
        var parameters = ReadJson(PathOf("out/sites/a/results.json"))["fits"]["f"]["parameters"];
        Assert.Equal(0.5, (double)parameters["sigma"]);
    }

    [NativeFact]
    public void A_native_library_beside_the_plugin_is_loaded_and_hashed()
    {
        WritePlugin("sigma()", members: NativeImport);
        WriteNativeLibrary("plugin/libsigma.so", "0.25");
        Assert.Equal(0.25, FitSigma());
        var before = HashOfPlugin();

        WriteNativeLibrary("plugin/libsigma.so", "0.5");

        Assert.NotEqual(before, HashOfPlugin());
        // This process cannot unload the old one, and must not pass its values off as the new one's.
        Assert.Contains(
            "Start the program again",
            Assert.Single(TryFit().Problems()).Message,
            StringComparison.Ordinal
        );
    }

    [NativeFact]
    public void A_native_library_for_this_platform_is_found_through_the_manifest()
    {
        var platform = $"linux-{RuntimeInformation.ProcessArchitecture}".ToLowerInvariant();
        var asset = $"runtimes/{platform}/native/libsigma.so";
        WritePlugin("sigma()", members: NativeImport);
        WriteNativeLibrary($"plugin/{asset}", "0.125");
        WriteManifest(
            $$"""
            "runtime": {"Given.dll": {} },
            "runtimeTargets": {"{{asset}}": {"rid": "{{platform}}", "assetType": "native"} }
            """
        );

        Assert.Equal(0.125, FitSigma());
        Assert.NotEqual(HashOfFile(PluginFile), HashOfPlugin());
    }

    private static string HashOfFile(string path) => Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(path)));

    private string HashOfPlugin(string name = "Given") =>
        Catalog.Load(PathOf("plugin")).Value().Plugins.Single(plugin => plugin.Name == name).Sha256;

    private LanguageExt.Fin<FitResult> TryFit()
    {
        var values = Draw("lognormal", [0.5, 0.4], 100, seed: 1);
        return Analysis.Fit(values, "lognormal", "{estimator: given}", Catalog.Load(PathOf("plugin")).Value());
    }

    private double FitSigma() => TryFit().Value().Parameters["sigma"];

    /// <summary>Writes an estimator for the lognormal family, whose sigma is a C# expression.</summary>
    private void WritePlugin(string sigma, string reference = null, string members = "")
    {
        var source = $$"""
            using System.Composition; using System.Linq; using LanguageExt; using Metocean.Pipeline;
            [Export(typeof(Estimator))]
            public class Given() : Estimator("given", "", "lognormal")
            {
                {{members}}
                public override Fin<Estimate> Fit(EstimateRequest request) => new Estimate([0.5, {{sigma}}]);
            }
            """;
        WriteAssembly("Given", source, reference);
    }

    private string WriteLibrary(string name, string sigma, string type = "Own", string reference = null) =>
        WriteAssembly(name, $"public static class {type} {{ public static double Sigma() => {sigma}; }}", reference);

    /// <summary>Compiles against the tool's assemblies and one more, which replaces the tool's of its name.</summary>
    private string WriteAssembly(string name, string source, string reference)
    {
        string[] hidden = ["Metocean.Tests.dll", $"{name}.dll", Path.GetFileName(reference)];
        var files = ToolAssemblies.Where(path => !hidden.Contains(Path.GetFileName(path))).Append(reference);
        var references = files.OfType<string>().Select(path => MetadataReference.CreateFromFile(path));
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary);
        using var image = new MemoryStream();
        var result = CSharpCompilation
            .Create(name, [CSharpSyntaxTree.ParseText(source)], references, options)
            .Emit(image);
        Assert.True(result.Success, string.Join('\n', result.Diagnostics));

        // A loaded library is mapped into memory, so it is replaced rather than overwritten.
        var written = Write("new.tmp", image.ToArray());
        var target = Path.Combine(Directory.CreateDirectory(PathOf("plugin")).FullName, $"{name}.dll");
        File.Move(written, target, overwrite: true);
        return target;
    }

    private void WriteNativeLibrary(string path, string sigma)
    {
        Write("sigma.c", $"double sigma(void) {{ return {sigma}; }}");
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(path)));
        var (status, output) = Shell.Run($"cc -shared -fPIC -o new.so sigma.c && mv new.so '{path}'", Folder);
        Assert.True(status == 0, output);
    }

    /// <summary>Writes the plugin's .deps.json, with these groups of files.</summary>
    private void WriteManifest(string assets) =>
        Write(
            "plugin/Given.deps.json",
            $$"""
            {
              "runtimeTarget": { "name": ".NETCoreApp,Version=v10.0" },
              "targets": { ".NETCoreApp,Version=v10.0": { "Given/1.0.0": { {{assets}} } } },
              "libraries": { "Given/1.0.0": { "type": "project", "serviceable": false, "sha512": "" } }
            }
            """
        );

    /// <summary>A test that builds a native library.</summary>
    private sealed class NativeFactAttribute : FactAttribute
    {
        public NativeFactAttribute()
        {
            var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
            var hasCompiler = folders.Any(folder => File.Exists(Path.Combine(folder, "cc")));
            if (!OperatingSystem.IsLinux() || !hasCompiler)
                Skip = "This test builds a native library, so it needs Linux and a C compiler named cc, such as gcc.";
        }
    }
}
