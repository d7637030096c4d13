namespace Metocean.Pipeline;

/// <summary>Finds the storm peaks of series that have a record's rows, such as its projections or responses.</summary>
/// <param name="record">The record, whose times and length the series share.</param>
/// <param name="separationHours">A peak is the highest value within this time on either side.</param>
public sealed class StormFinder(SeaRecord record, double separationHours)
{
    private readonly long[] clock = Storms.ClockOf(record);

    private readonly StormExposure exposure = new(
        record,
        record.Variables.OrderByDescending(variable => variable.Summary.Count).First().Data
    );

    /// <summary>
    /// The peaks of a series with one value for each row. It may be called from several threads at once.
    /// </summary>
    public StormPeaks FindPeaks(ReadOnlySpan<double> series) => new(clock, series, separationHours, exposure);
}
