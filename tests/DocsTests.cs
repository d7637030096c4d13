using System.Text.RegularExpressions;

namespace Metocean.Tests;

/// <summary>
/// Runs the examples of the manual in a folder with a synthetic site.csv. A YAML block that starts with "# NAME.yaml" is saved
/// under that name, and any other is checked as a part of a pipeline. Each "metocean" line of an sh block must succeed.
/// C# blocks are compiled, as a plugin if they export something, and otherwise run.
/// </summary>
public partial class DocsTests : InFolder
{
    private const string Around =
        "load: {path: site.csv, variables: {hs: {}, tz: {}, tp: {}, v: {}, direction: {}, u10: {}, v10: {}}}\nfit: {sea-state: "
        + Sites.SeaState
        + ", wind-wave: {model: hierarchical, variables: [v, hs], preset: omae2020-v-hs}}";

    public static TheoryData<string> Pages =>
        [
            "README.md",
            .. Directory.GetFiles(Path.Combine(Root, "docs"), "*.md").Select(path => "docs/" + Path.GetFileName(path)),
        ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Examples_and_links_work(string page)
    {
        var text = File.ReadAllText(Path.Combine(Root, page));
        Assert.All(Link().Matches(text), link =>
            Assert.True(
                Path.Exists(Path.Combine(Root, Path.GetDirectoryName(page), link.Groups[1].Value)),
                $"{link.Value} leads nowhere."
            )
        );
        WriteRecord(years: 5);
        Write("pipelines/example.yaml", File.ReadAllText(Path.Combine(Root, "pipelines/example.yaml")));
        Write("plugins/LogLogistic.dll", Compiler.Build("LogLogistic", Compiler.Sample));
        foreach (
            var (language, code) in Block()
                .Matches(text)
                .Select(match => (match.Groups[1].Value, match.Groups[2].Value))
        )
        {
            if (language == "yaml" && FileName().Match(code) is { Success: true } named)
                Write(named.Groups[1].Value, code);
            else if (language == "yaml")
                Fragment(code);
            else if (language == "csharp")
                CSharp(code);
            else if (language == "sh")
                Assert.All(
                    code.Split('\n')
                        .Where(line =>
                            line.StartsWith("metocean ", StringComparison.Ordinal)
                            && !line.Contains(" fetch ", StringComparison.Ordinal)
                        ),
                    Succeeds
                );
        }
    }

    private static void Fragment(string code)
    {
        var (around, part) = (Yaml.Parse(Around, "around").Value(), Yaml.Parse(code, "example").Value());
        if (LoadKeys.Origins.Any(origin => part["load"][origin].IsSet))
            around = part["load"]["variables"].IsSet || !part["load"]["path"].IsSet ? part : around;
        if (part["fit"].Children.Any(fit => around["fit"][fit.Name].IsSet))
            around = around.WithEntry(
                "fit",
                around["fit"].WithoutEntries([.. part["fit"].Children.Select(fit => fit.Name)])
            );
        PipelineFile.Bind(Layering.Merge(around, part), Bundled).Value();
    }

    private void CSharp(string code)
    {
        if (code.Contains("[Export", StringComparison.Ordinal))
        {
            Write("plugins/Example.dll", Compiler.Build("Example", code));
            return;
        }
        // A program finds the packages that it references beside itself.
        var name = $"example-{Path.GetFileName(Folder)}.dll";
        File.WriteAllBytes(
            Path.Combine(AppContext.BaseDirectory, name),
            Compiler.Build("Example", code, isProgram: true)
        );
        Succeeds(
            $"app='{AppContext.BaseDirectory}'; dotnet exec --runtimeconfig \"$app/metocean.runtimeconfig.json\" \"$app/{name}\"; status=$?; rm \"$app/{name}\"; exit $status"
        );
    }

    private void Succeeds(string command)
    {
        var (status, output) = Shell.Run(command, Folder);
        Assert.True(
            status == (command.Contains("# exits with 1", StringComparison.Ordinal) ? 1 : 0),
            $"{command}\nexited with {status}:\n{output}"
        );
    }

    [GeneratedRegex(@"^```(\w+)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"^# (\S+\.yaml)\n")]
    private static partial Regex FileName();

    [GeneratedRegex(@"\]\(([^):#]+)(#[^)]*)?\)")]
    private static partial Regex Link();
}
