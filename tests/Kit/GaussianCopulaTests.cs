using System.Text.Json.Nodes;
using LanguageExt;

namespace Metocean.Tests;

/// <summary>A third party's joint model gets all that Metocean's own get.</summary>
public class GaussianCopulaTests : ThroughTheTool
{
    private const double Rho = 0.6;
    private const int Rows = 10_000;
    private const double StatesPerYear = 365.25 * 8;
    private const string NormalMargins = "margins: [{model: normal}, {model: normal}]";

    private static readonly Model Copula = CopulaSample.CreateModel(CopulaSample.Image);

    [Fact]
    public void It_recovers_the_margins_and_correlations_of_three_variables()
    {
        var scores = DrawScores(3);
        var weibull = Bundled.FamilyNamed("weibull").Create([2, 1.5]);
        var fitted = Fit(
                "margins: [{model: weibull}, {model: lognormal}, {model: normal, fixed: {sigma: 1}}]",
                Array.ConvertAll(scores[0], weibull.FromNormal),
                Array.ConvertAll(scores[1], z => Math.Exp(1.8 + 0.2 * z)),
                Array.ConvertAll(scores[2], z => 10 + z)
            )
            .Value();

        string[] names = ["a.alpha", "a.beta", "b.mu", "b.sigma", "c.mu", "c.sigma", "rho.a.b", "rho.a.c", "rho.b.c"];
        Assert.Equal(names, fitted.Parameters.Select(each => each.Key));
        double[] values = [.. fitted.Parameters.Select(each => each.Value)];
        Near([2, 1.5, 1.8, 0.2, 10, 1], values[..6], 0.02);
        Near([Rho, Rho * Rho, Rho], values[6..], 0.06);
        Assert.Empty(JointLaws.CheckDistribution(fitted.Joint));
    }

    [Fact]
    public void It_joins_six_variables()
    {
        var margins = string.Join(", ", Enumerable.Repeat("{model: normal}", 6));
        var fitted = Fit($"margins: [{margins}]", DrawScores(6)).Value();
        Assert.Equal(12 + 15, fitted.Parameters.Count);
        Assert.Empty(JointLaws.CheckDistribution(fitted.Joint));
    }

    [Fact]
    public void A_value_on_the_end_of_the_support_does_not_spoil_the_correlation()
    {
        var scores = DrawScores(2);
        var pareto = Bundled.FamilyNamed("generalized-pareto").Create([1, 2, 0.1]);
        var values = Array.ConvertAll(scores[0], pareto.FromNormal);
        var fitted = Fit("margins: [{model: generalized-pareto}, {model: normal}]", values, scores[1]).Value();
        Near(Rho, fitted.Parameters[^1].Value, 0.03);
    }

    [Theory]
    [InlineData("iform", 1e-4)]
    [InlineData("highest-density", 1e-2)]
    public void With_normal_margins_a_contour_is_the_ellipse_of_the_closed_form(string method, double tolerance)
    {
        var results = RunCopula($"contour: {{c: {{method: {method}, fit: copula, return-periods: [50]}}}}");

        var probability = 1 / (50 * StatesPerYear);
        var radius = method == "iform" ? -Special.NormalQuantile(probability) : Math.Sqrt(-2 * Math.Log(probability));
        var parameters = results["fits"]["copula"]["parameters"];
        var scores = new Binormal(Number(parameters["rho.a.b"]));
        double Score(string name, double x) =>
            (x - Number(parameters[$"{name}.mu"])) / Number(parameters[$"{name}.sigma"]);

        var points = RowsOf((string)results["contours"]["c"][0]["file"]);
        Assert.True(points.Length > 50);
        Assert.All(points, point =>
            Near(radius, scores.Radius([Score("a", point[^2]), Score("b", point[^1])]), tolerance)
        );
    }

    [Fact]
    public void It_has_the_return_values_assessment_and_rank_of_its_first_margin()
    {
        var results = RunCopula("assess: {return-periods: [2, 30]}", ", alone: {model: normal, variable: a}");

        var copula = results["fits"]["copula"];
        var alone = results["fits"]["alone"];
        Assert.Equal(2, copula["returnValues"].AsArray().Count);
        Assert.Equal(alone["returnValues"].ToJsonString(), copula["returnValues"].ToJsonString());
        Assert.Equal(alone["assessment"].ToJsonString(), copula["assessment"].ToJsonString());
        var rank = results["ranking"].AsArray().Single(each => (string)each["fit"] == "copula");
        Assert.Equal(1, (int)rank["tailRank"]);

        var table = copula["tables"]["associated-values"].AsArray();
        Assert.Equal([2, 30], table.Select(row => Number(row["years"])));
        var returnValue = Number(copula["returnValues"][1]["value"]);
        Near(returnValue, Number(table[1]["a"]), 1e-6);
        Near(20 + 2 * Rho * (returnValue - 10), Number(table[1]["b"]), 0.02);
    }

