namespace Metocean.Tests;

public class HierarchicalTests
{
    [Fact]
    public void The_model_obeys_the_laws_of_joint_models() =>
        Assert.Empty(JointLaws.Check(Bundled.ModelNamed("hierarchical")));

    [Fact]
    public void A_simulated_model_is_recovered()
    {
        var fit = Run(
            Sites.Simulated(60, "none")
                + "fit: {f: {model: hierarchical, variables: [hs, tz], preset: omae2020-hs-tz, intervals: {count: 2000}}}"
        ).Fits[0];
        Near([1.2, 1.1, 2.1, 3.2, 6.2], fit.Values()[..5], 0.04);
        Assert.All([0.5, 2, 6], hs =>
            Near(
                0.04 + 0.2 / (1 + 0.5 * hs),
                fit.Parameter("tz.c3") + fit.Parameter("tz.c4") / (1 + fit.Parameter("tz.c5") * hs),
                0.03
            )
        );
    }

    [Fact]
    public void A_preset_takes_the_pipelines_own_names_and_fixed_coefficients()
    {
        var record = Run(Sites.Simulated(3)).Record;
        var fit = RunOn(
            "fit: {f: {model: hierarchical, variables: [g, c1], preset: omae2020-hs-tz, fixed: {g.delta: 2, c1.c3: 0.05}}}",
            ("g", record["hs"].Data),
            ("c1", record["tz"].Data)
        ).Fits[0];
        Assert.Equal([2, 0.05], [fit.Parameter("g.delta"), fit.Parameter("c1.c3")]);
        Near(6.2, fit.Parameter("c1.c2"), 0.1);
    }

    [Fact]
    public void Too_few_intervals_name_the_variable_and_the_remedy()
    {
        var record = Run(Sites.Simulated(1)).Record;
        var problem = Assert.Single(
            TryOn(
                    $"fit: {{f: {Sites.SeaState}}}",
                    ("hs", Kernels.Map(record["hs"].Data, x => x / 10)),
                    ("tz", record["tz"].Data)
                )
                .Problems()
        );
        Assert.Matches("tz could be fitted in only . intervals? of hs.*intervals: {width: 0.0", problem.Message);
    }

    [Fact]
    public void A_preset_refuses_variables_in_the_wrong_order() =>
        Assert.Contains(
            "Check the order",
            Try(Sites.Simulated(1) + "fit: {f: {model: hierarchical, variables: [tz, hs], preset: omae2020-hs-tz}}")
                .Problems()[0]
                .Message,
            StringComparison.Ordinal
        );

    private const string First = "{model: weibull, fixed: {alpha: 8, beta: 2}}";

    public static TheoryData<string> Presets =>
        [.. Bundled.ModelNamed("hierarchical").Presets.Select(preset => preset.Name)];

    [Theory]
    [MemberData(nameof(Presets))]
    public void A_printed_preset_gives_the_same_fit_when_pasted(string preset)
    {
        var record = Run(Sites.Simulated(2)).Record;
        var study = RunOn(
            $"fit:\n  a: {{model: hierarchical, variables: [p, q], preset: {preset}}}\n  b:\n    model: hierarchical\n    variables: [p, q]\n    "
                + Tool("plugins", preset).Out.Replace("\n", "\n    ", StringComparison.Ordinal),
            ("p", Kernels.Map(record["hs"].Data, x => 2 * x)),
            ("q", record["tz"].Data)
        );
        Assert.Equal(study.Fits[0].Values(), study.Fits[1].Values());
    }

    [Theory]
    [InlineData("linear", "-40 + 3 * x", new[] { -40, 3.0 })]
    [InlineData("power", "500 + 0.9 * x^2.7", new[] { 500, 0.9, 2.7 })]
    [InlineData("exponential", "0.2 + 30 * exp(-0.35 * x)", new[] { 0.2, 30, -0.35 })]
    [InlineData("logistic", "5 + 20 / (1 + exp(-0.6 * (x - 11)))", new[] { 5, 20, 0.6, 11 })]
    [InlineData("asymptotic", "2 + 40 / (1 + 0.3 * x)", new[] { 2, 40, 0.3 })]
    [InlineData("limited-growth", "70 * (1 - exp(-0.15 * x))", new[] { 70, 0.15 })]
    public void A_dependence_is_found_without_start_values(string function, string curve, double[] truth)
    {
        // Every x is the centre of its interval and the noise cancels, so the optimum is the truth itself.
        var (formula, x) = (
            Formula.Compile(Setting.Scalar(new(""), curve), ["x"]).Value(),
            Kernels.Generate(2000, row => row / 100 + 0.5)
        );
        Near(
            truth,
            RunOn(
                $"fit: {{f: {{model: hierarchical, variables: [x, y], levels: [{First}, {{model: normal, intervals: {{width: 1}}, parameters: {{mu: {function}}}, fixed: {{sigma: 1}}}}]}}}}",
                ("x", x),
                ("y", Kernels.Generate(x.Length, row => formula([x[row]]) + (row % 2 * 2 - 1)))
            )
                .Fits[0]
                .Values()[3..],
            1e-5
        );
    }

