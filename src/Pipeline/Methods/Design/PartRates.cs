namespace Metocean.Pipeline;

/// <summary>
/// How often storms pass a level while they are in each month or sector. A storm belongs to the part of its peak, and
/// reaches a share of that peak in every other part that it passes through (Feld, Randell, Wu, Ewans and Jonathan
/// 2015).
/// </summary>
/// <remarks>
/// Lesser storms count as observed. The highest of each part keep their shares, and take their peaks from its tail.
/// Since no share is above one, no part has a higher rate than the whole.
/// </remarks>
internal sealed class PartRates
{
    private const double Tolerance = 1e-9;

    private readonly Storm[] storms;
    private readonly Storm[][] stormsInPart;
    private readonly PartTail?[] tails;
    private readonly double years;

    private PartRates(Storm[] storms, PartTail?[] tails, double years)
    {
        this.storms = storms;
        this.tails = tails;
        this.years = years;
        stormsInPart = [.. tails.Select((_, part) => Array.FindAll(storms, storm => storm.Shares[part] > 0))];
    }

    /// <summary>Follows the storms through the parts; null if they are too few or all alike.</summary>
    public static PartRates? Fit(WholeStorms whole, RowParts parts)
    {
        Storm[] observed = [.. FollowStorms(whole, parts).OrderByDescending(storm => storm.Peak)];
        if (observed.Length < WholeStorms.Fewest)
            return null;

        var byPart = observed.ToLookup(storm => storm.PeakPart);
        double[][] peaks = [.. parts.Years.Select((_, part) => byPart[part].Select(storm => storm.Peak).ToArray())];
        var years = parts.Years.Average();
        if (PartTails.Fit(peaks, years) is not { } tails)
            return null;

        Storm WithTail(Storm storm, int rank) =>
            rank < tails[storm.PeakPart]?.Count ? storm with { Tail = tails[storm.PeakPart] } : storm;
        return new([.. byPart.SelectMany(ofPart => ofPart.Select(WithTail))], tails, years);
    }

    /// <summary>The observed storms that passed through a part.</summary>
    public int CountStorms(int part) => stormsInPart[part].Length;

    /// <summary>True if too few storms peak in a part for a shape of its own.</summary>
    public bool IsThin(int part) => (tails[part]?.Count ?? 0) < PartTails.FewestForOwnShape;

    /// <summary>The row of each storm's highest state in a part.</summary>
    public IEnumerable<int> HighestRows(int part) => stormsInPart[part].Select(storm => storm.HighestRows[part]);

    /// <summary>The level that so many storms a year pass anywhere; null if there are not that many.</summary>
    public double? OverallLevelAt(double rate) => FindLevel(storms, _ => 1, rate);

    /// <summary>The level that so many storms a year pass within a part; null if fewer come there.</summary>
    public double? LevelAt(int part, double rate)
    {
        if (FindLevel(stormsInPart[part], storm => storm.Shares[part], rate) is not { } level)
            return null;
        if (rate * years >= 1 || OverallLevelAt(1 / years) is not { } onceInRecord)
            return level;

        // Lesser storms have no tail. Beyond the record's length, the highest of them grows as the whole does.
        var lesser = stormsInPart[part].Where(storm => storm.Tail is null);
        var highestLesser = lesser.Select(storm => storm.Peak * storm.Shares[part]).DefaultIfEmpty().Max();
        return Math.Max(level, Math.Min(1, highestLesser / onceInRecord) * OverallLevelAt(rate) ?? 0);
    }

    /// <summary>
    /// The storms in a year that pass at least one part's level. A part without one has the level zero.
    /// </summary>
    public double RateAboveAny(double?[] levels) =>
        storms.Sum(storm =>
        {
            var lowestPeak = double.PositiveInfinity;
            for (var part = 0; part < levels.Length; part++)
            {
                if (storm.Shares[part] > 0)
                    lowestPeak = Math.Min(lowestPeak, (levels[part] ?? 0) / storm.Shares[part]);
            }
            return storm.RateAbove(lowestPeak);
        });

    /// <summary>
    /// Levels that are all passed equally often, and of which so many storms a year pass at least one (Forristall
    /// 2004).
    /// </summary>
    public double?[] CombinedLevelsAt(double rate)
    {
        double?[] LevelsAt(double logRate) => [.. tails.Select((_, part) => LevelAt(part, Math.Exp(logRate)))];
        double Surplus(double logRate) => RateAboveAny(LevelsAt(logRate)) / rate - 1;

        // If no storm passed two levels, each part would have an equal share of the rate. Else it may have more.
        var equalShare = Math.Log(rate / tails.Length);
        var found = Roots.FindForIncreasing(Surplus, equalShare, step: 0.5, tolerance: 1e-4);
        return LevelsAt(double.IsNaN(found) ? equalShare : found);
    }

    private static double? FindLevel(Storm[] among, Func<Storm, double> shareOf, double rate)
    {
        if (rate >= among.Sum(storm => storm.Rate))
            return null;
        var shares = Array.ConvertAll(among, storm => shareOf(storm));
        double Shortfall(double logLevel)
        {
            var level = Math.Exp(logLevel);
            var above = 0.0;
            for (var i = 0; i < among.Length; i++)
                above += among[i].RateAbove(level / shares[i]);
            return Math.Log(rate) - Math.Log(above);
        }

        var highestObserved = among.Max(storm => storm.Peak * shareOf(storm));
        var found = Math.Exp(Roots.FindForIncreasing(Shortfall, Math.Log(highestObserved), step: 0.2, Tolerance));
        return double.IsFinite(found) ? found : null;
    }

    /// <summary>Each storm from lull to lull, as far as its parts are known.</summary>
    private static IEnumerable<Storm> FollowStorms(WholeStorms whole, RowParts parts)
    {
        double[] sizes = [.. whole.Sizes];
        int[] peakRows = [.. whole.Descending.Select(storm => storm.PeakRow).Order()];
        var start = 0;
        foreach (var (index, peakRow) in peakRows.Index())
        {
            var isLast = index + 1 == peakRows.Length;
            var end = isLast ? sizes.Length : WholeStorms.FindLull(sizes, peakRow, peakRows[index + 1]);
            var highest = new double[parts.Count];
            var highestRows = new int[parts.Count];
            for (var row = start; row < end; row++)
            {
                var part = parts.PartOfRow[row];
                if (part != RowParts.Unknown && sizes[row] > highest[part])
                {
                    highest[part] = sizes[row];
                    highestRows[part] = row;
                }
            }
            start = end;

            var peak = highest.Max();
            if (peak <= 0)
                continue;

            // Of equal peaks the first in time counts, so that the result does not depend on where north is.
            var peakPart = parts.PartOfRow[highestRows.Where((_, part) => highest[part] == peak).Min()];
            var shares = Array.ConvertAll(highest, size => size / peak);
            yield return new(peak, peakPart, 1 / parts.Years[peakPart], shares, highestRows);
        }
    }

    /// <summary>
    /// An observed storm, which stands for so many in a year, with the share of its peak in each part.
    /// </summary>
    private sealed record Storm(double Peak, int PeakPart, double Rate, double[] Shares, int[] HighestRows)
    {
        /// <summary>Null for a lesser storm, which keeps its observed peak.</summary>
        public PartTail? Tail { get; init; }

        public double RateAbove(double peak)
        {
            if (Tail is null)
                return Peak > peak ? Rate : 0;
            return Rate * Tail.Excess.Survival(peak - Tail.Threshold);
        }
    }
}
