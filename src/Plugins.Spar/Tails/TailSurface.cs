namespace Metocean.Plugins.Spar;

/// <summary>A generalized Pareto tail whose scale σ, and perhaps shape ξ, is linear between nodes.</summary>
/// <param name="Mesh">The nodes.</param>
/// <param name="Values">The scale at each node, and then the shape: one, or one for each node.</param>
internal sealed record TailSurface(Mesh Mesh, double[] Values)
{
    public const string ScaleName = "scale";
    public const string ShapeName = "shape";

    /// <summary>The number of nodes, and so the index of the first shape in <see cref="Values"/>.</summary>
    public int NodeCount => Mesh.Nodes.Length;

    public bool HasVaryingShape => Values.Length > NodeCount + 1;

    /// <summary>What results call each of <see cref="Values"/>.</summary>
    public string[] ParameterNames => NameParameters(NodeCount, HasVaryingShape);

    /// <summary>The names of the scales and then of the shapes, with the nodes numbered from one.</summary>
    public static string[] NameParameters(int nodeCount, bool hasVaryingShape)
    {
        IEnumerable<string> AtEachNode(string name) => Enumerable.Range(1, nodeCount).Select(node => $"{name}.{node}");
        var shapes = hasVaryingShape ? AtEachNode(ShapeName) : [ShapeName];
        return [.. AtEachNode(ScaleName), .. shapes];
    }

    /// <summary>The tail at these covariates.</summary>
    public ParetoTail TailAt(ReadOnlySpan<double> point)
    {
        var scale = Mesh.Interpolate(Values, point);
        var shape = HasVaryingShape ? Mesh.Interpolate(Values.AsSpan(NodeCount), point) : Values[NodeCount];
        return new(scale, shape);
    }

    /// <summary>The tail at a point that has been located on the mesh.</summary>
    public ParetoTail TailAtRow(Basis basis, int row)
    {
        var scale = basis.Interpolate(row, Values);
        var shape = HasVaryingShape ? basis.Interpolate(row, Values.AsSpan(NodeCount)) : Values[NodeCount];
        return new(scale, shape);
    }
}