    [Fact]
    public void A_third_variable_can_depend_on_both_others()
    {
        static string Model(string more) =>
            $"{{model: hierarchical, variables: [x, y, z], levels: [{First}, {{model: lognormal}}, "
            + $"{{model: normal, given: [x, y], intervals: [{{width: 0.5}}, {{width: 0.1}}], parameters: {{mu: {{formula: a * x + b * y, weights: count}}, sigma: {{formula: c * mu}}}}}}]{more}}}";
        var fit = Run(
            $"load: {{simulate: {{years: 20, correlation-time: none, from: {Model(", fixed: {y.mu: 1, y.sigma: 0.2, z.a: 0.5, z.b: 2, z.c: 0.1}")}}}}}\nfit: {{f: {Model("")}}}"
        ).Fits[0];
        Near([8, 2, 1, 0.2, 0.5, 2, 0.1], fit.Values(), 0.02);
    }

    [Fact]
    public void A_transformed_level_is_the_model_that_it_stands_for()
    {
        // The logarithm of the steepness is ln(2π·hs/g) − 2·ln(tz), so both of these are one model.
        const string Head =
            "{model: hierarchical, variables: [hs, tz], levels: [{model: weibull, fixed: {alpha: 2, beta: 1.5}}, {model: lognormal, ";
        var study = Run(
            Sites.Simulated(0.5)
                + $"fit:\n  a: {Head}fixed: {{sigma: 0.1}}, parameters: {{mu: {{formula: 1.5 + 0.1 * x}}}}}}]}}\n"
                + $"  b: {Head}fixed: {{sigma: 0.2}}, parameters: {{mu: {{formula: ln(2 * pi * x / g) - 3 - 0.2 * x}}}}, transform: {{name: s, forward: 2 * pi * x / (g * y^2), back: sqrt(2 * pi * x / (g * y))}}}}]}}\n"
                + "assess: {return-periods: 1}\ncontour: {a: {fit: a, method: highest-density}, b: {fit: b, method: highest-density}, c: {fit: a, method: iform}, d: {fit: b, method: iform}}"
        );
        Near(study.Fits[0].LogLikelihood.Value, study.Fits[1].LogLikelihood.Value, 1e-8);
        Near(study.Curve("a", 1).Max(1), study.Curve("b", 1).Max(1), 1e-4);
        Near(study.Curve("c", 1).Contour.Parts[0][100], study.Curve("d", 1).Contour.Parts[0][100], 1e-9);
    }

    [Theory]
    [InlineData("iform")]
    [InlineData("highest-density")]
    [InlineData("direct-sampling")]
    public void A_parameter_that_turns_invalid_within_reach_is_named(string method)
    {
        var problem = Try(
                Sites.Simulated(2)
                    + "fit: {f: {model: hierarchical, variables: [hs, tz], levels: [{model: exponentiated-weibull}, {model: lognormal, parameters: {mu: power, sigma: {formula: 0.2 - 0.025 * x}}}]}}\n"
                    + $"contour: {{c: {{fit: f, method: {method}, return-periods: 50}}}}"
            )
            .Problems()[0];
        Assert.Matches("sigma of tz is -.* at hs = .*Give sigma a dependence that stays valid", problem.Message);
    }

    [Theory]
    [InlineData(
        "{model: exponentiated-weibull}, {model: lognormal, parameters: {mu: constant, sigma: constant}}",
        "poor-dependence",
        "tz: "
    )]
    [InlineData("{model: translated-weibull, fixed: {gamma: -0.2}}, {model: lognormal}", "negative-location", "hs: ")]
    public void A_doubtful_level_gets_a_warning_that_names_its_variable(string levels, string code, string variable) =>
        Assert.StartsWith(
            variable,
            Run(Sites.Simulated(2) + $"fit: {{f: {{model: hierarchical, variables: [hs, tz], levels: [{levels}]}}}}")
                .Fits[0]
                .Fitted.Warnings.Single(warning => warning.Code == code)
                .Message,
            StringComparison.Ordinal
        );
}
