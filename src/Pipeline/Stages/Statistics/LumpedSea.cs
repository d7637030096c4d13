namespace Metocean.Pipeline;

/// <summary>
/// One sea state in place of many. By Miner's rule, with stress ranges in proportion to Hs and a cycle in each period,
/// a state does damage at a rate in proportion to Hs^m / T.
/// </summary>
/// <param name="Height">The significant wave height.</param>
/// <param name="Period">The wave period, if there is one.</param>
/// <param name="Exponent">The inverse slope m of the S-N curve.</param>
internal sealed record LumpedSea(Variable Height, Variable? Period, double Exponent)
{
    /// <summary>The headings of the cells that <see cref="Summarise"/> gives.</summary>
    public string[] Headings =>
        Period is null
            ? [$"mean {Height.Label}", $"equivalent {Height.Label}"]
            :
            [
                $"mean {Height.Label}",
                $"mean {Period.Label}",
                $"equivalent {Height.Label}",
                $"equivalent {Period.Label}",
            ];

    /// <summary>The height of each row, to the power of the exponent.</summary>
    private double[] RaisedHeights { get; } = Kernels.Map(Height.Data, height => Math.Pow(height, Exponent));

    /// <summary>The mean and the damage-equivalent state of some rows; null for what they do not tell.</summary>
    public object?[] Summarise(int[] rows)
    {
        var meanHeight = MeanOver(rows, row => Height.Data[row]);
        var meanPower = MeanOver(rows, row => RaisedHeights[row]);
        double? equivalentHeight = meanPower is { } power ? Math.Pow(power, 1 / Exponent) : null;
        if (Period is not { Data: var periods })
            return [meanHeight, equivalentHeight];

        var timed = RowsWithPeriod(rows);
        var meanPeriod = MeanOver(timed, row => periods[row]);
        var damageRate = MeanOver(timed, row => RaisedHeights[row] / periods[row]);
        var equivalentPeriod = damageRate > 0 ? MeanOver(timed, row => RaisedHeights[row]) / damageRate : null;
        return [meanHeight, meanPeriod, equivalentHeight, equivalentPeriod];
    }

    /// <summary>Those of some rows that have a period.</summary>
    public int[] RowsWithPeriod(int[] rows)
    {
        bool HasPeriod(int row) => Period?.Data[row] > 0;
        return Array.TrueForAll(rows, HasPeriod) ? rows : Array.FindAll(rows, HasPeriod);
    }

    /// <summary>What equivalent means, for the report.</summary>
    public string DescribeMethod()
    {
        var power = $"{Height.Name}^{Show.Number(Exponent)}";
        var period = Period is null ? "" : $", and with the equivalent period the mean of {power} / {Period.Name}";
        return $"The equivalent height keeps the mean of {power}{period}. That keeps the fatigue damage of a structure "
            + "whose stress follows the wave height; it does not allow for resonance.";
    }

    private static double? MeanOver(int[] rows, Func<int, double> value) =>
        rows.Length == 0 ? null : rows.Average(value);
}
