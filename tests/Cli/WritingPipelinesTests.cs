using System.Text.Json;
using Json.Schema;

namespace Metocean.Tests;

public class WritingPipelinesTests : InFolder
{
    [Fact]
    public void Init_writes_a_pipeline_that_runs_and_never_replaces_one_unasked()
    {
        string[] init = ["init", WriteRecord("it's a: site.csv", 4), "--out", PathOf("site.yaml")];
        Assert.Equal(0, Tool(init).Status);
        var results = Analysis.Run(PathOf("site.yaml")).Value();
        Near(
            FitTo(Run(Sites.Simulated(4)).Record["hs"].Data, "model: exponentiated-weibull").At(50),
            results.Fits["tail"].ReturnValues.Single(value => value.Years == 50).Value
        );
        Assert.Contains("sea-state", results.Contours.Keys);
        Assert.Equal(2, Tool(init).Status);
        Assert.Equal(0, Tool([.. init, "--force"]).Status);
    }

    [Fact]
    public void Extends_merges_maps_and_keeps_paths_with_their_own_file()
    {
        Write(
            "common/base.yaml",
            "load: {holdout: later.csv, variables: {hs: 2}}\n"
                + "fit: {a: {model: weibull, variable: hs}, b: {model: lognormal, variable: hs}}\n"
                + "assess: {return-periods: [1, 2]}"
        );
        var plan = PipelineFile
            .Read(
                Write(
                    "site.yaml",
                    "extends: common/base.yaml\nload: {path: now.csv}\nfit: {a: {estimator: wls}, b: ~}"
                ),
                ["assess.return-periods=[5]", "fit.a.fixed.beta=2"],
                []
            )
            .Value();
        Assert.Equal(
            """{"a":{"model":"weibull","variable":"hs","estimator":"wls","fixed":{"beta":2},"weights":"quadratic"}}""",
            plan.Settings["fit"].ToJson().ToJsonString()
        );
        Assert.Equal([5], plan.Settings["assess"]["return-periods"].Numbers);
        Assert.Equal(
            ("site", PathOf("now.csv"), PathOf("common/later.csv")),
            (
                plan.Name,
                Paths.Resolve(plan.Load["path"].Children[0]).Value(),
                Paths.Resolve(plan.Load["holdout"].Children[0]).Value()
            )
        );
    }

    [Fact]
    public void A_circle_of_extends_and_a_wrong_override_are_reported()
    {
        Write("b.yaml", "extends: a.yaml");
        Assert.Equal(
            "circular-extends",
            Assert.Single(PipelineFile.Read(Write("a.yaml", "extends: b.yaml"), [], []).Problems()).Key
        );
        Assert.Equal(
            "--set sede: unknown key 'sede'. Did you mean 'seed'?",
            Assert.Single(PipelineFile.Read(Write("c.yaml", Sites.Simulated(1)), ["sede=2"], []).Problems()).ToString()
        );
    }

    [Fact]
    public void The_schema_accepts_every_example_and_rejects_mistakes()
    {
        var schema = JsonSchema.FromText(Tool("schema").Out);
        bool IsValid(string yaml) =>
            schema
                .Evaluate(
                    JsonDocument
                        .Parse(
                            new YamlDotNet.Serialization.SerializerBuilder()
                                .JsonCompatible()
                                .Build()
                                .Serialize(
                                    new YamlDotNet.Serialization.DeserializerBuilder()
                                        .WithAttemptingUnquotedStringTypeDeserialization()
                                        .Build()
                                        .Deserialize(yaml)
                                )
                        )
                        .RootElement
                )
                .IsValid;
        Assert.All(Directory.GetFiles(Path.Combine(Root, "pipelines"), "*.yaml"), file =>
            Assert.True(IsValid(File.ReadAllText(file)))
        );
        Assert.False(IsValid("fit: {a: {model: weibul}}"));
        Assert.False(IsValid("fit: {a: {model: weibull, fixed: {delta: 1}}}"));
        Assert.False(IsValid("assess: {return-periods: [-1]}"));
    }

    [Fact]
    public void Plugins_lists_options_and_prints_presets()
    {
        Assert.Matches(
            @"(?s)exponentiated-weibull: .*estimators: wls, mle.*weights \(equal \| linear.*default quadratic"
                + ".*omae2020-v-hs: .*highest-density: ",
            Tool("plugins").Out
        );
        Assert.Contains(
            "formula: ln(c1 + c2 * sqrt(x / g))",
            Tool("plugins", "omae2020-hs-tz").Out,
            StringComparison.Ordinal
        );
    }
}
