namespace Metocean.Numerics;

/// <summary>Ascending values, each standing for a number of observations.</summary>
internal sealed record WeightedValues(double[] Values, double[] Counts, double Total)
{
    public static WeightedValues Distinct(ReadOnlySpan<double> sorted)
    {
        var size = 0;
        for (var i = 0; i < sorted.Length; i++)
            if (i == 0 || sorted[i] != sorted[i - 1])
                size++;
        double[] values = new double[size],
            counts = new double[size];
        var at = -1;
        for (var i = 0; i < sorted.Length; i++)
        {
            if (i == 0 || sorted[i] != sorted[i - 1])
                values[++at] = sorted[i];
            counts[at]++;
        }
        return new(values, counts, sorted.Length);
    }

    /// <summary>
    /// A few hundred group means on which an optimiser can cheaply get close to the answer. Groups shrink to single values
    /// at both ends, where the support is decided.
    /// </summary>
    public WeightedValues Coarse()
    {
        const int Groups = 200;
        if (Values.Length <= 2 * Groups)
            return this;
        List<double> values = [],
            counts = [];
        var done = 0.0;
        for (var i = 0; i < Values.Length; )
        {
            var wanted = Math.Min(Total / Groups, 0.2 * Math.Min(done, Total - done));
            double count = 0,
                sum = 0;
            do
            {
                count += Counts[i];
                sum += Counts[i] * Values[i];
            } while (++i < Values.Length - 1 && count < wanted);
            values.Add(count == Counts[i - 1] ? Values[i - 1] : sum / count);
            counts.Add(count);
            done += count;
        }
        return new([.. values], [.. counts], Total);
    }
}
