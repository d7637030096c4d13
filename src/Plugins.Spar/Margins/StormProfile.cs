namespace Metocean.Plugins.Spar;

/// <summary>
/// How the states of the highest observed storms lie below their peaks. A higher storm is taken to be one of them,
/// stretched from the variable's median, which gives the time that it spends above any level.
/// </summary>
internal sealed class StormProfile
{
    /// <summary>Heights are rounded to this share of the way from the median to the peak.</summary>
    private const double HeightStep = 0.005;

    private readonly double median;
    private readonly int stormCount;

    /// <summary>Each height, from 0 at the median to 1 at the peak, with the number of states that have it.</summary>
    private readonly KeyValuePair<double, int>[] statesByHeight;

    /// <summary>Takes the storms above the highest threshold of predictive estimation.</summary>
    public StormProfile(StormSet storms, double median, double years)
    {
        this.median = median;
        var wanted = (int)Math.Round(PredictiveTail.PeaksPerYear.Min() * years);
        var descending = storms.Storms.OrderByDescending(storm => storm.Peaks[0]);
        Storm[] highest = [.. descending.Take(Math.Max(wanted, PredictiveTail.FewestAboveThreshold))];
        stormCount = highest.Length;
        LowestPeak = highest.Select(storm => storm.Peaks[0]).DefaultIfEmpty(median).Min();

        var heights =
            from storm in highest
            from value in storms.Columns[0][storm.Start..storm.End]
            where value > median
            let height = (value - median) / (storm.Peaks[0] - median)
            select HeightStep * Math.Max(1, Math.Round(height / HeightStep));
        statesByHeight = [.. heights.CountBy(height => height)];
    }

    /// <summary>The lowest peak of those storms. Below it, the record has enough states to speak for itself.</summary>
    public double LowestPeak { get; }

    /// <summary>
    /// The rate of states above a level, from that of storms. A state at half height passes the level if its
    /// storm's peak lies twice as far above the median.
    /// </summary>
    public double StatesAbove(double level, Func<double, double> stormsAbove)
    {
        var states = 0.0;
        foreach (var (height, count) in statesByHeight)
            states += count * stormsAbove(median + (level - median) / height);
        return states / stormCount;
    }
}
