namespace Metocean.Numerics;

/// <summary>Ascending values, each standing for a number of observations.</summary>
/// <param name="Values">The values.</param>
/// <param name="Counts">The number of observations for each.</param>
/// <param name="Total">The sum of the counts.</param>
internal sealed record WeightedValues(double[] Values, double[] Counts, double Total)
{
    /// <summary>Away from the ends, a group holds about one part in this many of the observations.</summary>
    private const int CoarseGroups = 200;

    /// <summary>Near an end, a group holds about this share of the observations between it and that end.</summary>
    private const double ShareNearEnd = 0.2;

    /// <summary>The different values among sorted ones, with how often each occurs.</summary>
    public static WeightedValues CountDistinct(ReadOnlySpan<double> sorted)
    {
        // Neither loop branches on the values, since no processor can predict where they change.
        var size = Math.Min(sorted.Length, 1);
        for (var i = 1; i < sorted.Length; i++)
            size += sorted[i] != sorted[i - 1] ? 1 : 0;

        var values = GC.AllocateUninitializedArray<double>(size);
        var counts = new double[size];
        var current = 0;
        for (var i = 0; i < sorted.Length; i++)
        {
            values[current] = sorted[i];
            counts[current]++;
            if (i + 1 < sorted.Length)
                current += sorted[i + 1] != sorted[i] ? 1 : 0;
        }
        return new(values, counts, sorted.Length);
    }

    /// <summary>
    /// A few hundred group means on which an optimiser can cheaply get close to the answer. Groups shrink to single
    /// values at both ends, where the support is decided.
    /// </summary>
    public WeightedValues ToCoarseGroups()
    {
        if (Values.Length <= 2 * CoarseGroups)
            return this;

        List<double> means = [];
        List<double> counts = [];
        var grouped = 0.0;
        var next = 0;
        while (next < Values.Length)
        {
            var toNearerEnd = Math.Min(grouped, Total - grouped);
            var wanted = Math.Min(Total / CoarseGroups, ShareNearEnd * toNearerEnd);
            var group = GatherGroup(next, wanted);
            means.Add(group.Mean);
            counts.Add(group.Count);
            grouped += group.Count;
            next = group.End;
        }
        return new([.. means], [.. counts], Total);
    }

    /// <summary>Takes values from the start until it has the wanted count. The highest always stays alone.</summary>
    private Group GatherGroup(int start, double wanted)
    {
        var count = 0.0;
        var sum = 0.0;
        var end = start;
        do
        {
            count += Counts[end];
            sum += Counts[end] * Values[end];
            end++;
        } while (end < Values.Length - 1 && count < wanted);

        // A single value is kept as it is, free of rounding.
        var isSingleValue = count == Counts[end - 1];
        var mean = isSingleValue ? Values[end - 1] : sum / count;
        return new(mean, count, end);
    }

    /// <summary>Neighbouring values taken as one, and the index after the last of them.</summary>
    private readonly record struct Group(double Mean, double Count, int End);
}
