namespace Metocean.Plugins.Spar;

/// <summary>
/// A mesh of directions in any number of dimensions. Its nodes are the whole vectors whose sizes add up to a given level; each
/// face of that cross-polytope is a simplex, and is triangulated through the running sums of the sizes.
/// </summary>
internal sealed class SphereMesh : Mesh
{
    private readonly int dimension,
        level;
    private readonly int[][] vectors;
    private readonly Dictionary<long, int> index;

    public SphereMesh(int dimension, int level)
    {
        (this.dimension, this.level) = (dimension, level);
        vectors = [.. Vectors(dimension, level)];
        index = vectors.Index().ToDictionary(each => Key(each.Item), each => each.Index);
    }

    public override double[][] Nodes =>
        field ??= [.. vectors.Select(vector => Directions.Unit([.. vector.Select(k => (double)k)]))];

    public override int Corners => dimension;

    /// <summary>The slopes along the edges between neighbours, per degree.</summary>
    public override Slope[] Slopes =>
        field ??= [
            .. from a in Enumerable.Range(0, vectors.Length)
            from b in Enumerable.Range(0, a)
            where
                vectors[a].Select((k, i) => Math.Abs(k - vectors[b][i])).Sum() == 2
                && vectors[a].Select((k, i) => k * vectors[b][i]).Min() >= 0
            let weight = 1 / double.RadiansToDegrees(Math.Acos(Kernels.Dot(Nodes[a], Nodes[b])))
            select new Slope([a, b], [-weight, weight]),
        ];

    /// <summary>The finest mesh with no more nodes than this, or else the coarsest.</summary>
    public static SphereMesh WithAtMost(int dimension, int nodes) =>
        new(
            dimension,
            Enumerable.Range(1, 20).TakeWhile(level => Vectors(dimension, level).Count() <= nodes).LastOrDefault(1)
        );

    public override void Locate(ReadOnlySpan<double> point, Span<int> nodes, Span<double> weights)
    {
        Span<double> shares = stackalloc double[dimension - 1];
        Span<int> sums = stackalloc int[dimension],
            order = stackalloc int[dimension - 1],
            vector = stackalloc int[dimension];
        double total = 0,
            running = 0;
        foreach (var x in point)
            total += Math.Abs(x);
        for (var i = 0; i < dimension - 1; i++)
        {
            running += Math.Abs(point[i]);
            sums[i] = Math.Min((int)(running / total * level), level - 1);
            shares[i] = running / total * level - sums[i];
        }
        sums[^1] = level;
        Kuhn(shares, order, weights);
        for (var corner = 0; corner < dimension; corner++)
        {
            if (corner > 0)
                sums[order[corner - 1]]++;
            for (var i = 0; i < dimension; i++)
                vector[i] = (sums[i] - (i == 0 ? 0 : sums[i - 1])) * (point[i] < 0 ? -1 : 1);
            nodes[corner] = index[Key(vector)];
        }
    }

    private static long Key(ReadOnlySpan<int> vector)
    {
        var key = 0L;
        foreach (var k in vector)
            key = 64 * key + k + 32;
        return key;
    }

    private static IEnumerable<int[]> Vectors(int dimension, int level) =>
        dimension == 0
            ? level == 0
                ?
                [
                    [],
                ]
                : []
            : Enumerable
                .Range(-level, 2 * level + 1)
                .SelectMany(first =>
                    Vectors(dimension - 1, level - Math.Abs(first)).Select(rest => (int[])[first, .. rest])
                );
}
