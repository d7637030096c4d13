namespace Metocean.Plugins.Spar;

/// <summary>
/// Finds storms that are copies of earlier ones, as in a record that is joined to itself. A copy says nothing new of
/// the covariates: if it earned more nodes, or were predicted from its original in cross-validation, the tail would
/// follow single storms.
/// </summary>
internal static class RepeatedStorms
{
    /// <summary>
    /// So many rows on either side of a peak must agree too, which rounding alone does not bring about.
    /// </summary>
    private const int RowsCompared = 16;

    /// <summary>
    /// For each peak, the index of the first one with the same values around it, which may be itself.
    /// </summary>
    public static int[] FindOriginals(double[] values, int[] peakRows, Covariate[] covariates)
    {
        // A copy is made at another time, so the season that the times give is not compared.
        var loaded = covariates.Where(covariate => !covariate.IsFromTimes);
        double[][] columns = [values, .. loaded.Select(covariate => covariate.Variable.Data)];

        bool IsCopy(int row, int earlier)
        {
            var before = Math.Min(RowsCompared, earlier);
            var length = before + Math.Min(RowsCompared + 1, values.Length - row);
            return Array.TrueForAll(columns, column =>
                column.AsSpan(row - before, length).SequenceEqual(column.AsSpan(earlier - before, length))
            );
        }

        var originals = new int[peakRows.Length];
        foreach (var equallyHigh in Enumerable.Range(0, peakRows.Length).GroupBy(peak => values[peakRows[peak]]))
        {
            List<int> distinct = [];
            foreach (var peak in equallyHigh)
            {
                var match = distinct.FindIndex(earlier => IsCopy(peakRows[peak], peakRows[earlier]));
                originals[peak] = match < 0 ? peak : distinct[match];
                if (match < 0)
                    distinct.Add(peak);
            }
        }
        return originals;
    }

    /// <summary>Warns if at least a tenth of the storms, given by their originals, are copies.</summary>
    public static Notice[] WarnOfCopies(int[] originals)
    {
        const double NotableShare = 0.1;
        var copies = originals.Length - originals.Distinct().Count();
        if (copies < NotableShare * originals.Length)
            return [];
        var message =
            $"{copies} of the {originals.Length} storms above the threshold are copies of earlier ones. "
            + "They count once "
            + "in choosing the nodes and the penalty, but make the tail look surer than it is. Load each period once.";
        return [new("repeated-storms", message)];
    }
}
