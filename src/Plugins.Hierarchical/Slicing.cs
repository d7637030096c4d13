namespace Metocean.Plugins.Hierarchical;

/// <summary>The observations of a variable for which the given variables fall in one interval each.</summary>
/// <param name="At">The values of the given variables that stand for it.</param>
/// <param name="Sample">The observations.</param>
/// <param name="Rows">The row of each.</param>
internal sealed record Slice(double[] At, Sample Sample, int[] Rows)
{
    public Slice In(Resample resample) => new(At, Sample.RepeatRows(Rows, resample.Counts), []);
}

/// <summary>Cuts a record into intervals, which are open on the right.</summary>
internal static class Slicing
{
    private const int UsualNumber = 15,
        UsualMinCount = 50;

    public static OptionType Type { get; } =
        OptionType.ListOf(
            OptionType
                .Group(
                    new(
                        "width",
                        OptionType.Positive,
                        "Intervals of this width, starting at zero. Each stands for its centre."
                    ),
                    new(
                        "number",
                        OptionType.Whole(2, 1000),
                        $"This many equal intervals over the observed range; {UsualNumber} by default."
                    ),
                    new(
                        "count",
                        OptionType.Whole(5, int.MaxValue),
                        "Intervals with about this many observations. Each stands for its median."
                    ),
                    new(
                        "min-count",
                        OptionType.Whole(5, int.MaxValue),
                        $"The observations that an interval needs to be used; {UsualMinCount} by default."
                    )
                )
                .Where(
                    (intervals, _) =>
                        intervals.Without("min-count").Children.Count <= 1
                            ? []
                            :
                            [
                                intervals.Mistake(
                                    "bad-value",
                                    "intervals takes one of width, number and count.",
                                    "Keep one."
                                ),
                            ]
                )
        );

    public static int MinCount(Setting intervals) =>
        (int)(
            intervals.Children.Max(each => each["min-count"].OptionalNumber)
            ?? Math.Min(UsualMinCount, intervals.Children.Min(each => each["count"].OptionalNumber) ?? UsualMinCount)
        );

    /// <summary>The intervals that hold any observation.</summary>
    public static Fin<Slice[]> Cut(IReadOnlyList<Variable> given, Variable variable, Setting intervals)
    {
        var axes = given
            .Select(
                (variable, i) =>
                    Axis(
                        variable,
                        intervals.Children.Count == 0
                            ? intervals
                            : intervals.Children[Math.Min(i, intervals.Children.Count - 1)]
                    )
            )
            .ToArray();
        if (axes.Aggregate(1.0, (product, axis) => product * axis.Count) > 1e6)
            return intervals.Mistake(
                "too-many-intervals",
                $"{Show.List(given.Select(variable => variable.Name))} would be cut into more than a million intervals.",
                "Check the record for outliers, or widen the intervals."
            );
        var (cells, total) = (
            new int[variable.Data.Length],
            axes.Aggregate(1, (product, axis) => product * (int)axis.Count)
        );
        for (var k = 0; k < axes.Length; k++)
        {
            var (data, count, index) = (given[k].Data, (int)axes[k].Count, axes[k].Index);
            for (var row = 0; row < cells.Length; row++)
                cells[row] =
                    cells[row] < 0 || double.IsNaN(data[row])
                        ? -1
                        : cells[row] * count + Math.Min(index(data[row]), count - 1);
        }
        // Dealing the rows out in order of value leaves every interval sorted.
        var starts = new int[total + 2];
        foreach (var row in variable.RowOrder)
            starts[cells[row] + 2]++;
        for (var cell = 1; cell < starts.Length; cell++)
            starts[cell] += starts[cell - 1];
        var (grouped, next) = (new int[variable.RowOrder.Length], starts[..]);
        foreach (var row in variable.RowOrder)
            grouped[next[cells[row] + 1]++] = row;

        double[] Centre(int cell)
        {
            var centre = new double[axes.Length];
            for (var k = axes.Length - 1; k >= 0; cell /= (int)axes[k--].Count)
                centre[k] = axes[k].Centre(cell % (int)axes[k].Count);
            return centre;
        }
        return Array.ConvertAll(Kernels.IndicesWhere(total, cell => starts[cell + 2] > starts[cell + 1]), cell =>
        {
            var rows = grouped[starts[cell + 1]..starts[cell + 2]];
            return new Slice(Centre(cell), Sample.FromSorted(Kernels.Pick(variable.Data, rows)), rows);
        });
    }

    private static (double Count, Func<double, int> Index, Func<int, double> Centre) Axis(
        Variable variable,
        Setting intervals
    )
    {
        if (intervals["count"].IsSet)
        {
            // Equal values stay together, so an interval ends at a value, not at a rank.
            var sample = variable.Sample;
            var groups = Math.Max(1, sample.Count / intervals["count"].Whole);
            double[] ends =
            [
                .. Enumerable
                    .Range(1, groups)
                    .Select(i => sample.Values[(int)((long)i * sample.Count / groups) - 1])
                    .Distinct(),
            ];
            return (
                ends.Length,
                x => Kernels.CountUpTo(ends, Math.BitDecrement(x)),
                i =>
                    sample.Quantile(
                        ((i == 0 ? 0 : sample.CountUpTo(ends[i - 1])) + sample.CountUpTo(ends[i]))
                            / (2.0 * sample.Count)
                    )
            );
        }
        var (_, min, _, max) = Kernels.Summarise(variable.Data);
        var number = intervals["number"].OptionalNumber ?? UsualNumber;
        var width = intervals["width"].OptionalNumber ?? Math.Max((max - min) / number, 1e-300);
        // The slack keeps a value such as 0.3 from falling just short of the edge 3 × 0.1.
        var first = intervals["width"].IsSet ? Math.Floor(min / width + 1e-9) * width : min;
        return (
            intervals["width"].IsSet ? Math.Floor((max - first) / width + 1e-9) + 1 : number,
            x => (int)((x - first) / width + 1e-9),
            i => first + (i + 0.5) * width
        );
    }
}
