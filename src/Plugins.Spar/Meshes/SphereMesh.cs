namespace Metocean.Plugins.Spar;

/// <summary>
/// A mesh of directions in any number of dimensions. Its nodes are the whole vectors whose sizes add up to a given
/// level; each face of that cross-polytope is a simplex, and is triangulated through the running sums of the sizes.
/// </summary>
internal sealed class SphereMesh : Mesh
{
    private const int FinestLevel = 20;

    /// <summary>A vector's key has one digit in this base for each component, from −32 to 31.</summary>
    private const int KeyBase = 64;

    private readonly int dimension;
    private readonly int level;
    private readonly int[][] vectors;
    private readonly Dictionary<long, int> nodeByKey;

    private SphereMesh(int dimension, int level)
    {
        this.dimension = dimension;
        this.level = level;
        vectors = [.. WholeVectors(dimension, level)];
        nodeByKey = vectors.Index().ToDictionary(node => KeyOf(node.Item), node => node.Index);
    }

    public override double[][] Nodes => field ??= Array.ConvertAll(vectors, ToUnitVector);

    public override int Corners => dimension;

    /// <summary>The slopes along the edges between neighbours, per degree.</summary>
    public override Slope[] Slopes =>
        field ??= [
            .. from node in Enumerable.Range(0, vectors.Length)
            from earlier in Enumerable.Range(0, node)
            where AreNeighbours(vectors[node], vectors[earlier])
            select EdgeSlope(node, earlier),
        ];

    /// <summary>The finest mesh with no more nodes than this, or else the coarsest.</summary>
    public static SphereMesh WithAtMost(int dimension, int nodes) => AllWithAtMost(dimension, nodes)[^1];

    /// <summary>The coarsest mesh, and then all finer ones with no more nodes than this.</summary>
    public static SphereMesh[] AllWithAtMost(int dimension, int nodes)
    {
        bool IsWithinBudget(int level) => level == 1 || WholeVectors(dimension, level).Count() <= nodes;
        var levels = Enumerable.Range(1, FinestLevel).TakeWhile(IsWithinBudget);
        return [.. levels.Select(level => new SphereMesh(dimension, level))];
    }

    public override void Locate(ReadOnlySpan<double> point, Span<int> nodes, Span<double> weights)
    {
        Span<int> runningSums = stackalloc int[dimension];
        Span<double> shares = stackalloc double[dimension - 1];
        FindCube(point, runningSums, shares);

        Span<int> order = stackalloc int[dimension - 1];
        FindKuhnSimplex(shares, order, weights);
        nodes[0] = FindNode(runningSums, point);
        for (var step = 0; step < order.Length; step++)
        {
            runningSums[order[step]]++;
            nodes[step + 1] = FindNode(runningSums, point);
        }
    }

    /// <summary>All whole vectors whose sizes add up to <paramref name="level"/>.</summary>
    private static IEnumerable<int[]> WholeVectors(int dimension, int level)
    {
        if (dimension == 0)
        {
            if (level == 0)
                yield return [];
            yield break;
        }
        for (var first = -level; first <= level; first++)
        {
            foreach (var rest in WholeVectors(dimension - 1, level - Math.Abs(first)))
                yield return [first, .. rest];
        }
    }

    private static long KeyOf(ReadOnlySpan<int> vector)
    {
        var key = 0L;
        foreach (var component in vector)
            key = KeyBase * key + component + KeyBase / 2;
        return key;
    }

    private static double[] ToUnitVector(int[] vector) =>
        Directions.ToUnitLength(Array.ConvertAll(vector, component => (double)component));

    /// <summary>Neighbours lie on one face, and differ by one unit that moves between two components.</summary>
    private static bool AreNeighbours(int[] first, int[] second)
    {
        var distance = 0;
        for (var i = 0; i < first.Length; i++)
        {
            if (first[i] * second[i] < 0)
                return false;
            distance += Math.Abs(first[i] - second[i]);
        }
        return distance == 2;
    }

    private Slope EdgeSlope(int from, int to)
    {
        var radians = Math.Acos(Kernels.Dot(Nodes[from], Nodes[to]));
        var weight = 1 / double.RadiansToDegrees(radians);
        return new([from, to], [-weight, weight]);
    }

    /// <summary>Scales the running sums of a point's sizes to the level, and splits them into whole and rest.</summary>
    private void FindCube(ReadOnlySpan<double> point, Span<int> runningSums, Span<double> shares)
    {
        var total = 0.0;
        foreach (var component in point)
            total += Math.Abs(component);

        var running = 0.0;
        for (var i = 0; i < dimension - 1; i++)
        {
            running += Math.Abs(point[i]);
            var scaled = running / total * level;
            runningSums[i] = Math.Min((int)scaled, level - 1);
            shares[i] = scaled - runningSums[i];
        }
        runningSums[^1] = level;
    }

    /// <summary>The node whose sizes have these running sums, and whose signs are those of the point.</summary>
    private int FindNode(ReadOnlySpan<int> runningSums, ReadOnlySpan<double> point)
    {
        Span<int> vector = stackalloc int[dimension];
        var previousSum = 0;
        for (var i = 0; i < dimension; i++)
        {
            var size = runningSums[i] - previousSum;
            vector[i] = point[i] < 0 ? -size : size;
            previousSum = runningSums[i];
        }
        return nodeByKey[KeyOf(vector)];
    }
}
