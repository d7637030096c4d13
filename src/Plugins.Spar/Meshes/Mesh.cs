namespace Metocean.Plugins.Spar;

/// <summary>A weighted sum of node values whose size is penalised: the slope of one cell along one covariate, or several equal ones.</summary>
internal sealed record Slope(int[] Nodes, double[] Weights)
{
    public double Of(ReadOnlySpan<double> values)
    {
        var sum = 0.0;
        for (var k = 0; k < Nodes.Length; k++)
            sum += Weights[k] * values[Nodes[k]];
        return sum;
    }
}

/// <summary>Simplices between nodes, on each of which a function is linear.</summary>
internal abstract class Mesh
{
    /// <summary>The place of each node.</summary>
    public abstract double[][] Nodes { get; }

    /// <summary>The corners of a simplex.</summary>
    public abstract int Corners { get; }

    public abstract Slope[] Slopes { get; }

    /// <summary>The corners of the simplex that holds a point, and the point's weight on each.</summary>
    public abstract void Locate(ReadOnlySpan<double> point, Span<int> nodes, Span<double> weights);

    public double At(ReadOnlySpan<double> values, ReadOnlySpan<double> point)
    {
        Span<int> nodes = stackalloc int[Corners];
        Span<double> weights = stackalloc double[Corners];
        Locate(point, nodes, weights);
        var sum = 0.0;
        for (var k = 0; k < nodes.Length; k++)
            sum += weights[k] * values[nodes[k]];
        return sum;
    }

    /// <summary>
    /// Kuhn's triangulation of a cube: the simplex that holds a point climbs the axes in order of its shares, largest first.
    /// Gives that order and the weights of the corners along the climb.
    /// </summary>
    protected static void Kuhn(ReadOnlySpan<double> shares, Span<int> order, Span<double> weights)
    {
        for (var i = 0; i < shares.Length; i++)
        {
            var at = i;
            // Of equal shares the later axis goes first, which keeps a climb on the sphere's mesh within its face.
            for (; at > 0 && shares[order[at - 1]] <= shares[i]; at--)
                order[at] = order[at - 1];
            order[at] = i;
        }
        for (var k = 0; k <= shares.Length; k++)
            weights[k] = (k == 0 ? 1 : shares[order[k - 1]]) - (k == shares.Length ? 0 : shares[order[k]]);
    }
}

/// <summary>The interpolation weights of many points, as a sparse matrix with one row for each.</summary>
internal sealed class Basis
{
    public Basis(Mesh mesh, double[][] columns)
    {
        (Corners, Count) = (mesh.Corners, columns[0].Length);
        (Nodes, Weights) = (new int[Count * Corners], new double[Count * Corners]);
        var point = new double[columns.Length];
        for (var row = 0; row < Count; row++)
        {
            for (var i = 0; i < point.Length; i++)
                point[i] = columns[i][row];
            mesh.Locate(point, Nodes.AsSpan(row * Corners, Corners), Weights.AsSpan(row * Corners, Corners));
        }
    }

    public int Corners { get; }

    public int Count { get; }

    public int[] Nodes { get; }

    public double[] Weights { get; }

    public double At(int row, ReadOnlySpan<double> values)
    {
        var sum = 0.0;
        for (var k = row * Corners; k < (row + 1) * Corners; k++)
            sum += Weights[k] * values[Nodes[k]];
        return sum;
    }
}
