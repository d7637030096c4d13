namespace Metocean.Plugins.Spar;

/// <summary>Follows each storm of a series through the sectors of the covariates.</summary>
/// <param name="clock">The time of each row, in seconds.</param>
/// <param name="values">The variable.</param>
/// <param name="peakRows">The rows of all storm peaks, in rising order.</param>
/// <param name="options">What makes a storm.</param>
internal sealed class StormPassages(long[] clock, double[] values, int[] peakRows, PplOptions options)
{
    /// <summary>
    /// For each sector of one covariate after another, the highest value there of each of the storms with these peaks;
    /// negative infinity if the storm never enters it.
    /// </summary>
    public double[][] FindHighestBySector(int[] wantedPeaks, Covariate[] covariates)
    {
        var storms = Array.ConvertAll(wantedPeaks, row => RowsOfStorm(Array.BinarySearch(peakRows, row)));
        return
        [
            .. from covariate in covariates
            from sector in covariate.DivideIntoSectors()
            select Array.ConvertAll(storms, rows => FindHighest(rows, covariate.Variable.Data, sector)),
        ];
    }

    private double FindHighest(int[] rows, double[] covariate, SectorRange sector)
    {
        var highest = double.NegativeInfinity;
        foreach (var row in rows)
        {
            if (values[row] > highest && !double.IsNaN(covariate[row]) && sector.Holds(covariate[row]))
                highest = values[row];
        }
        return highest;
    }

    /// <summary>
    /// A storm lasts from the lowest value since the peak before to the lowest until the next. Peaks over a level can
    /// be months apart, so a row below that level belongs to the storm only near its peak: within the separation, or
    /// two days if that is longer.
    /// </summary>
    private int[] RowsOfStorm(int storm)
    {
        var first = storm == 0 ? 0 : LastRowOf(storm - 1) + 1;
        var reach = Physics.SecondsPerHour * Math.Max(options.SeparationHours, Storms.UsualSeparation);
        var level = options.Threshold.Level ?? double.NegativeInfinity;
        bool Belongs(int row) => values[row] > level || Math.Abs(clock[row] - clock[peakRows[storm]]) <= reach;
        return [.. Enumerable.Range(first, LastRowOf(storm) - first + 1).Where(Belongs)];
    }

    private int LastRowOf(int storm)
    {
        if (storm == peakRows.Length - 1)
            return values.Length - 1;
        var lowest = peakRows[storm];
        for (var row = lowest + 1; row < peakRows[storm + 1]; row++)
        {
            if (values[row] < values[lowest])
                lowest = row;
        }
        return lowest;
    }
}
