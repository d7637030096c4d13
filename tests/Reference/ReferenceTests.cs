using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Metocean.Tests;

/// <summary>Holds the reference pages and the schema to the code. With METOCEAN_WRITE_DOCS=1 it writes the pages anew.</summary>
public partial class ReferenceTests : InFolder
{
    [Fact]
    public void The_page_of_keys_is_current() => RequireCurrent("docs/reference.md", new KeysPage(Bundled).Write());

    [Fact]
    public void The_page_of_warnings_is_current() => RequireCurrent("docs/warnings.md", WarningsPage.Write());

    [Fact]
    public void The_page_of_keys_names_every_key_of_the_schema()
    {
        var named = KeyInPage().Matches(new KeysPage(Bundled).Write()).Select(match => match.Value);
        Assert.Empty(ListProperties(JsonNode.Parse(Tool("schema").Out)).Except(named));
    }

    [Fact]
    public void The_catalog_holds_the_codes_of_the_source_and_no_others()
    {
        var source = WarningsInSource.ParseSource();
        string[] given = [.. WarningsInSource.FindCodes(source)];
        string[] listed = [.. WarningCatalog.Kinds.Select(kind => kind.Code)];

        Assert.Equal("", string.Join(", ", given.Except(listed)));
        Assert.Equal("", string.Join(", ", listed.Except(WarningsInSource.FindTexts(source))));

        // The search finds a bare new, a constant and a choice.
        Assert.Empty(((string[])["unit-converted", "rao-unit", "joint-too-high"]).Except(given));
    }

    [Theory]
    [InlineData("beyond-upper-end", "grave")]
    [InlineData("short-record", "check")]
    [InlineData("a-plugins-own", "check")]
    [InlineData("coefficient-on-bound", "note")]
    public void A_warning_has_the_gravity_of_its_code(string code, string gravity) =>
        Assert.Equal(gravity, WarningCatalog.NameOf(new Notice(code, "").Gravity));

    [Fact]
    public void The_schema_is_small_and_expands_to_that_of_the_keys()
    {
        var text = Tool("schema").Out;
        var shared = JsonNode.Parse(text).AsObject();
        var expanded = Expand(shared["properties"], shared["definitions"]);

        Assert.InRange(text.Length, 1, 250_000);
        Assert.True(JsonNode.DeepEquals(PipelineFile.CreateType(Bundled).Schema()["properties"], expanded));
    }

    [Fact]
    public void Each_family_has_one_formula_in_the_listing_and_the_page_of_methods()
    {
        var page = File.ReadAllText(Path.Combine(Root, "docs/methods.md"));
        Assert.All(Bundled.Families, family =>
        {
            Assert.All(family.Parameters, parameter => Assert.Matches($@"\b{parameter.Name}\b", family.Formula));
            Assert.Contains($"| `{family.Name}` | {family.Formula} |", page, StringComparison.Ordinal);
        });
        Assert.Contains(
            "formula: F(x) = 1 − exp(−(x/alpha)^beta)",
            Tool("plugins", "weibull").Out,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void The_page_of_methods_names_every_model_estimator_and_contour_method()
    {
        var page = File.ReadAllText(Path.Combine(Root, "docs/methods.md"));
        string[] names =
        [
            .. Bundled.Models.Select(model => model.Name),
            .. Bundled.Families.SelectMany(Bundled.EstimatorsFor).Select(estimator => estimator.Name),
            .. Bundled.ContourMethods.Select(method => method.Name),
        ];
        Assert.All(names, name => Assert.Contains($"`{name}`", page, StringComparison.Ordinal));
    }

    [Fact]
    public void The_report_gives_a_formula_once_and_the_results_give_the_gravity()
    {
        WriteRecord("site.csv", 1);
        var pipeline = Write(
            "site.yaml",
            "load: {path: site.csv, variables: {hs: {}}}\nfit: {a: {model: weibull, variable: hs}}"
        );
        Assert.Equal(0, Tool("run", pipeline, "--out", PathOf("out")).Status);

        var report = System.Net.WebUtility.HtmlDecode(File.ReadAllText(PathOf("out/report.html")));
        var warnings = ReadJson(PathOf("out/results.json"))["warnings"].AsArray();
        Assert.Equal(1, report.AsSpan().Count("F(x) = 1 − exp(−(x/alpha)^beta)"));
        Assert.Equal("check", (string)warnings.Single(each => (string)each["code"] == "short-record")["gravity"]);
    }

    private static void RequireCurrent(string page, string generated)
    {
        var path = Path.Combine(Root, page);
        var text = generated.ReplaceLineEndings("\n");
        if (Environment.GetEnvironmentVariable("METOCEAN_WRITE_DOCS") == "1")
            File.WriteAllText(path, text);
        Assert.True(
            File.ReadAllText(path).ReplaceLineEndings("\n") == text,
            $"{page} is stale. Run: METOCEAN_WRITE_DOCS=1 dotnet test --filter ReferenceTests"
        );
    }

    private static IEnumerable<string> ListProperties(JsonNode node)
    {
        if (node is JsonArray list)
            return list.SelectMany(ListProperties);
        if (node is not JsonObject map)
            return [];
        var own = map["properties"]?.AsObject().Select(entry => entry.Key) ?? [];
        return own.Concat(map.SelectMany(entry => ListProperties(entry.Value)));
    }

    /// <summary>A copy with each reference replaced by its definition.</summary>
    private static JsonNode Expand(JsonNode node, JsonNode definitions) =>
        node switch
        {
            JsonObject { Count: 1 } map when map["$ref"] is { } target => Expand(
                definitions[((string)target)["#/definitions/".Length..]],
                definitions
            ),
            JsonObject map => Pipeline.Json.Object(map, entry => entry.Key, entry => Expand(entry.Value, definitions)),
            JsonArray list => Pipeline.Json.Array(list, item => Expand(item, definitions)),
            _ => node?.DeepClone(),
        };

    /// <summary>The last word of something in backticks, or the name of a section.</summary>
    [GeneratedRegex(@"[\w-]+(?=`)|(?<=## )[\w-]+")]
    private static partial Regex KeyInPage();
}
