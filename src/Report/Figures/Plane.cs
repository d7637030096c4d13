namespace Metocean.Report;

/// <summary>Two variables of a record, by their indices, as the axes of a figure.</summary>
internal sealed record Plane(SeaRecord Record, int XIndex, int YIndex)
{
    private const double RangesBeyondPeriods = 1;
    private const double RangesBeyondOthers = 2;

    /// <summary>The variable along the horizontal axis.</summary>
    public Variable X => Record.Variables[XIndex];

    /// <summary>The variable along the vertical axis.</summary>
    public Variable Y => Record.Variables[YIndex];

    /// <summary>The plane of two variables, the way round that <see cref="Plots.OrientAxes"/> chooses.</summary>
    public static Plane OfVariables(SeaRecord record, int first = 0, int second = 1)
    {
        var (x, y) = Plots.OrientAxes(record.Variables, first, second);
        return new Plane(record, x, y);
    }

    /// <summary>The plane of each pair of the record's variables.</summary>
    public static IEnumerable<Plane> OfEveryPair(SeaRecord record) =>
        Plots.AxisPairs(record.Variables).Select(pair => new Plane(record, pair.X, pair.Y));

    /// <summary>Every state of the record, as a density.</summary>
    public Layer ObservedCloud() => new(Mark.Cloud, "observed (darker is denser)", X.Data, Y.Data) { IsFaint = true };

    /// <summary>Some rows of this record, or of another with the same variables, as markers.</summary>
    public Layer MarkRows(SeaRecord source, int[] rows, Mark mark, string label, int colour)
    {
        var xs = Kernels.PickRows(source.Variables[XIndex].Data, rows);
        var ys = Kernels.PickRows(source.Variables[YIndex].Data, rows);
        return new Layer(mark, label, xs, ys) { Colour = colour };
    }

    /// <summary>Closed lines through states, seen in this plane.</summary>
    public Layer ClosedLines(string label, IReadOnlyList<IReadOnlyList<double[]>> rings, int colour) =>
        Plots.Rings(Mark.Line, label, rings, (XIndex, YIndex), colour);

    /// <summary>
    /// A figure with the two variables as its axes, which no curve far beyond the record may stretch.
    /// </summary>
    public Figure CreateFigure(string name, string caption, IReadOnlyList<Layer> layers)
    {
        var figure = new Figure(name, caption, Plots.AxisFor(X), Plots.AxisFor(Y), layers);
        figure = Framing.ConfineAcross(figure, X, X.Sample.Min - ReachOf(X), X.Sample.Max + ReachOf(X));
        return Framing.ConfineUpwards(figure, Y, Y.Sample.Min - ReachOf(Y), Y.Sample.Max + ReachOf(Y));
    }

    /// <summary>How far beyond the record a curve may go. A sound wave height goes far beyond a short record.</summary>
    private static double ReachOf(Variable variable)
    {
        var ranges = variable.Quantity.IsPeriod() ? RangesBeyondPeriods : RangesBeyondOthers;
        return ranges * (variable.Sample.Max - variable.Sample.Min);
    }
}
