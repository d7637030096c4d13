namespace Metocean.Pipeline;

/// <summary>
/// A record that is known only as counts in bins. Its rows are values spread evenly within each bin, which serve
/// figures, first guesses and the bootstrap; the bin edges go with the variable, so that a likelihood uses nothing but
/// the counts.
/// </summary>
internal static class Histogram
{
    private const int MostBins = 10_000;

    private static readonly OptionKey<string> VariableKey = OptionKey.Required(
        "variable",
        OptionTypes.Text,
        "The variable's name."
    );

    private static readonly OptionKey<double[]> EdgesKey = OptionKey.Required(
        "edges",
        OptionTypes.BoundedListOf(OptionTypes.Number, 3, MostBins),
        "The rising edges of the bins."
    );

    private static readonly OptionKey<int[]> CountsKey = OptionKey.Required(
        "counts",
        OptionTypes.BoundedListOf(OptionTypes.Whole(0, Limits.Rows), 2, MostBins),
        "The number of observations in each bin."
    );

    /// <summary>The declaration of <c>load.histogram</c>.</summary>
    public static OptionInfo Option { get; } =
        LoadKeys.Histogram.Describe(
            OptionTypes.Unread(OptionType.Group(VariableKey, EdgesKey, CountsKey)).WithRule(FindMistakes),
            "Binned observations, in place of path. Give years or state-duration too."
        );

    /// <summary>The histogram's variable, in a load section that may not have been checked yet.</summary>
    public static string VariableNameIn(Setting load) => load[LoadKeys.Histogram].Get(VariableKey);

    /// <summary>The record that stands for the histogram of a load section.</summary>
    public static RawRecord Read(Setting load)
    {
        var edges = load[LoadKeys.Histogram].Get(EdgesKey);
        var counts = load[LoadKeys.Histogram].Get(CountsKey);
        double[] values = [.. counts.SelectMany((count, bin) => SpreadEvenly(edges[bin], edges[bin + 1], count))];
        var variable = VariableKeys.CreateVariable(load, VariableNameIn(load), values, edges);
        return new([variable], null, Almanac.Gregorian);
    }

    private static double[] SpreadEvenly(double low, double high, int count) =>
        Kernels.Generate(count, i => double.Lerp(low, high, (i + 0.5) / count));

    private static IEnumerable<Problem> FindMistakes(Setting histogram)
    {
        var edges = histogram.Get(EdgesKey);
        var counts = histogram.Get(CountsKey);
        if (edges.Length != counts.Length + 1)
        {
            var cause = $"there are {edges.Length} edges and {counts.Length} counts.";
            yield return histogram[CountsKey].Mistake("bad-length", cause, "Give one edge more than counts.");
        }
        if (edges.Skip(1).Where((edge, before) => edges[before] >= edge).Any())
            yield return histogram[EdgesKey]
                .Mistake("bad-value", "the edges do not rise.", "List them from lowest to highest.");
        if (counts.Sum(count => (long)count) is 0 or > Limits.Rows)
        {
            var cause = $"the counts must add up to between 1 and {Show.Count(Limits.Rows)}.";
            yield return histogram[CountsKey].Mistake("bad-value", cause, "Give numbers of observations.");
        }
    }
}
