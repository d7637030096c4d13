namespace Metocean.Pipeline;

/// <summary>The states in each pair of classes of two variables, with totals.</summary>
/// <param name="Down">The classes of the rows.</param>
/// <param name="Across">The classes of the columns.</param>
/// <param name="InPercent">True for shares of the table's own total, and false for counts.</param>
internal sealed record CrossTable(Classes Down, Classes Across, bool InPercent)
{
    private const int MostCells = 500_000;
    private const int DecimalsShown = 3;
    private const string Total = "total";

    /// <summary>The number of these rows by class down, and then by class across.</summary>
    public int[][] CountRows(int[] rows)
    {
        int[][] counts = [.. Down.Names.Select(_ => new int[Across.Count])];
        foreach (var row in rows)
            counts[Down.OfRow[row]][Across.OfRow[row]]++;
        return counts;
    }

    /// <summary>The table of the whole and of each part. The report shows only that of the whole.</summary>
    public Fin<Statistic> Tabulate(Setting entry, CountedStates states)
    {
        var cells = Down.Count * Across.Count * states.By.Count;
        if (cells > MostCells)
        {
            var cause =
                $"the table would have {Show.Count(cells, "cell")}; at most {Show.Count(MostCells)} are written.";
            return entry.Mistake("bad-bins", cause, "Widen the bins.");
        }

        var whole = TabulatePart(states.Whole);
        var shown = whole with { Rows = [.. whole.Rows.Select(row => row.Select(ShortenCell).ToArray())] };
        var statistic = new Statistic(states.StackParts(TabulatePart))
        {
            ShownTables = [shown],
            FurtherTables = states.IsSplit ? [ListPartSizes(states)] : [],
        };
        return states.Account(statistic);
    }

    /// <summary>The weight of each part, by which its shares become shares of the whole.</summary>
    private static Table ListPartSizes(CountedStates states)
    {
        var rows =
            from part in states.ListParts()
            let share = CountedStates.Percent(part.Rows.Length, states.Rows.Length)
            select new object?[] { part.Name, part.Rows.Length, share };
        return new("parts", "The states of each part", [states.By.Heading, "states", "share (%)"], [.. rows]);
    }

    /// <summary>For reading: a cell without states is blank, and a share has few decimals.</summary>
    private static object? ShortenCell(object? cell) =>
        cell switch
        {
            0 or 0.0 => null,
            double percent when Math.Round(percent, DecimalsShown) == 0 =>
                $"<{Show.Number(Math.Pow(10, -DecimalsShown))}",
            double percent => Math.Round(percent, DecimalsShown),
            _ => cell,
        };

    private Table TabulatePart(StatesPart part)
    {
        object? Cell(int count) => InPercent ? CountedStates.Percent(count, part.Rows.Length) : (object)count;
        object?[] Row(string name, int[] counts) => [name, .. counts.Select(Cell), Cell(counts.Sum())];

        var rows = Down.Names.Zip(CountRows(part.Rows), Row);
        var totals = Row(Total, Across.CountRows(part.Rows));
        var content = InPercent ? "The share of the states in %" : "The number of states";
        var across = Across.Heading == "" ? "" : $", down, and {Across.Heading}, across";
        var caption = $"{content} by {Down.Heading}{across}; each class includes its lower end";
        var corner = Across.Heading == "" ? Down.Heading : $"{Down.Heading} \\ {Across.Heading}";
        return new("scatter", caption, [corner, .. Across.Names, Total], [.. rows, totals]);
    }
}
