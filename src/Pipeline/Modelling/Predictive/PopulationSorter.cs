namespace Metocean.Pipeline;

/// <summary>The peaks of one population.</summary>
/// <param name="Name">The population's name.</param>
/// <param name="Peaks">Its peaks, ascending.</param>
internal sealed record PopulationPeaks(string Name, double[] Peaks);

/// <summary>Storm peaks by population, with what was doubtful in sorting them.</summary>
internal sealed record SortedStorms(PopulationPeaks[] Populations, Notice[] Warnings);

/// <summary>Puts each storm of a record in the first population that admits its peak.</summary>
internal sealed class PopulationSorter
{
    /// <summary>Fewer peaks than this do not give a tail, whatever the prior.</summary>
    public const int FewestPeaks = 6;

    private readonly StormPopulation[] populations;
    private readonly SeaRecord record;

    /// <summary>For each population its variable, with a value for each row of the record, or null.</summary>
    private readonly Variable?[] variables;

    private PopulationSorter(StormPopulation[] populations, SeaRecord record, Variable?[] variables)
    {
        this.populations = populations;
        this.record = record;
        this.variables = variables;
    }

    /// <summary>A sorter for a record, which may be a part of <paramref name="whole"/> with fewer variables.</summary>
    public static Fin<PopulationSorter> ForRecord(StormPopulation[] populations, SeaRecord record, SeaRecord whole)
    {
        foreach (var population in populations.Where(_ => record.Times is null))
        {
            var needsOtherRecord = population.Variable is { } name && record.Variables.All(each => each.Name != name);
            if (population.Months is not null || needsOtherRecord)
                return population.Settings.Mistake(
                    "no-times",
                    "this population needs a record with times.",
                    "Load the times."
                );
        }
        var variables = Array.ConvertAll(populations, each =>
            each.Variable is { } name ? AtRowsOf(record, whole, name) : null
        );
        return new PopulationSorter(populations, record, variables);
    }

    /// <summary>Sorts ascending peaks, given the row of each. Thin populations join the largest.</summary>
    public SortedStorms Sort(double[] peaks, ReadOnlySpan<int> rows)
    {
        if (populations.Length == 0)
            return new([new(StormPopulation.Others, peaks)], []);

        var owners = new int[peaks.Length];
        var counts = new int[populations.Length + 1];
        for (var i = 0; i < peaks.Length; i++)
        {
            owners[i] = FindOwner(rows[i]);
            counts[owners[i]]++;
        }
        var largest = Array.IndexOf(counts, counts.Max());
        int FinalOwner(int owner) => counts[owner] < FewestPeaks ? largest : owner;

        var groups = Enumerable.Range(0, peaks.Length).GroupBy(i => FinalOwner(owners[i]), i => peaks[i]);
        var sorted = groups
            .OrderBy(group => group.Key)
            .Select(group => new PopulationPeaks(NameOf(group.Key), [.. group]));
        return new([.. sorted], [.. WarnOfThin(counts, largest), .. WarnOfUntold(rows)]);
    }

    /// <summary>A variable of the record, or else of the whole at the record's times.</summary>
    private static Variable AtRowsOf(SeaRecord record, SeaRecord whole, string name)
    {
        if (record.Variables.FirstOrDefault(variable => variable.Name == name) is { } own)
            return own;
        var source = whole[name];
        var times = whole.Times ?? [];
        double ValueAt(long time)
        {
            var row = Array.BinarySearch(times, time);
            return row < 0 ? double.NaN : source.Data[row];
        }

        return source.WithValues(Array.ConvertAll(record.Times ?? [], ValueAt));
    }

    private string NameOf(int owner) => owner < populations.Length ? populations[owner].Name : StormPopulation.Others;

    private int FindOwner(int row)
    {
        for (var i = 0; i < populations.Length; i++)
        {
            if (IsInMonths(populations[i], row) && HasValue(i, row))
                return i;
        }
        return populations.Length;
    }

    private bool IsInMonths(StormPopulation population, int row) =>
        population.Months is not { } months || months.Contains(record.DateOf(row)?.Month ?? 0);

    private bool HasValue(int population, int row)
    {
        if (variables[population] is not { } variable)
            return true;
        var value = variable.Data[row];
        return !double.IsNaN(value) && populations[population].Admits(variable, value);
    }

    private IEnumerable<Notice> WarnOfThin(int[] counts, int largest)
    {
        foreach (var (owner, count) in counts.Index())
        {
            var isEmptyRest = owner == populations.Length && count == 0;
            if (count >= FewestPeaks || isEmptyRest || owner == largest)
                continue;
            yield return new(
                "thin-population",
                $"the population {Show.Quote(NameOf(owner))} has {Show.Count(count, "storm")}, too few for a tail of "
                    + $"its own, so it is fitted with {Show.Quote(NameOf(largest))}. Check what defines it."
            );
        }
    }

    private List<Notice> WarnOfUntold(ReadOnlySpan<int> rows)
    {
        List<Notice> warnings = [];
        foreach (var variable in variables.OfType<Variable>().DistinctBy(each => each.Name))
        {
            var missing = rows.Length - Kernels.CountValid(Kernels.PickRows(variable.Data, rows));
            if (missing == 0)
                continue;
            warnings.Add(
                new(
                    "population-unknown",
                    $"{variable.Name} is missing at {missing} of {Show.Count(rows.Length, "storm peak")}, "
                        + "which therefore "
                        + "join no population that it defines."
                )
            );
        }
        return warnings;
    }
}
