namespace Metocean.Tests;

public class SeedTests
{
    [Theory]
    [InlineData("model: composite, variables: [hs, tz], years: 10")]
    [InlineData("model: ppl, variable: hs, covariates: [season]")]
    public void The_name_of_a_fit_does_not_change_its_results(string keys)
    {
        var plan = Bind($"{StormClimate.Load}fit: {{one: {{{keys}}}, other: {{{keys}}}}}").Value();
        var fits = StormClimate.Light.Analyse(plan, seed: 1, years: 5).Value().Fits;
        Assert.Equal(fits[0].Request.Seed, fits[1].Request.Seed);
        Assert.Equal(fits[0].Fitted.Parameters, fits[1].Fitted.Parameters);
        Assert.Equal(fits[0].ReturnValues, fits[1].ReturnValues);
    }

    [Fact]
    public void The_truth_for_sea_states_is_what_a_long_record_counts()
    {
        const int Years = 200;
        var level = StormClimate.Light.ReturnValueOfStates(0.1);
        var heights = StormClimate.Light.DrawRecord(seed: 1, Years).Variables[0].Data;
        Near(10 * Years, heights.Count(height => height > level), 0.1);
    }
}
