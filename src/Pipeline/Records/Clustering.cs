namespace Metocean.Pipeline;

/// <summary>How the exceedances of a threshold gather in storms.</summary>
internal sealed record Clustering(string Variable, double Quantile, double Threshold, int States, int Storms)
{
    private const int FewestStates = 5;
    private static readonly double[] Quantiles = [0.95, 0.99, 0.999];

    /// <summary>
    /// The runs estimator: storms for each exceedance. Its inverse is the mean number of states in a storm.
    /// </summary>
    public double ExtremalIndex => (double)Storms / States;

    /// <summary>The clustering above some high quantiles. A list of events or a histogram has none.</summary>
    public static IEnumerable<Clustering> MeasureAtQuantiles(SeaRecord record, Variable variable)
    {
        if (record.HasGivenLength || variable.BinEdges is not null)
            yield break;
        var clock = Pipeline.Storms.ClockOf(record);
        foreach (var quantile in Quantiles)
        {
            var threshold = variable.Sample.Quantile(quantile);
            var states = variable.Sample.Count - variable.Sample.CountUpTo(threshold);
            if (states < FewestStates)
                continue;
            var peaks = Pipeline.Storms.PeaksOverThreshold(
                clock,
                variable.Data,
                threshold,
                Pipeline.Storms.UsualSeparation
            );
            yield return new(variable.Name, quantile, threshold, states, peaks.Length);
        }
    }
}