    [Fact]
    public void The_bootstrap_gives_errors_intervals_and_bands()
    {
        var results = RunCopula(
            """
            assess: {return-periods: [50], bootstrap: {samples: 40, block: none}}
            contour: {iform: {method: iform, fit: copula}, dense: {method: highest-density, fit: copula}}
            """
        );

        var copula = results["fits"]["copula"];
        Near((1 - Rho * Rho) / Math.Sqrt(Rows), Number(copula["standardErrors"]["rho.a.b"]), 0.35);
        Near(1 / Math.Sqrt(Rows), Number(copula["standardErrors"]["a.mu"]), 0.35);
        AssertWithin(copula["returnValues"][0], "lower", "value", "upper");
        foreach (var contour in new[] { results["contours"]["iform"][0], results["contours"]["dense"][0] })
        {
            AssertWithin(contour["extent"]["a"], "maxLower", "max", "maxUpper");
            Assert.NotEmpty(RowsOf((string)contour["lowerFile"]));
            Assert.NotEmpty(RowsOf((string)contour["upperFile"]));
        }
    }

    [Fact]
    public void It_refuses_the_wrong_number_of_margins()
    {
        var problem = Assert.Single(Fit(NormalMargins, DrawScores(3)).Problems());
        Assert.Equal("margin-count", problem.Key);
        Assert.Contains("3 variables, but 2 margins", problem.Message);
        Assert.True(problem.IsBadInput);
    }

    [Theory]
    [InlineData("", "missing")]
    [InlineData("margins: [{model: normal}, {model: nrmal}]", "normal")]
    public void It_refuses_margins_that_are_missing_or_unknown(string margins, string expected)
    {
        var problem = Assert.Single(Fit(margins, DrawScores(2)).Problems());
        Assert.Contains(expected, $"{problem.Key} {problem.Message}");
    }

    [Fact]
    public void It_refuses_a_variable_that_follows_from_another()
    {
        var values = DrawScores(1)[0];
        var problem = Assert.Single(Fit(NormalMargins, values, Array.ConvertAll(values, x => 3 - 2 * x)).Problems());
        Assert.Equal("singular-correlation", problem.Key);
    }

    [Fact]
    public void It_refuses_a_value_that_its_margin_cannot_give()
    {
        var scores = DrawScores(2);
        double[] withZero = [0, .. scores[1].Skip(1).Select(Math.Exp)];
        var problem = Assert.Single(
            Fit("margins: [{model: normal}, {model: lognormal}]", scores[0], withZero).Problems()
        );
        Assert.Equal("outside-support", problem.Key);
        Assert.StartsWith("b reaches 0", problem.Message);
    }

    private static void AssertWithin(JsonNode node, string lower, string value, string upper)
    {
        Assert.True(Number(node[lower]) < Number(node[upper]));
        Assert.InRange(Number(node[value]), Number(node[lower]), Number(node[upper]));
    }

    private static double[][] DrawScores(int dimension) =>
        Simulation.DrawStates(new Binormal(Rho, dimension), Rows, correlation: 0, seed: 1).Value();

    /// <summary>Fits variables named a, b, c and so on.</summary>
    private static Fin<FittedModel> Fit(string margins, params double[][] columns)
    {
        Variable[] variables = [.. columns.Select((values, i) => Variable.FromValues($"{"abcdef"[i]}", "", values))];
        var record = SeaRecord.Create(variables, new DateTime(2000, 1, 1), TimeSpan.FromHours(3));
        var names = string.Join(", ", variables.Select(variable => variable.Name));
        return FitRequest.Create(Copula, record, $"{{variables: [{names}], {margins}}}", Bundled).Bind(Copula.Fit);
    }

    /// <summary>Runs the plugin on a ~ N(10, 1) and b ~ N(20, 2²).</summary>
    private JsonNode RunCopula(string sections, string otherFits = "")
    {
        Write("plugins/GaussianCopula.dll", CopulaSample.Image);
        var scores = DrawScores(2);
        var a = Array.ConvertAll(scores[0], z => 10 + z);
        var b = Array.ConvertAll(scores[1], z => 20 + 2 * z);
        var fit = $"fit: {{copula: {{model: gaussian-copula, variables: [a, b], {NormalMargins}}}{otherFits}}}";
        return ResultsOf($"plugins: plugins\n{LoadColumns("3h", ("a", a), ("b", b))}\n{fit}\n{sections}");
    }
}
