namespace Metocean.Plugins.Spar;

/// <summary>Simplices (segments, triangles and so on) between nodes, on each of which a function is linear.</summary>
internal abstract class Mesh
{
    /// <summary>The place of each node.</summary>
    public abstract double[][] Nodes { get; }

    /// <summary>The number of corners of a simplex.</summary>
    public abstract int Corners { get; }

    /// <summary>The slopes whose absolute values add up to the roughness of a function.</summary>
    public abstract Slope[] Slopes { get; }

    /// <summary>Gives the corners of the simplex that holds a point, and the point's weight on each.</summary>
    public abstract void Locate(ReadOnlySpan<double> point, Span<int> nodes, Span<double> weights);

    /// <summary>The value at a point of the function that has these values at the nodes.</summary>
    public double Interpolate(ReadOnlySpan<double> values, ReadOnlySpan<double> point)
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
    /// Kuhn's triangulation of a cube: the simplex that holds a point climbs the axes in order of its shares, largest
    /// first.
    /// </summary>
    /// <param name="shares">How far the point lies along each axis of the cube, from 0 to 1.</param>
    /// <param name="order">Receives the axes in the order of the climb.</param>
    /// <param name="weights">Receives the weights of the corners along the climb.</param>
    protected static void FindKuhnSimplex(ReadOnlySpan<double> shares, Span<int> order, Span<double> weights)
    {
        // An insertion sort. Of equal shares the later axis goes first, which keeps a climb on the sphere's mesh
        // within its face.
        for (var axis = 0; axis < shares.Length; axis++)
        {
            var place = axis;
            while (place > 0 && shares[order[place - 1]] <= shares[axis])
            {
                order[place] = order[place - 1];
                place--;
            }
            order[place] = axis;
        }

        var previousShare = 1.0;
        for (var corner = 0; corner < shares.Length; corner++)
        {
            var share = shares[order[corner]];
            weights[corner] = previousShare - share;
            previousShare = share;
        }
        weights[shares.Length] = previousShare;
    }
}
