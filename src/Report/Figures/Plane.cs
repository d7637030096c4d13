namespace Metocean.Report;

/// <summary>Two variables of a record, by their indices, as the axes of a figure.</summary>
internal sealed record Plane(SeaRecord Record, int XIndex, int YIndex)
{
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
    public Layer ObservedCloud() => new(Mark.Cloud, "observed (darker is denser)", X.Data, Y.Data);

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

    /// <summary>A figure with the two variables as its axes.</summary>
    public Figure CreateFigure(string name, string caption, IReadOnlyList<Layer> layers) =>
        new(name, caption, new Axis(X.Title), new Axis(Y.Title), layers);
}
