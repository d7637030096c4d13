namespace Metocean.Tests;

public class SettingsTests
{
    private const string Load = "load: {path: a.txt, variables: {hs: 2, tz: 3}}\n";

    private static readonly Place Preset = new("site.yaml", 7, 3);

    [Fact]
    public void All_mistakes_come_at_once_with_their_place_and_the_nearest_name()
    {
        var problems = Bind(
                """
                nmae: Site
                load:
                  path: a.txt
                  variables: { hs: { colum: 2 } }
                fit:
                  a: { model: exponentiated-weibul, variable: hs }
                  b: { model: weibull, variable: hz, estimator: wsl }
                  c: { model: weibull, variable: hs, fixed: { beta: -1 } }
                assess: { return-periods: [1, fifty] }
                contour:
                  d: { fit: e, method: iform }
                """
            )
            .Problems()
            .Select(problem => problem.ToString());
        Assert.Equal(
            [
                "site.yaml:1:1: unknown key 'nmae'. Did you mean 'name'?",
                "site.yaml:4:22: unknown key 'colum'. Did you mean 'column'?",
                "site.yaml:6:15: unknown model 'exponentiated-weibul'. Did you mean 'exponentiated-weibull'?",
                "site.yaml:7:34: unknown variable 'hz'. Did you mean 'hs'?",
                "site.yaml:7:49: unknown estimator 'wsl'. Did you mean 'wls'?",
                "site.yaml:8:53: beta must be a number above 0, but is '-1'.",
                "site.yaml:9:31: return-periods must be a number above 0, but is 'fifty'.",
                "site.yaml:11:13: unknown fit 'e'. Did you mean 'a'?",
            ],
            problems
        );
    }

    [Theory]
    [InlineData("fit: {a: {modle: weibull, variable: hs}}", "Did you mean 'model'?")]
    [InlineData("fit: {a: {model: weibull}}", "has no 'variable'")]
    [InlineData("fit: {a: {model: weibull, variable: hs, estimator: mle, weights: cubic}}", "unknown key 'weights'")]
    [InlineData("fit:\n  a: {model: weibull, variable: hs}\n  a: {model: lognormal, variable: hs}", "given twice")]
    [InlineData("fit: {a: {model: weibull, variable: hs}}\ncontour: {c: {fit: a, method: iform}}", "needs two or more")]
    [InlineData("fit: {a: {model: hierarchical, variables: [hs, hs], preset: omae2020-hs-tz}}", "listed twice")]
    [InlineData(
        "fit: {a: {model: hierarchical, variables: [hs, tz], preset: omae2020-hs-tz, fixed: {tz.c6: 1}}}",
        "Did you mean 'tz.c1'?"
    )]
    [InlineData("preprocess: [{range: {hs: [5, 1]}}]", "lower limit is above")]
    [InlineData("version: 2", "Update Metocean")]
    [InlineData("fit:\n\ta: 1", "not tabs")]
    [InlineData("fit: {a: [", "not valid YAML")]
    public void A_mistake_is_named(string yaml, string message)
    {
        var problem = Assert.Single(Bind(Load + yaml).Problems());
        Assert.Contains(message, problem.Message, StringComparison.Ordinal);
        Assert.True(problem.IsBadInput && problem.Place.Line >= 1);
    }

    [Fact]
    public void Defaults_and_merge_keys_are_filled_in()
    {
        var plan = Bind(
                Load + "fit:\n  a: &a {model: exponentiated-weibull, variable: hs}\n  b: {<<: *a, variable: tz}"
            )
            .Value();
        Assert.Equal(
            """{"model":"exponentiated-weibull","variable":"tz","estimator":"wls","weights":"quadratic"}""",
            plan.Settings[PipelineKeys.Fit].Entry("b").ToJson().ToJsonString()
        );
        Assert.Equal([1, 50], plan.Settings[PipelineKeys.Assess].Entry("return-periods").Numbers);
    }

    [Fact]
    public void No_break_spaces_count_as_spaces() =>
        Assert.Equal(7, Bind(Load + "seed:\u00A07").Value().Settings.Get(PipelineKeys.Seed));

    [Theory]
    [InlineData("2 + 3 * x^2", 50)]
    [InlineData("-x^2", -16)]
    [InlineData("2^3^2 / 2**-1", 1024)]
    [InlineData("x - 1 - 1", 2)]
    [InlineData("hypot(3, x) * ln(exp(2)) / 1e-1", 100)]
    [InlineData("mod(degrees(atan2(-1, 0)), 360) + g", 279.81)]
    public void Formulas_follow_the_usual_rules(string formula, double expected) =>
        Near(expected, Formula.Compile(formula, Preset, ["x"]).Value()([4]), 1e-14);

    [Fact]
    public void A_constant_is_no_name_of_a_formula_unless_a_variable_hides_it()
    {
        Assert.Equal(["b", "a"], Formula.NamesIn("b * g + a / b", Preset, []).Value());
        Assert.Equal(["g"], Formula.NamesIn("pi * g", Preset, ["g"]).Value());
    }

    [Fact]
    public void Parsed_options_have_their_defaults_and_the_given_place()
    {
        var variable = OptionKey.Required("variable", OptionTypes.Variable, "A variable.");
        var gap = OptionKey.WithDefault("gap", OptionTypes.Hours, "2d", "A duration.");

        var parsed = OptionType.Group(variable, gap).Parse("\n\nvariable: hs", Preset, ["hs"]).Value();

        Assert.True(parsed.IsMap);
        Assert.Equal("hs", parsed.Get(variable));
        Assert.Equal(48, parsed.Get(gap));
        Assert.Equal(Preset, parsed[variable].Place);
    }

    [Theory]
    [InlineData("[hs, hz]", "unknown-name")]
    [InlineData("[hs, {", "bad-yaml")]
    public void A_mistake_in_parsed_options_stands_at_the_given_place(string yaml, string key)
    {
        var problem = Assert.Single(OptionType.ListOf(OptionType.Variable).Parse(yaml, Preset, ["hs"]).Problems());
        Assert.Equal(key, problem.Key);
        Assert.Equal(Preset, problem.Place);
    }
}
