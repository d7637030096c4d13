namespace Metocean.Pipeline;

/// <summary>Checks that an RAO, which counts as zero beyond its frequencies, covers the seas of a record.</summary>
internal sealed class RaoCoverage(RaoCurve curve, WaveVariables waves, JonswapShape spectrum)
{
    /// <summary>By this share the highest response may rise if the RAO is continued at its end values.</summary>
    private const double ToleratedRise = 0.03;

    /// <summary>This share of the highest sea's energy may lie outside. More could hide a whole resonance.</summary>
    private const double ToleratedShareOutside = 0.25;

    private const int Digits = 3;

    /// <summary>A warning if the RAO ends where it still matters, or misses much of the highest sea.</summary>
    /// <param name="response">The response to a height and a period, from the RAO's own frequencies.</param>
    public IEnumerable<Notice> FindDoubts(Rays.StateFunction response)
    {
        var heights = waves.Height.Data;
        var periods = waves.Period.Data;
        var rows = Kernels.IndicesWhere(heights.Length, row => heights[row] > 0 && periods[row] > 0);
        if (rows.Length == 0)
            return [];

        var toMetres = Units.ToBase(waves.Height.Unit);
        double Within(int row) => response([heights[row], periods[row]]);
        double Continued(int row) => double.Hypot(Within(row), toMetres * heights[row] * OutsidePerMetre(periods[row]));

        var governing = rows.MaxBy(Continued);
        var highest = rows.Max(Within);
        if (Continued(governing) > (1 + ToleratedRise) * highest)
        {
            var effect =
                "Continued at its end values, it would raise the record's highest response "
                + $"from {Show.Number(highest, Digits)} to {Show.Number(Continued(governing), Digits)}.";
            return [LeavesOut(governing, effect)];
        }

        var highestSea = rows.MaxBy(row => heights[row]);
        if (ShareOutside(periods[highestSea]) > ToleratedShareOutside)
            return [LeavesOut(highestSea, "Any response to that part is missing.")];
        return [];
    }

    /// <summary>4·√m0 for Hs = 1 m from the frequencies outside, if the RAO kept its end values there.</summary>
    private double OutsidePerMetre(double period)
    {
        var below = Math.Pow(curve.Amplitudes[0], 2) * ShareBelow(period);
        var above = Math.Pow(curve.Amplitudes[^1], 2) * ShareAbove(period);
        return Math.Sqrt(below + above);
    }

    private double ShareOutside(double period) => ShareBelow(period) + ShareAbove(period);

    private double ShareBelow(double period) =>
        spectrum.ShareBelow(curve.Frequencies[0] / waves.PeakFrequency(period, spectrum));

    private double ShareAbove(double period) =>
        Math.Max(0, 1 - spectrum.ShareBelow(curve.Frequencies[^1] / waves.PeakFrequency(period, spectrum)));

    private Notice LeavesOut(int row, string effect)
    {
        string ValueOf(Variable variable) => $"{variable.Name} {variable.FormatValue(variable.Data[row])}";
        var lowest = Show.Number(curve.Frequencies[0], Digits);
        var highest = Show.Number(curve.Frequencies[^1], Digits);
        var percent = Show.Number(100 * ShareOutside(waves.Period.Data[row]), Digits);
        return new(
            "rao-coverage",
            $"the RAO runs from {lowest} to {highest} rad/s, which leaves out {percent} % of the wave energy "
                + $"at {ValueOf(waves.Height)} and {ValueOf(waves.Period)}. {effect} "
                + "Extend the RAO, and check the unit of its first column."
        );
    }
}
