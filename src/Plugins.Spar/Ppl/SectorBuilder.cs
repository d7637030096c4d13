namespace Metocean.Plugins.Spar;

/// <summary>Shares the storms of a PPL fit out among sectors.</summary>
/// <param name="peaks">All peaks.</param>
/// <param name="above">Those above the threshold.</param>
/// <param name="tails">The tail at the covariates of each of these.</param>
internal sealed class SectorBuilder(Peaks peaks, Exceedances above, LocalTail[] tails)
{
    private readonly int[] below = Kernels.IndicesWhere(peaks.Count, peak => !above.IncludesRow(peak));

    /// <summary>The model of all peaks.</summary>
    public TailMixture MixAll() => new(above.Thresholds, tails, SortValues(peaks.Values, below));

    /// <summary>The sectors of one covariate after another.</summary>
    public Sector[] BuildSectors(Covariate[] covariates)
    {
        List<Sector> sectors = [];
        foreach (var (index, covariate) in covariates.Index())
        {
            foreach (var range in covariate.DivideIntoSectors())
                sectors.Add(BuildSector(index, range, peaks.HighestBySector?[sectors.Count]));
        }
        return [.. sectors];
    }

    private static double[] SortValues(double[] values, int[] picks) =>
        Sorting.Sort(Kernels.PickRows(values, picks)).Sorted;

    private Sector BuildSector(int covariate, SectorRange range, double[]? highest)
    {
        var column = peaks.Covariates[covariate];
        var indices = Kernels.IndicesWhere(above.Count, i => range.Holds(column[above.Rows[i]]));
        var thresholds = Kernels.PickRows(above.Thresholds, indices);
        var body = SortValues(peaks.Values, Array.FindAll(below, peak => range.Holds(column[peak])));
        var mixture = new TailMixture(thresholds, Kernels.PickRows(tails, indices), body);
        return new(covariate, range.Name, indices, mixture, highest is null ? null : MixPassages(highest));
    }

    /// <summary>
    /// A storm above the threshold keeps the observed ratio of its highest value in the sector to its peak, while the
    /// peak follows the tail. The other storms stand for themselves.
    /// </summary>
    private TailMixture MixPassages(double[] highest)
    {
        double RatioOf(int exceedance) => highest[above.Rows[exceedance]] / peaks.Values[above.Rows[exceedance]];

        var entering = Kernels.IndicesWhere(above.Count, i => highest[above.Rows[i]] > 0);
        var thresholds = Array.ConvertAll(entering, i => RatioOf(i) * above.Thresholds[i]);
        var shrunk = Array.ConvertAll(entering, i => tails[i].WithScale(RatioOf(i) * tails[i].Scale));
        return new(thresholds, shrunk, SortValues(highest, Array.FindAll(below, peak => highest[peak] > 0)));
    }
}
