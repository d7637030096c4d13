namespace Metocean.Tests;

public class HierarchicalTests
{
    [Fact]
    public void A_simulated_model_is_recovered()
    {
        var fit = Run(Sites.Simulated(60, "none") + "fit: {f: {model: hierarchical, variables: [hs, tz], preset: omae2020-hs-tz, intervals: {count: 2000}}}").Fits[0];
        Near([1.2, 1.1, 2.1, 3.2, 6.2], fit.Values()[..5], 0.04);
        Assert.All([0.5, 2, 6], hs => Near(0.04 + 0.2 / (1 + 0.5 * hs), fit.Parameter("tz.c3") + fit.Parameter("tz.c4") / (1 + fit.Parameter("tz.c5") * hs), 0.03));
    }

    [Fact]
    public void A_preset_takes_the_pipelines_own_names_and_fixed_coefficients()
    {
        var record = Run(Sites.Simulated(3)).Record;
        var fit = RunOn("fit: {f: {model: hierarchical, variables: [g, c1], preset: omae2020-hs-tz, fixed: {g.delta: 2, c1.c3: 0.05}}}", ("g", record["hs"].Data), ("c1", record["tz"].Data)).Fits[0];
        Assert.Equal([2, 0.05], [fit.Parameter("g.delta"), fit.Parameter("c1.c3")]);
        Near(6.2, fit.Parameter("c1.c2"), 0.1);
    }

    [Fact]
    public void Too_few_intervals_name_the_variable_and_the_remedy()
    {
        var record = Run(Sites.Simulated(1)).Record;
        var problem = Assert.Single(TryOn($"fit: {{f: {Sites.SeaState}}}", ("hs", Kernels.Map(record["hs"].Data, x => x / 10)), ("tz", record["tz"].Data)).Problems());
        Assert.Matches("tz could be fitted in only . intervals? of hs.*intervals: {width: 0.0", problem.Message);
    }

    [Fact]
    public void A_preset_refuses_variables_in_the_wrong_order() =>
        Assert.Contains("Check the order", Try(Sites.Simulated(1) + "fit: {f: {model: hierarchical, variables: [tz, hs], preset: omae2020-hs-tz}}").Problems()[0].Message, StringComparison.Ordinal);
}
