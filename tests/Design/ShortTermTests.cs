namespace Metocean.Tests;

/// <summary>The formulas of single waves, against values that were computed independently.</summary>
public class ShortTermTests
{
    private const double Deep = double.PositiveInfinity;

    [Theory]
    [InlineData("rayleigh", WaveMeasure.Height, Deep, 19.172)]
    [InlineData("forristall", WaveMeasure.Height, Deep, 17.406)]
    [InlineData("rayleigh", WaveMeasure.Crest, Deep, 19.172 / 2)]
    [InlineData("forristall-long-crested", WaveMeasure.Crest, 30, 11.337)]
    [InlineData("forristall", WaveMeasure.Crest, 30, 11.659)]
    [InlineData("forristall-long-crested", WaveMeasure.Crest, 200, 10.739)]
    [InlineData("forristall", WaveMeasure.Crest, 200, 10.559)]
    public void The_median_of_the_largest_of_1080_waves(string name, WaveMeasure measure, double depth, double expected)
    {
        var distribution = Bundled.ShortTermDistributions.Single(each => each.Name == name && each.Measure == measure);

        var median = StateMaxima.FindMedian(distribution, new ShortTermState(10, 10, 10.5, depth), hours: 3);

        Assert.Equal(expected, median, 0.001);
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(30)]
    [InlineData(200)]
    [InlineData(5000)]
    public void The_wave_number_solves_the_dispersion_relation(double depth)
    {
        var k = Dispersion.WaveNumber(12, depth);

        Near(Math.Pow(Math.Tau / 12, 2), 9.81 * k * Math.Tanh(k * depth), 1e-12);
    }

    [Fact]
    public void The_periods_of_a_jonswap_spectrum_have_their_known_ratios()
    {
        var peaked = new PeriodRatios(3.3);
        var plain = new PeriodRatios(1);

        Near(0.7777, peaked.Factor(PeriodType.Tp, PeriodType.Tz));
        Near(0.8348, peaked.Factor(PeriodType.Tp, PeriodType.Tm01));
        Near(0.7718, plain.Factor(PeriodType.Tp, PeriodType.Tm01), 1e-4);
        Near(0.8572, plain.Factor(PeriodType.Tp, PeriodType.Te), 1e-4);
    }

    [Fact]
    public void A_long_wave_breaks_by_the_depth_and_a_short_one_by_its_steepness()
    {
        Near(0.78 * 5, WaveLimits.BreakingHeight(20, 5), 1e-12);
        Near(0.142 * 9.81 * 64 / Math.Tau, WaveLimits.BreakingHeight(8, Deep), 1e-12);
    }
}
