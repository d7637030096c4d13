using Metocean.Report;

namespace Metocean.Tests;

public class DitherTests
{
    [Theory]
    [InlineData(0.07)]
    [InlineData(0.09)]
    [InlineData(0.13)]
    public void Evenly_spread_rounded_values_fill_the_cells_evenly(double cellSize)
    {
        double[] tenths = [.. Enumerable.Range(0, 50_000).Select(i => i % 101 / 10.0)];
        var dither = Dither.Across(tenths, cellSize);

        var counts = tenths
            .Select((value, i) => (int)(value / cellSize + dither.OffsetOf(i)))
            .CountBy(cell => cell)
            .ToDictionary();

        var even = tenths.Length * cellSize / 10.1;
        Assert.All(Enumerable.Range(1, 70), cell => Assert.InRange(counts[cell], 0.9 * even, 1.1 * even));
    }

    [Fact]
    public void Coarse_values_stay_where_they_are() => Assert.Equal(0, Dither.Across([1, 2, 3], 0.1).Width);
}
