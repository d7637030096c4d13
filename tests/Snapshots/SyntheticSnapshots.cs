using System.Text.Json.Nodes;

namespace Metocean.Tests;

/// <summary>The snapshots in Synthetic/, which pin every model and contour method without the real records.</summary>
public class SyntheticSnapshots : ThroughTheTool
{
    private static readonly string Pinned = Path.Combine(Root, "tests", "Snapshots", "Synthetic");

    public static TheoryData<string> Pipelines => [.. Directory.GetFiles(Pinned, "*.yaml").Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Pipelines))]
    public void A_pipeline_matches_its_snapshot(string pipeline)
    {
        var verdict = Succeed("check", Path.Combine(Pinned, pipeline));

        Assert.Contains("matches its snapshot", verdict, StringComparison.Ordinal);
    }

    [Fact]
    public void Every_model_has_a_snapshot() => AssertAllPinned("Models", SettingsUnder("fit"), "model");

    [Fact]
    public void Every_preset_has_a_snapshot() => AssertAllPinned("Presets", SettingsUnder("fit"), "preset");

    [Fact]
    public void Every_contour_method_has_a_snapshot() =>
        AssertAllPinned("Contour methods", SettingsUnder("contour"), "method");

    [Fact]
    public void Every_estimator_of_every_family_has_a_snapshot()
    {
        const string Label = "estimators: ";
        var fits = Snapshots().SelectMany(snapshot => Entries(snapshot["fits"])).ToArray();
        Assert.All(Catalog.Load().Value().Families, family =>
        {
            var description = Succeed("plugins", family.Name).Split('\n', StringSplitOptions.TrimEntries);
            var line = description.Single(each => each.StartsWith(Label, StringComparison.Ordinal));
            var offered = line[Label.Length..].Split(", ");
            var pinned = fits.Where(fit => (string)fit["model"] == family.Name).Select(fit => (string)fit["estimator"]);
            Assert.Empty(offered.Except(pinned));
        });
    }

    private static void AssertAllPinned(string heading, IEnumerable<JsonNode> entries, string key)
    {
        var offered = NamesListedUnder(heading);
        var pinned = entries.Select(entry => (string)entry[key]);

        Assert.NotEmpty(offered);
        Assert.Empty(offered.Except(pinned));
    }

    /// <summary>The names in one section of "metocean plugins". Their details are indented further.</summary>
    private static string[] NamesListedUnder(string heading)
    {
        var sections = Succeed("plugins").Split("\n\n");
        var section = sections.Single(each => each.StartsWith($"{heading}:", StringComparison.Ordinal));
        var entries = section.Split('\n').Skip(1).Where(line => !line.StartsWith("   ", StringComparison.Ordinal));
        return [.. entries.Select(line => line.Split(':')[0].Trim())];
    }

    private static IEnumerable<JsonNode> SettingsUnder(string section) =>
        Snapshots().SelectMany(snapshot => Entries(snapshot["provenance"]["settings"][section]));

    private static IEnumerable<JsonNode> Entries(JsonNode map) => map?.AsObject().Select(entry => entry.Value) ?? [];

    private static IEnumerable<JsonNode> Snapshots() =>
        Directory.GetFiles(Pinned, "*.yaml").Select(path => ReadJson(Path.ChangeExtension(path, ".snapshot.json")));
}
