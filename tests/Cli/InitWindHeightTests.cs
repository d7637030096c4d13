using Metocean.Workflows;

namespace Metocean.Tests;

/// <summary>The height of the wind, which <c>init</c> takes from the heading of its column.</summary>
public class InitWindHeightTests
{
    [Theory]
    [InlineData("Wind speed 100m [knots]", 100.0)]
    [InlineData("10min mean wind at 4.1 m (m/s)", 4.1)]
    [InlineData("wind_speed_80_m", 80.0)]
    [InlineData("WS50M", 50.0)]
    [InlineData("Spd_120m_mean", 120.0)]
    [InlineData("Wind, 90 metres", 90.0)]
    [InlineData("Wind 10 min", null)]
    [InlineData("Wind (1 m/s)", null)]
    [InlineData("wind_2_m_s", null)]
    [InlineData("Wind 2 m s-1", null)]
    [InlineData("Wind 4,5 m", null)]
    [InlineData("Wind 40-160 m", null)]
    [InlineData("Wind at 10 m from 4 m", null)]
    [InlineData("Wind 1500 m", null)]
    public void Only_a_plain_height_is_taken(string heading, double? height) =>
        Assert.Equal(height, StatedHeight.FindInHeading(heading));
}
