namespace Metocean.Plugins.Spar;

/// <summary>
/// The loss of quantile regression, (τ − ½)·r + |r|/2 for a residual r and the quantile τ (Koenker 2005), with its
/// kink rounded. Weak springs between neighbours settle nodes that have few values.
/// </summary>
internal sealed class QuantileLoss(Mesh mesh, Basis basis, double[] responses, double quantile)
{
    private readonly int nodeCount = mesh.Nodes.Length;

    /// <summary>The standard deviation of the responses.</summary>
    public double Spread { get; } = Math.Max(Kernels.StandardDeviation(responses), Floors.AboveZero);

    /// <summary>The loss and its derivatives, with a parabola in place of |r| where that is below a width.</summary>
    public Derivatives Differentiate(double[] atNodes, double width)
    {
        var derivatives = new Derivatives(0, new double[nodeCount], new double[nodeCount * nodeCount]);
        var loss = 0.0;
        for (var row = 0; row < responses.Length; row++)
        {
            var residual = responses[row] - basis.Interpolate(row, atNodes);
            var roundedSign = Math.Clamp(residual / width, -1, 1);
            var roundedSize = roundedSign * (residual - roundedSign * width / 2);
            loss += (quantile - 0.5) * residual + roundedSize / 2;

            var derivative = 0.5 - quantile - roundedSign / 2;
            var curvature = Math.Abs(roundedSign) < 1 ? 0.5 / width : 0;
            AddToNodes(derivatives, basis.NodesOfRow(row), basis.WeightsOfRow(row), derivative, curvature);
        }
        foreach (var slope in mesh.Slopes)
        {
            var rise = slope.Evaluate(atNodes);
            var stiffness = 2 / (Spread * slope.Weights.Sum(weight => weight * weight));
            loss += stiffness * rise * rise / 2;
            AddToNodes(derivatives, slope.Nodes, slope.Weights, stiffness * rise, stiffness);
        }
        return derivatives with { Value = loss };
    }

    /// <summary>The chain rule, for a term that depends on one weighted sum of node values.</summary>
    private void AddToNodes(
        Derivatives sums,
        ReadOnlySpan<int> nodes,
        ReadOnlySpan<double> weights,
        double derivative,
        double curvature
    )
    {
        for (var a = 0; a < nodes.Length; a++)
        {
            sums.Gradient[nodes[a]] += derivative * weights[a];
            if (!(curvature > 0))
                continue;
            for (var b = 0; b < nodes.Length; b++)
                sums.Hessian[nodes[a] * nodeCount + nodes[b]] += curvature * weights[a] * weights[b];
        }
    }
}
