using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Metocean.Tests;

/// <summary>The results of every pipeline in pipelines/. A snapshot shows that a number has not moved; other tests show that it is right.</summary>
public partial class PipelineSnapshots : InFolder
{
    public static TheoryData<string> Pipelines(bool needData) =>
        [
            .. Directory
                .GetFiles(Path.Combine(Root, "pipelines"), "*.yaml")
                .Where(path => File.ReadAllText(path).Contains("METOCEAN_DATA", StringComparison.Ordinal) == needData)
                .Select(Path.GetFileNameWithoutExtension),
        ];

    [Theory]
    [MemberData(nameof(Pipelines), false)]
    public Task Without_data(string name) => Snapshot(name);

    [DataTheory]
    [MemberData(nameof(Pipelines), true)]
    public Task With_real_records(string name) => Snapshot(name);

    [Theory]
    [InlineData("\"a\": 10.860001", true)]
    [InlineData("\"a\": 10.861", false)]
    [InlineData("\"b\": 10.86", false)]
    public void The_comparison_forgives_only_last_digits(string received, bool same) =>
        Assert.Equal(same, Same(received, "\"a\": 10.86"));

    /// <summary>The results of a pipeline with sites, with the rows of its table.</summary>
    private JsonObject OfSites(string pipeline)
    {
        Assert.Equal(0, Tool("run", pipeline, "--out", Folder, "--no-report").Status);
        var results = ReadJson(PathOf("results.json")).AsObject();
        results["rows"] = Pipeline.Json.Array(File.ReadLines(PathOf("design-values.csv")), line =>
            line.Replace(",", ": ", StringComparison.Ordinal)
        );
        return results;
    }

    private SettingsTask Snapshot(string name)
    {
        var path = Path.Combine(Root, "pipelines", name + ".yaml");
        var results = File.ReadLines(path).Contains("sites:") ? OfSites(path) : ResultsJson.FromStudy(Example(name));
        results.Remove("provenance");
        return Verify(Pipeline.Json.ToText(results), "json")
            .UseFileName(name)
            .DisableDiff()
            .UseStringComparer((received, verified, _) => Task.FromResult(new CompareResult(Same(received, verified))));
    }

    /// <summary>Processors differ in vector width and in the last digit of exp and log, which flat optima magnify.</summary>
    private static bool Same(string received, string verified) =>
        Number().Replace(received, "#").Trim() == Number().Replace(verified, "#").Trim()
        && Number()
            .Matches(received)
            .Zip(Number().Matches(verified), (a, b) =>
                (
                    A: double.Parse(a.Value, CultureInfo.InvariantCulture),
                    B: double.Parse(b.Value, CultureInfo.InvariantCulture)
                )
            )
            .All(pair => Math.Abs(pair.A - pair.B) <= 2e-5 * Math.Abs(pair.B) + 1e-9);

    [GeneratedRegex(@"(?<=: )-?\d+(\.\d+)?(E[-+]\d+)?")]
    private static partial Regex Number();
}
