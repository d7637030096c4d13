using System.Reflection;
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
    public void Every_project_but_the_tool_references_Pipeline_alone()
    {
        foreach (var project in Projects.Where(path => !path.EndsWith("Cli.csproj", StringComparison.Ordinal)))
        {
            var references = XDocument
                .Load(project)
                .Descendants("ProjectReference")
                .Select(reference => Path.GetFileName(reference.Attribute("Include").Value));
            Assert.Equal(
                project.EndsWith("Pipeline.csproj", StringComparison.Ordinal) ? [] : ["Metocean.Pipeline.csproj"],
                references
            );
        }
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
