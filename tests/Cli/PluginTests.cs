namespace Metocean.Tests;

public class PluginTests : InFolder
{
    private const string Usings = "using System.Composition; using LanguageExt; using Metocean.Pipeline;\n";

    [Fact]
    public void The_sample_is_short_and_gets_likelihood_assessment_schema_laws_and_a_place_in_a_hierarchy()
    {
        Assert.InRange(Compiler.Sample.Split('\n').Length, 1, 60);
        Write("plugin/LogLogistic.dll", Compiler.Build("LogLogistic", Compiler.Sample));
        const string Truth =
            "{model: hierarchical, variables: [hs, tz], "
            + "fixed: {hs.scale: 1.5, hs.shape: 6, tz.c1: 4, tz.c2: 1.2, tz.c3: 12}, LEVELS}";
        const string Levels =
            "levels: [{model: log-logistic}, "
            + "{model: log-logistic, intervals: {count: 1000}, parameters: {scale: linear, shape: constant}}]";
        var pipeline = Write(
            "site.yaml",
            "plugins: plugin\n"
                + Sites.Simulated(5, "none", Truth.Replace("LEVELS", Levels, StringComparison.Ordinal))
                + "fit: {alone: {model: log-logistic, variable: hs}, "
                + $"joint: {{model: hierarchical, variables: [hs, tz], {Levels}}}}}"
        );
        var results = Analysis.Run(pipeline).Value();
        Near([1.5, 6], [.. results.Fits["alone"].Parameters.Values], 0.02);
        Near([1.5, 6, 4, 1.2, 12], [.. results.Fits["joint"].Parameters.Values], 0.04);
        Assert.Contains("\"maeTail\"", results.ToJson(), StringComparison.Ordinal);
        Assert.Contains(
            "\"log-logistic\"",
            Tool("schema", "--plugins", PathOf("plugin")).Out,
            StringComparison.Ordinal
        );
        Assert.Equal(
            (0, "log-logistic obeys the laws.\n", ""),
            Tool("plugins", "log-logistic", "--test", "--plugins", PathOf("plugin"))
        );
    }

    [Fact]
    public void A_third_party_estimator_serves_a_bundled_family()
    {
        var library = Write(
            "Quartiles.dll",
            Compiler.Build(
                "Quartiles",
                Usings
                    + """
                    [Export(typeof(Estimator))]
                    public class Quartiles() : Estimator("quartiles", "From the quartiles.", "lognormal")
                    {
                        public override IReadOnlyList<OptionInfo> Options =>
                            [new("spread", OptionType.Positive, "The normal quartile range.") { Default = "1.349" }];
                        public override Fin<Estimate> Fit(EstimateRequest r)
                        {
                            var range = Math.Log(r.Sample.Quantile(0.75) / r.Sample.Quantile(0.25));
                            var sigma = range / r.Options["spread"].Number;
                            return new Estimate([Math.Log(r.Sample.Quantile(0.5)), sigma]);
                        }
                    }
                    """
            )
        );
        Near(
            [0.5, 0.4],
            [
                .. Analysis
                    .Fit(
                        Draw("lognormal", [0.5, 0.4], 50_000, 1),
                        "lognormal",
                        "{estimator: quartiles}",
                        Catalog.Load(library).Value()
                    )
                    .Value()
                    .Parameters.Values,
            ],
            0.02
        );
    }

    [Theory]
    [InlineData(
        "\"log-logistic\"",
        "\"weibull\"",
        2,
        "offers the model 'weibull', but Metocean.Plugins.Weibull already does"
    )]
    [InlineData("[Export(typeof(Family))]", "", 2, "holds no Metocean plugin")]
    [InlineData("\"log-logistic\"", "new string('x', -1)", 2, "the plugin Faulty cannot be loaded")]
    [InlineData(
        "new Member(parameters[0], parameters[1])",
        "throw new Exception(\"No luck\")",
        1,
        "the plugin Faulty failed: No luck."
    )]
    [InlineData("scale * Math.Pow((1 - q) / q, 1 / shape)", "double.NaN", 1, "is not a finite number")]
    public void A_faulty_plugin_gets_a_clear_message(string good, string bad, int expected, string message)
    {
        Write(
            "plugin/Faulty.dll",
            Compiler.Build("Faulty", Compiler.Sample.Replace(good, bad, StringComparison.Ordinal))
        );
        var (status, _, error) = Tool(
            "run",
            Write("site.yaml", Sites.Simulated(0.2) + "fit: {f: {model: log-logistic, variable: hs}}"),
            "--plugins",
            PathOf("plugin"),
            "--out",
            PathOf("out")
        );
        Assert.Contains(message, error, StringComparison.Ordinal);
        Assert.DoesNotContain("   at ", error, StringComparison.Ordinal);
        Assert.Equal(expected, status);
    }

    [Fact]
    public void A_plugin_may_not_replace_a_bundled_estimator()
    {
        var library = Write(
            "Other.dll",
            Compiler.Build(
                "Other",
                Usings
                    + """[Export(typeof(Estimator))] public class Other() : Estimator("mle", "", "weibull") """
                    + "{ public override Fin<Estimate> Fit(EstimateRequest r) => new Estimate([1, 1]); }"
            )
        );
        Assert.Equal("name-in-use", Assert.Single(Catalog.Load(library).Problems()).Key);
    }

    [Fact]
    public void A_damaged_plugin_and_one_for_a_newer_contract_are_refused()
    {
        Assert.Contains(
            "damaged",
            Assert
                .Single(
                    Catalog.Load(Write("Junk.dll", "This is no library, only text that is long enough.")).Problems()
                )
                .Message,
            StringComparison.Ordinal
        );
        var future = Compiler.Build(
            "Metocean.Pipeline",
            """[assembly: System.Reflection.AssemblyVersion("99.0.0.0")] """
                + "namespace Metocean.Pipeline; public class Family;"
        );
        var library = Write(
            "Future.dll",
            Compiler.Build("Future", "public class Future : Metocean.Pipeline.Family;", contracts: future)
        );
        Assert.Contains(
            "built against Metocean.Pipeline 99.0.0, which is newer",
            Assert.Single(Catalog.Load(library).Problems()).Message,
            StringComparison.Ordinal
        );
    }
}
