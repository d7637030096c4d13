namespace Metocean.Formats;

/// <summary>
/// The widths of a spectrum's bands, from their centres. Buoys use runs of equal bands: NDBC's 47 are one of 0.02 Hz,
/// 13 of 0.005, 26 of 0.01 and 7 of 0.02. Where two runs meet, the edge is not halfway between the centres.
/// </summary>
internal static class BandWidths
{
    /// <summary>Spacings that differ by less than this many hertz are equal.</summary>
    private const double Tolerance = 1e-7;

    /// <summary>The width of each band. The frequencies must rise.</summary>
    public static double[] FromCentres(double[] centres)
    {
        var inRuns = Kernels.Generate(centres.Length, band => SpacingOfRun(centres, band));
        return Kernels.Generate(centres.Length, band =>
        {
            var width = double.IsNaN(inRuns[band]) ? RoomBetweenRuns(centres, inRuns, band) : inRuns[band];
            return width > 0 ? width : WidthBetweenMidpoints(centres, band);
        });
    }

    /// <summary>
    /// The spacing of the three or more even centres that a band is among; NaN if in no run or in two.
    /// </summary>
    private static double SpacingOfRun(double[] centres, int band)
    {
        double[] spacings =
        [
            .. from middle in Enumerable.Range(band - 1, 3)
            where middle > 0 && middle < centres.Length - 1
            let below = centres[middle] - centres[middle - 1]
            let above = centres[middle + 1] - centres[middle]
            where Math.Abs(above - below) < Tolerance
            select below,
        ];
        var isInOneRun = spacings.Length > 0 && spacings.Max() - spacings.Min() < 2 * Tolerance;
        return isInOneRun ? spacings[0] : double.NaN;
    }

    /// <summary>A lone band reaches to the edges of the runs beside it; NaN if a neighbour is in no run.</summary>
    private static double RoomBetweenRuns(double[] centres, double[] inRuns, int band)
    {
        double RoomTowards(int neighbour) => Math.Abs(centres[neighbour] - centres[band]) - inRuns[neighbour] / 2;
        var below = band > 0 ? band - 1 : band + 1;
        var above = band < centres.Length - 1 ? band + 1 : band - 1;
        return RoomTowards(below) + RoomTowards(above);
    }

    /// <summary>Half the distance between a band's neighbours; at either end, the distance to the only one.</summary>
    private static double WidthBetweenMidpoints(double[] centres, int band)
    {
        var below = Math.Max(band - 1, 0);
        var above = Math.Min(band + 1, centres.Length - 1);
        return (centres[above] - centres[below]) / (above - below);
    }
}
