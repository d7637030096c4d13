namespace Metocean.Pipeline;

/// <summary>What the posterior says of one true value.</summary>
/// <param name="Lower">The lower end of its central interval.</param>
/// <param name="Median">Its median.</param>
/// <param name="Upper">The upper end.</param>
public readonly record struct PosteriorInterval(double Lower, double Median, double Upper);

/// <summary>The predictive tail of one population of storms.</summary>
internal sealed record PopulationTail(string Name, PredictiveTail Tail);

/// <summary>The return values that predictive estimation gives for the storm peaks of one series.</summary>
public sealed class PredictiveLevels
{
    internal PredictiveLevels(PopulationTail[] populations, double level, Notice[] warnings)
    {
        Populations = populations;
        Rates = new([.. populations.Select(population => population.Tail)]);
        Level = level;
        Warnings = warnings.AsReadOnly();
    }

    /// <summary>The probability of the intervals.</summary>
    public double Level { get; }

    /// <summary>Doubts about how the storms were split into populations.</summary>
    public IReadOnlyList<Notice> Warnings { get; }

    internal IReadOnlyList<PopulationTail> Populations { get; }

    internal PredictiveRates Rates { get; }

    /// <summary>
    /// The value that is passed once in so many years, on average over all that is uncertain; null if it lies below
    /// the lowest threshold.
    /// </summary>
    public double? ReturnValue(double years) => Describes(years) ? Rates.LevelAt(1 / years) : null;

    /// <summary>The posterior of the true value of that period; null likewise.</summary>
    public PosteriorInterval? Interval(double years)
    {
        if (!Describes(years))
            return null;
        var outside = (1 - Level) / 2;
        var quantiles = Rates.QuantilesOfLevel(1 / years, [outside, 0.5, 1 - outside]);
        return new(quantiles[0], quantiles[1], quantiles[2]);
    }

    private bool Describes(double years) => years * Rates.HighestRate > 1;
}
