namespace Metocean.Pipeline;

/// <summary>
/// A record that is known only as counts in bins. Its rows are values spread evenly within each bin, which serve figures, first
/// guesses and the bootstrap; the bin edges go with the variable, so that a likelihood uses nothing but the counts.
/// </summary>
internal static class Histogram
{
    public static OptionInfo Option { get; } =
        new(
            "histogram",
            OptionType
                .Group(
                    new("variable", OptionType.Text, "The variable's name.") { IsRequired = true },
                    new("edges", new ListType(OptionType.Number, 3, 10_000), "The rising edges of the bins.")
                    {
                        IsRequired = true,
                    },
                    new(
                        "counts",
                        new ListType(OptionType.Whole(0, Limits.Rows), 2, 10_000),
                        "The number of observations in each bin."
                    )
                    {
                        IsRequired = true,
                    }
                )
                .Where((histogram, _) => Check(histogram["edges"], histogram["counts"])),
            "Binned observations, in place of path. Give years or state-duration too."
        );

    public static RawRecord Read(Setting load)
    {
        double[] edges = load["histogram"]["edges"].Numbers,
            counts = load["histogram"]["counts"].Numbers;
        double[] values =
        [
            .. counts.SelectMany(
                (count, bin) =>
                    Kernels.Generate((int)count, i => double.Lerp(edges[bin], edges[bin + 1], (i + 0.5) / count))
            ),
        ];
        var variable = load["variables"][load["histogram"]["variable"].Text];
        return new(
            [new(variable.Name, variable["unit"].Text, Quantities.FromSettings(variable), values) { BinEdges = edges }],
            null,
            Almanac.Gregorian
        );
    }

    private static IEnumerable<Problem> Check(Setting edges, Setting counts)
    {
        if (edges.Children.Count != counts.Children.Count + 1)
            yield return counts.Mistake(
                "bad-length",
                $"there are {edges.Children.Count} edges and {counts.Children.Count} counts.",
                "Give one edge more than counts."
            );
        if (edges.Numbers.Zip(edges.Numbers.Skip(1), (low, high) => low >= high).Contains(true))
            yield return edges.Mistake("bad-value", "the edges do not rise.", "List them from lowest to highest.");
        if (counts.Numbers.Sum() is 0 or > Limits.Rows)
            yield return counts.Mistake(
                "bad-value",
                $"the counts must add up to between 1 and {Show.Count(Limits.Rows)}.",
                "Give numbers of observations."
            );
    }
}
