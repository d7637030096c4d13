namespace Metocean.Pipeline;

/// <summary>The test for a monotonic trend of Mann (1945) and Kendall (1975), with the slope of Sen (1968).</summary>
/// <param name="PValue">The two-sided chance of so strong a trend in independent values of one distribution.</param>
/// <param name="Slope">The median of the slopes between all pairs of values.</param>
internal sealed record MannKendall(double PValue, double Slope)
{
    /// <summary>Tests two or more values, each at a time of its own.</summary>
    public static MannKendall Test(double[] times, double[] values)
    {
        List<double> slopes = [];
        for (var i = 0; i < values.Length; i++)
        {
            for (var j = 0; j < i; j++)
                slopes.Add((values[i] - values[j]) / (times[i] - times[j]));
        }

        // S is the rising less the falling pairs. Each group of equal values takes its own share off the variance.
        var statistic = slopes.Sum(slope => Math.Sign(slope));
        var ofTies = values.CountBy(value => value).Sum(tie => VarianceWithoutTies(tie.Value));
        var variance = VarianceWithoutTies(values.Length) - ofTies;

        // The normal approximation, with the correction for continuity.
        var score = statistic == 0 ? 0 : (Math.Abs(statistic) - 1) / Math.Sqrt(variance);
        return new(2 * Special.NormalCdf(-score), Sample.FromValues([.. slopes]).Quantile(0.5));
    }

    private static double VarianceWithoutTies(double count) => count * (count - 1) * (2 * count + 5) / 18;
}
