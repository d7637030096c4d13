namespace Metocean.Tests;

/// <summary>
/// A synthetic climate whose storms rise and fall in straight lines, for random times and with random steepnesses. Their
/// peaks follow a known generalized Pareto distribution.
/// </summary>
internal static class TriangularStorms
{
    public const int PerYear = 18;
    public const double Threshold = 3;

    /// <summary>The fit that is the truth.</summary>
    public const string TrueFit =
        "{model: generalized-pareto, variable: hs, sample: {peaks: {threshold: 3}}, fixed: {scale: 1.3, shape: -0.05}}";

    private const int HoursBetween = 8766 / PerYear;

    /// <summary>The hourly states of one storm; none if its peak is below <paramref name="lowestPeak"/>.</summary>
    public static (double Hs, double Tz)[] DrawStorm(RandomDraws draws, double lowestPeak = 0)
    {
        var peak = Threshold + 1.3 / -0.05 * (Math.Pow(draws.Uniform(), 0.05) - 1);
        if (peak < lowestPeak)
            return [];
        var halfHours = 12 + (int)(36 * draws.Uniform());
        var steepness = 0.045 + 0.015 * draws.Uniform();
        return
        [
            .. from hour in Enumerable.Range(1 - halfHours, 2 * halfHours - 1)
            let hs = peak * (1 - Math.Abs(hour) / (double)halfHours)
            select (hs, Math.Sqrt(Math.Tau * hs / (9.81 * steepness))),
        ];
    }

    /// <summary>An hourly record, with a flat calm between its storms.</summary>
    public static (double[] Hs, double[] Tz) DrawRecord(int years, int seed)
    {
        var draws = new RandomDraws(seed);
        var rows = years * PerYear * HoursBetween;
        var (hs, tz) = (Kernels.Generate(rows, _ => 0), Kernels.Generate(rows, _ => 3));
        for (var start = 0; start < rows; start += HoursBetween)
        {
            foreach (var (hour, state) in DrawStorm(draws).Index())
                (hs[start + hour], tz[start + hour]) = state;
        }
        return (hs, tz);
    }
}
