using MathNet.Numerics.Distributions;

namespace Metocean.Pipeline;

/// <summary>The rows of a record that lack one of some variables, and whether the rest still stand for it.</summary>
internal sealed class RowLoss
{
    /// <summary>A loss is selective if it keeps less than this share of what an even loss would keep.</summary>
    private const double LeastEvenShare = 0.75;

    /// <summary>It must also be rarer than this in a loss at random, since several counts are looked at.</summary>
    private const double SelectiveChance = 0.002;

    /// <summary>The numbers of the highest storms that are looked at, up to those that settle a tail.</summary>
    private static readonly int[] StormDepths = [1, 3, 10, 30, 100];

    private readonly SeaRecord record;
    private readonly string[] variables;

    public RowLoss(SeaRecord record, IEnumerable<string> variables)
    {
        this.record = record;
        this.variables = [.. variables];
    }

    private int[] KeptRows => field ??= record.RowsWith(variables);

    private int RowsLost => record.Rows - KeptRows.Length;

    private bool[] IsKept => field ??= MarkKeptRows();

    /// <summary>Warns if the rows that are left favour a season, or calm seas.</summary>
    public Notice[] FindDoubts()
    {
        if (record.HasAllValues(variables) || KeptRows.Length == 0)
            return [];
        var lostStorms = record.Variables.Where(ShowsStorms).Select(FindLostStorms).OfType<LostStorms>();
        Notice?[] doubts = [WarnOfSeason(), WarnOfCalm(lostStorms.MinBy(storms => storms.Chance))];
        return [.. doubts.OfType<Notice>()];
    }

    /// <summary>The chance of keeping so few at random; null if that is neither rare nor far too few.</summary>
    private static double? ChanceIfSelective(int kept, int all, double evenShare)
    {
        if (kept >= LeastEvenShare * evenShare * all)
            return null;
        var chance = Binomial.CDF(evenShare, all, kept);
        return chance < SelectiveChance ? chance : null;
    }

    private bool[] MarkKeptRows()
    {
        var isKept = new bool[record.Rows];
        foreach (var row in KeptRows)
            isKept[row] = true;
        return isKept;
    }

    /// <summary>Waves and wind do, and so does any variable in use that is not known to be something else.</summary>
    private bool ShowsStorms(Variable variable)
    {
        if (variable.Quantity is Quantity.WaveHeight or Quantity.WindSpeed)
            return true;
        return variables.Contains(variable.Name) && !variable.Quantity.IsDirection() && !variable.Quantity.IsPeriod();
    }

    /// <summary>The least likely loss among a variable's highest storms; null if chance explains them all.</summary>
    private LostStorms? FindLostStorms(Variable gauge)
    {
        var values = gauge.Data;
        var known = gauge.Summary.Count;
        var knownAndKept = KeptRows.Count(row => !double.IsNaN(values[row]));
        if (knownAndKept == known)
            return null;

        var peakRows = Storms.LocalPeaks(Storms.ClockOf(record), values, Storms.UsualSeparation);
        int[] fromHighest = [.. peakRows.OrderByDescending(row => values[row])];
        var losses =
            from depth in StormDepths
            where depth <= fromHighest.Length
            let lostRows = Array.FindAll(fromHighest[..depth], row => !IsKept[row])
            let chance = ChanceIfSelective(depth - lostRows.Length, depth, (double)knownAndKept / known)
            where chance is not null
            select new LostStorms(gauge, depth, lostRows.Length, values[lostRows[0]], chance.Value);
        return losses.MinBy(loss => loss.Chance);
    }

    private Notice? WarnOfCalm(LostStorms? storms)
    {
        if (storms is null)
            return null;
        var gauge = storms.Gauge;
        var peaks =
            storms.Among == 1
                ? "the peak of the highest storm"
                : $"the peaks of {storms.Lost} of the {storms.Among} highest storms";
        return new(
            "storms-left-out",
            $"{DescribeLoss()} They hold {peaks}, with {gauge.Name} up to {gauge.FormatValue(storms.Highest)}. "
                + "The rest favour calm seas, so the design values are too low. "
                + "Fill in the missing values, or use variables that were measured in storms."
        );
    }

    private Notice? WarnOfSeason()
    {
        if (record.Times is not { } times)
            return null;
        var all = record.Almanac.CountByMonthOfYear(times);
        var kept = record.Almanac.CountByMonthOfYear(Kernels.PickRows(times, KeptRows));
        var evenShare = (double)KeptRows.Length / record.Rows;
        bool IsThin(int month) => ChanceIfSelective(kept[month], all[month], evenShare) is not null;

        var thin = Kernels.IndicesWhere(all.Length, IsThin);
        if (thin.Length == 0)
            return null;
        var names = Show.List(thin.Select(month => Almanac.Months[month]));
        var lostShare = 1 - (double)thin.Sum(month => kept[month]) / thin.Sum(month => all[month]);
        return new(
            "season-left-out",
            $"{DescribeLoss()} They are {Show.Percent(lostShare)} of the rows of {names}, so the result leans "
                + "towards the other months. Fill in the missing values, or use variables that cover the whole year."
        );
    }

    private string DescribeLoss()
    {
        var incomplete = variables.Where(name => !record[name].IsComplete);
        var share = Show.Percent((double)RowsLost / record.Rows);
        var verb = RowsLost == 1 ? "is" : "are";
        return $"{Show.Count(RowsLost)} of {Show.Count(record.Rows, "row")} ({share}) {verb} left out "
            + $"for lack of {string.Join(" or ", incomplete)}.";
    }

    /// <summary>The storms lost among so many of the highest of a variable, with the highest lost peak.</summary>
    private sealed record LostStorms(Variable Gauge, int Among, int Lost, double Highest, double Chance);
}
