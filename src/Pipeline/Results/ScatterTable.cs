namespace Metocean.Pipeline;

/// <summary>The number of sea states in each class of wave height and period.</summary>
internal static class ScatterTable
{
    private const int WantedHeightClasses = 20;
    private const int WantedPeriodClasses = 11;
    private const sbyte NoClass = -1;

    /// <summary>The table with heights down and periods across; null if the record lacks either.</summary>
    public static Table? Tabulate(SeaRecord record)
    {
        if (HeightAndPeriod.FindIn(record.Variables) is not { } waves)
            return null;
        var height = record.Variables[waves.Height];
        var period = record.Variables[waves.Period];
        if (height.Sample.Count == 0 || period.Sample.Count == 0)
            return null;

        var heightEdges = Plots.RoundEdges(height.Sample.Min, height.Sample.Max, WantedHeightClasses);
        var periodEdges = Plots.RoundEdges(period.Sample.Min, period.Sample.Max, WantedPeriodClasses);
        var counts = CountStates(height, heightEdges, period, periodEdges);
        var heightNames = NameClasses(heightEdges);
        var rows = new object?[heightNames.Length][];
        for (var i = 0; i < rows.Length; i++)
            rows[i] = [heightNames[i], .. counts[i]];

        var caption =
            $"Scatter table: the number of sea states by {height.Label}, down, and {period.Label}, across; "
            + "each class includes its lower end";
        string[] columns = [$"{height.Name} \\ {period.Name}", .. NameClasses(periodEdges)];
        return new Table("scatter", caption, columns, rows);
    }

    /// <summary>The counts by class of height and then of period, of the states that have both.</summary>
    private static int[][] CountStates(Variable height, double[] heightEdges, Variable period, double[] periodEdges)
    {
        var counts = new int[heightEdges.Length - 1][];
        for (var i = 0; i < counts.Length; i++)
            counts[i] = new int[periodEdges.Length - 1];
        var heightClasses = ClassifyRows(height, heightEdges);
        var periodClasses = ClassifyRows(period, periodEdges);
        for (var row = 0; row < heightClasses.Length; row++)
        {
            if (heightClasses[row] != NoClass && periodClasses[row] != NoClass)
                counts[heightClasses[row]][periodClasses[row]]++;
        }
        return counts;
    }

    /// <summary>The class of each row. Taking the values in ascending order spares a search for each.</summary>
    private static sbyte[] ClassifyRows(Variable variable, double[] edges)
    {
        var classes = new sbyte[variable.Data.Length];
        Array.Fill(classes, NoClass);
        var ascending = variable.Sample.Values;
        var rows = variable.RowOrder;
        var lastClass = edges.Length - 2;
        var current = 0;
        for (var i = 0; i < rows.Length; i++)
        {
            while (current < lastClass && ascending[i] >= edges[current + 1])
                current++;
            classes[rows[i]] = checked((sbyte)current);
        }
        return classes;
    }

    private static string[] NameClasses(double[] edges)
    {
        var names = new string[edges.Length - 1];
        for (var i = 0; i < names.Length; i++)
            names[i] = $"{Show.Number(edges[i])} to {Show.Number(edges[i + 1])}";
        return names;
    }
}
