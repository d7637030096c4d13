namespace Metocean.Plugins.Spar;

/// <summary>The interpolation weights of many points, as a sparse matrix with one row for each.</summary>
internal sealed class Basis
{
    /// <summary>Locates points, given as one column for each coordinate, on a mesh.</summary>
    public Basis(Mesh mesh, double[][] columns)
    {
        Corners = mesh.Corners;
        Rows = columns[0].Length;
        Nodes = new int[Rows * Corners];
        Weights = new double[Rows * Corners];

        var point = new double[columns.Length];
        for (var row = 0; row < Rows; row++)
        {
            for (var i = 0; i < point.Length; i++)
                point[i] = columns[i][row];
            var first = row * Corners;
            mesh.Locate(point, Nodes.AsSpan(first, Corners), Weights.AsSpan(first, Corners));
        }
    }

    /// <summary>The number of entries in a row.</summary>
    public int Corners { get; }

    /// <summary>The number of points.</summary>
    public int Rows { get; }

    /// <summary>The corners of each point's simplex, row after row.</summary>
    public int[] Nodes { get; }

    /// <summary>The weight on each of <see cref="Nodes"/>.</summary>
    public double[] Weights { get; }

    /// <summary>The corners of one point's simplex.</summary>
    public ReadOnlySpan<int> NodesOfRow(int row) => Nodes.AsSpan(row * Corners, Corners);

    /// <summary>One point's weights on those corners.</summary>
    public ReadOnlySpan<double> WeightsOfRow(int row) => Weights.AsSpan(row * Corners, Corners);

    /// <summary>The value at one point of the function that has these values at the nodes.</summary>
    public double Interpolate(int row, ReadOnlySpan<double> values)
    {
        var sum = 0.0;
        for (var k = row * Corners; k < (row + 1) * Corners; k++)
            sum += Weights[k] * values[Nodes[k]];
        return sum;
    }
}
