namespace Metocean.Pipeline;

/// <summary>The values of one variable that go with a value of another: the quantiles at 5, 50 and 95 %.</summary>
internal sealed record CompanionRange(double Low, double Median, double High)
{
    /// <summary>The standard normal quantile of 95 %.</summary>
    public const double NormalScore = 1.6448536269514722;

    /// <summary>The range whose quantile at each standard normal score is given.</summary>
    public static CompanionRange FromScores(Func<double, double> valueAt) =>
        new(valueAt(-NormalScore), valueAt(0), valueAt(NormalScore));

    /// <summary>The same range in another unit, or as another type of period.</summary>
    public CompanionRange Times(double factor) => new(factor * Low, factor * Median, factor * High);
}
