namespace Metocean.Plugins.Spar;

/// <summary>
/// A weighted sum of node values whose size is penalised: the slope of one cell along one covariate, or several equal
/// ones.
/// </summary>
internal sealed record Slope(int[] Nodes, double[] Weights)
{
    /// <summary>The slope of the function that has these values at the nodes.</summary>
    public double Evaluate(ReadOnlySpan<double> values)
    {
        var sum = 0.0;
        for (var k = 0; k < Nodes.Length; k++)
            sum += Weights[k] * values[Nodes[k]];
        return sum;
    }
}
