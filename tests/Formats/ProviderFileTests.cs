using System.Text.Json.Nodes;

namespace Metocean.Tests;

/// <summary>
/// Synthetic files in the layouts of real providers. Providers/expected.json says what each imitates, how it is read,
/// and the right result. For a rare form, marked read-or-refuse, a refusal that does not blame the file is enough.
/// </summary>
public class ProviderFileTests : InFolder
{
    private const double Tolerance = 1e-3;

    /// <summary>The expected mean of a direction is the arithmetic one, from which the circular one differs.</summary>
    private const double DirectionTolerance = 5e-3;

    private static readonly string Files = Path.Combine(Root, "tests", "Formats", "Providers");
    private static readonly JsonObject Expected = ReadJson(Path.Combine(Files, "expected.json")).AsObject();

    public static TheoryData<string> Names => [.. Expected.Select(each => each.Key)];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_file_is_read_rightly_or_refused_fairly(string name)
    {
        var expected = Expected[name];
        var outcome = (string)expected["outcome"];

        var (status, _, error) = LoadThroughTheTool(expected);

        if (status == 0)
        {
            Assert.NotEqual("refuse", outcome);
            RequireRightRecord(expected["right"], ReadJson(PathOf("out/results.json"))["data"]);
            return;
        }
        Assert.True(outcome != "read", error);
        Assert.DoesNotContain("damaged", error, StringComparison.Ordinal);
        Assert.DoesNotContain("crash", error, StringComparison.Ordinal);
    }

    private static void RequireRightRecord(JsonNode right, JsonNode read)
    {
        string[] ends = ["start", "end"];
        foreach (var end in ends.Where(end => right[end] is not null))
            Assert.Equal((string)right[end], (string)read[end]);
        Near((double)right["stateDurationHours"], (double)read["stateDurationHours"], Tolerance);

        foreach (var (name, figures) in right["variables"].AsObject())
        {
            var variable = read["variables"][name];
            Assert.True(variable is not null, $"{name} was not read");
            foreach (var (key, value) in figures.AsObject())
            {
                if (key == "count")
                    Assert.Equal((int)value, (int)variable[key]);
                else
                    Near((double)value, (double)variable[key], name == "direction" ? DirectionTolerance : Tolerance);
            }
        }
    }

    /// <summary>Runs the given load section, or else the pipeline that init writes, without its analyses.</summary>
    private (int Status, string Out, string Error) LoadThroughTheTool(JsonNode expected)
    {
        var file = Path.Combine(Files, (string)expected["file"]);
        var pipeline = PathOf("site.yaml");
        if (expected["load"]?.DeepClone() is { } load)
        {
            load["path"] = file;
            Write("site.yaml", new JsonObject { ["load"] = load }.ToJsonString());
        }
        else
        {
            var assignments = expected["init"].AsArray().Select(each => $"--set={each}");
            var written = Tool(["init", file, "--out", pipeline, .. assignments]);
            if (written.Status != 0)
                return written;
        }
        return Tool(
            "run",
            pipeline,
            "--out",
            PathOf("out"),
            "--no-report",
            "--quiet",
            "--set=fit=",
            "--set=contour=",
            "--set=assess="
        );
    }
}
