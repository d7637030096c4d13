namespace Metocean.Pipeline;

/// <summary>What the first column of an RAO holds.</summary>
/// <param name="Name">Its word after <c>frequency-unit:</c>.</param>
/// <param name="ToRadiansPerSecond">From a value of the column to the angular frequency ω.</param>
internal sealed record FrequencyUnit(string Name, Func<double, double> ToRadiansPerSecond)
{
    public static FrequencyUnit RadiansPerSecond { get; } = new("rad/s", omega => omega);

    public static FrequencyUnit Hertz { get; } = new("Hz", frequency => Math.Tau * frequency);

    /// <summary>The column holds wave periods.</summary>
    public static FrequencyUnit Seconds { get; } = new("s", period => Math.Tau / period);

    public static IReadOnlyList<FrequencyUnit> All { get; } = [RadiansPerSecond, Hertz, Seconds];
}
