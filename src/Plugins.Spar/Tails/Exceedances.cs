namespace Metocean.Plugins.Spar;

/// <summary>The values that exceed their threshold.</summary>
/// <param name="Rows">Which of all the values they are, in rising order.</param>
/// <param name="Thresholds">The threshold of each.</param>
/// <param name="Excesses">By how much each exceeds it.</param>
/// <param name="Covariates">Their covariates, as one column for each.</param>
internal sealed record Exceedances(int[] Rows, double[] Thresholds, double[] Excesses, double[][] Covariates)
{
    public int Count => Rows.Length;

    /// <summary>Picks the values that lie above their own threshold.</summary>
    public static Exceedances FindAbove(double[] thresholds, double[] values, double[][] covariates)
    {
        var rows = Kernels.IndicesWhere(values.Length, row => values[row] > thresholds[row]);
        var excesses = Array.ConvertAll(rows, row => values[row] - thresholds[row]);
        var ownCovariates = Array.ConvertAll(covariates, column => Kernels.PickRows(column, rows));
        return new(rows, Kernels.PickRows(thresholds, rows), excesses, ownCovariates);
    }

    /// <summary>True if this one of all the values exceeds its threshold.</summary>
    public bool IncludesRow(int row) => Array.BinarySearch(Rows, row) >= 0;

    /// <summary>The covariates of one exceedance.</summary>
    public double[] CovariatesOf(int exceedance) => Array.ConvertAll(Covariates, column => column[exceedance]);

    /// <summary>Each excess as a share of its threshold.</summary>
    public double[] RelativeExcesses() => Kernels.Generate(Count, i => Excesses[i] / Thresholds[i]);
}
