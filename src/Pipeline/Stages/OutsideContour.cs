namespace Metocean.Pipeline;

/// <summary>What lies outside a contour: which observed states, and how much of a model's probability.</summary>
internal static class OutsideContour
{
    /// <summary>
    /// Inside or outside says nothing of where between two nodes the curve lies, so the nodes are close.
    /// </summary>
    private const double NodeSpacing = 0.04;

    /// <summary>The rows whose state lies outside, given a column for each variable of the contour.</summary>
    public static int[] FindRows(Contour contour, double[][] columns)
    {
        if (columns.Length == 2 || contour.Depth is not { } depth)
            return Polygons.RowsOutside(contour.Parts, columns[0], columns[1]);

        var state = new double[columns.Length];
        bool IsOutside(int row)
        {
            for (var i = 0; i < state.Length; i++)
                state[i] = columns[i][row];
            // A state whose depth is NaN is outside too.
            return !(depth(state) >= 0);
        }
        return Kernels.IndicesWhere(columns[0].Length, IsOutside);
    }

    /// <summary>A model's probability of a state outside, integrated along rays.</summary>
    /// <param name="contour">The contour.</param>
    /// <param name="joint">The model.</param>
    /// <param name="probability">The probability that the contour was drawn for, which the rays must resolve.</param>
    public static double IntegrateProbability(Contour contour, JointDistribution joint, double probability)
    {
        var rays = new Rays(joint, probability, isDraft: joint.Dimension > 2, spacing: NodeSpacing);
        double[][] nodes = [.. Enumerable.Range(0, joint.Dimension).Select(i => rays.Tabulate(state => state[i]))];

        // A function that is below zero at just the nodes outside.
        var indicator = new double[nodes[0].Length];
        Array.Fill(indicator, double.PositiveInfinity);
        foreach (var node in FindRows(contour, nodes))
            indicator[node] = double.NegativeInfinity;
        return rays.ProbabilityBelow(indicator, 0);
    }
}
