namespace Metocean.Pipeline;

/// <summary>The rows of a record, sorted into bins, sectors or months.</summary>
/// <param name="Heading">What is classed, with its unit.</param>
/// <param name="Names">The name of each class.</param>
/// <param name="OfRow">The class of each row, or <see cref="Unknown"/>.</param>
internal sealed record Classes(string Heading, IReadOnlyList<string> Names, int[] OfRow)
{
    /// <summary>The class of a row whose value is missing.</summary>
    public const int Unknown = -1;

    /// <summary>Enough digits to tell any two edges apart, but not those of binary rounding.</summary>
    private const int EdgeDigits = 10;

    /// <summary>The relative error of a number that was stored in single precision.</summary>
    private const double StorageError = 1.2e-7;

    /// <summary>The number of classes.</summary>
    public int Count => Names.Count;

    /// <summary>The rising edges of bins, one more than there are bins; none for sectors and months.</summary>
    public double[] Edges { get; init; } = [];

    /// <summary>True if the classes were laid out to span the values, so that nobody asked for an empty one.</summary>
    public bool SpansValues { get; init; }

    /// <summary>One class that holds every row.</summary>
    public static Classes ForWhole(SeaRecord record) => new("", ["all"], new int[record.Rows]);

    /// <summary>Bins that include their lower edge. The edges must span the values, and may end at infinity.</summary>
    public static Classes FromEdges(Variable variable, double[] edges)
    {
        int FindBin(double value) => double.IsNaN(value) ? Unknown : Kernels.CountUpTo(edges, Lift(value)) - 1;
        string[] names = [.. edges.Zip(edges.Skip(1), NameBin)];
        return new(variable.Label, names, Array.ConvertAll(variable.Data, FindBin)) { Edges = edges };
    }

    /// <summary>Equal sectors, clockwise from the one about <paramref name="firstCentre"/>. All in degrees.</summary>
    public static Classes FromSectors(string name, double[] degrees, int count, double firstCentre)
    {
        var width = Circle.Degrees / count;
        var start = firstCentre - width / 2;
        int FindSector(double angle)
        {
            if (double.IsNaN(angle))
                return Unknown;
            var fromStart = Kernels.WrapToPeriod(Lift(angle) - start, Circle.Degrees);
            return Math.Min(count - 1, (int)(fromStart / width));
        }

        double EdgeAt(int index) => Math.Round(Kernels.WrapToPeriod(start + index * width, Circle.Degrees), 2);
        string[] names = [.. Enumerable.Range(0, count).Select(sector => NameBin(EdgeAt(sector), EdgeAt(sector + 1)))];
        return new($"{name} (deg)", names, Array.ConvertAll(degrees, FindSector));
    }

    /// <summary>
    /// Raises a value by its storage error: a 0.7 that was stored as 0.69999999 is on the edge at 0.7.
    /// </summary>
    public static double Lift(double value) => value + StorageError * Math.Abs(value);

    /// <summary>A bin as tables name it.</summary>
    public static string NameBin(double lower, double upper)
    {
        if (double.IsNegativeInfinity(lower))
            return $"below {Show.Number(upper, EdgeDigits)}";
        if (double.IsPositiveInfinity(upper))
            return $"from {Show.Number(lower, EdgeDigits)}";
        return $"{Show.Number(lower, EdgeDigits)} to {Show.Number(upper, EdgeDigits)}";
    }

    /// <summary>Those of some rows that fall in each class. All of them must have a class.</summary>
    public int[][] Split(int[] rows)
    {
        var byClass = Array.ConvertAll(CountRows(rows), count => new int[count]);
        var filled = new int[Count];
        foreach (var row in rows)
        {
            var own = OfRow[row];
            byClass[own][filled[own]] = row;
            filled[own]++;
        }
        return byClass;
    }

    /// <summary>How many of some rows fall in each class. All of them must have a class.</summary>
    public int[] CountRows(int[] rows)
    {
        var counts = new int[Count];
        foreach (var row in rows)
            counts[OfRow[row]]++;
        return counts;
    }
}
