using System.Reflection;
using System.Runtime.CompilerServices;
using System.Xml.Linq;

namespace Metocean.Tests;

public class ArchitectureTests
{
    private static readonly string[] Projects = Directory.GetFiles(
        Path.Combine(Root, "src"),
        "*.csproj",
        SearchOption.AllDirectories
    );

    private static IEnumerable<Assembly> Assemblies =>
        Projects
            .Select(Path.GetFileNameWithoutExtension)
            .Select(name => Assembly.Load(name == "Metocean.Cli" ? "metocean" : name));

    [Fact]
    public void Projects_reference_only_what_the_layout_allows()
    {
        foreach (var project in Projects.Where(path => NameOf(path) != "Cli"))
        {
            string[] allowed = NameOf(project) switch
            {
                "Numerics" => [],
                "Pipeline" => ["Numerics"],
                "Workflows" => ["Pipeline", "Formats"],
                _ => ["Pipeline"],
            };
            var references = XDocument.Load(project).Descendants("ProjectReference");
            Assert.Equal(allowed, references.Select(reference => NameOf(reference.Attribute("Include").Value)));
        }
    }

    /// <summary>Spar leans on the inner workings of the bootstrap, so its package asks for one exact version.</summary>
    [Fact]
    public void No_plugin_but_Spar_sees_the_internals_of_Pipeline()
    {
        var friends = typeof(Family)
            .Assembly.GetCustomAttributes<InternalsVisibleToAttribute>()
            .Select(friend => friend.AssemblyName);
        Assert.Equal(
            ["Metocean.Plugins.Spar"],
            friends.Where(name => name.StartsWith("Metocean.Plugins.", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void No_code_calls_a_plugin_directly() =>
        Assert.DoesNotContain(Assemblies.SelectMany(assembly => assembly.GetReferencedAssemblies()), name =>
            name.Name.StartsWith("Metocean.Plugins.", StringComparison.Ordinal)
        );

    [Fact]
    public void Pipeline_and_Report_name_no_family()
    {
        var sources = Directory
            .GetFiles(Path.Combine(Root, "src"), "*.cs", SearchOption.AllDirectories)
            .Where(path =>
                Path.GetRelativePath(Root, path).Split(Path.DirectorySeparatorChar)[1] is "Pipeline" or "Report"
            )
            .SelectMany(File.ReadLines)
            .Where(line => !line.TrimStart().StartsWith("//", StringComparison.Ordinal))
            .ToArray();
        Assert.NotEmpty(sources);
        Assert.All(Bundled.Families, family =>
            Assert.DoesNotContain(sources, line => line.Contains($"\"{family.Name}\"", StringComparison.Ordinal))
        );
    }

    [Fact]
    public void Only_Pipeline_has_public_types() =>
        Assert.Empty(
            Assemblies
                .Where(assembly => assembly != typeof(Family).Assembly)
                .SelectMany(assembly => assembly.GetExportedTypes())
        );

    [Fact]
    public void No_LanguageExt_collection_is_built_from_a_collection_expression()
    {
        Assert.Contains(nameof(Trap), DiscardedAdds(typeof(ArchitectureTests).Assembly));
        Assert.Empty(Assemblies.SelectMany(DiscardedAdds));
    }

    internal static LanguageExt.Seq<int> Trap() => [1, 2];

    private static string NameOf(string project) => Path.GetFileNameWithoutExtension(project)["Metocean.".Length..];

    /// <summary>A Seq, Arr or Lst written as [1, 2] compiles to calls of Add whose results are dropped, and is empty.</summary>
    private static IEnumerable<string> DiscardedAdds(Assembly assembly)
    {
        const BindingFlags All =
            BindingFlags.DeclaredOnly
            | BindingFlags.Public
            | BindingFlags.NonPublic
            | BindingFlags.Static
            | BindingFlags.Instance;
        const byte Call = 0x28,
            CallVirtual = 0x6F,
            Pop = 0x26,
            MemberReference = 0x0A;
        return from type in assembly.GetTypes()
            from method in type.GetMethods(All).Concat<MethodBase>(type.GetConstructors(All))
            let code = method.GetMethodBody()?.GetILAsByteArray() ?? []
            from at in Enumerable.Range(0, Math.Max(0, code.Length - 5))
            where code[at] is Call or CallVirtual && code[at + 4] == MemberReference && code[at + 5] == Pop
            let called = assembly.ManifestModule.ResolveMember(
                BitConverter.ToInt32(code, at + 1),
                type.GetGenericArguments(),
                method.IsGenericMethod ? method.GetGenericArguments() : null
            )
            where called.Name == "Add" && called.DeclaringType.Namespace == "LanguageExt"
            select method.Name;
    }
}
