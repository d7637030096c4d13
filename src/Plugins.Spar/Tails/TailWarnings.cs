namespace Metocean.Plugins.Spar;

/// <summary>The doubts that a fitted tail can raise.</summary>
internal static class TailWarnings
{
    /// <summary>A scale below this multiple of its lower bound is on it.</summary>
    private const double ScaleOnBound = 1.01;

    /// <summary>A shape within this of a bound is on it.</summary>
    private const double ShapeOnBound = 1e-4;

    private const int MostParametersListed = 5;
    private const int MostNodesListed = 10;

    /// <summary>Warns of a search that did not converge, of parameters on a bound, and of nodes without data.</summary>
    public static Notice[] FindDoubts(TailProblem problem, TailSolution solution, Penalty penalty) =>
        [
            .. Estimation.ConvergenceWarnings(new([], 0, solution.Converged)),
            .. WarnOfBounds(problem.Box, solution.Surface),
            .. WarnOfEmptyNodes(problem.Basis, solution.Surface.NodeCount, penalty),
        ];

    private static Notice[] WarnOfBounds(SearchBox box, TailSurface surface)
    {
        var values = surface.Values;
        bool IsScale(int j) => j < surface.NodeCount;
        bool IsLowest(int j) => values[j] < (IsScale(j) ? ScaleOnBound * box.Lower[j] : box.Lower[j] + ShapeOnBound);
        bool IsHighestShape(int j) => !IsScale(j) && values[j] > box.Upper[j] - ShapeOnBound;

        var onBound = Kernels.IndicesWhere(values.Length, j => !box.IsFixed(j) && (IsLowest(j) || IsHighestShape(j)));
        if (onBound.Length == 0)
            return [];
        var meaning = onBound.Any(IsHighestShape)
            ? "The data asks for a heavier tail than shape-bounds allows, so long return values may be too low. "
                + "Raise its upper end, as in shape-bounds: [-0.5, 0.5]."
            : "The tail ends sharply there.";
        return [new("on-bound", $"{ListParameters(surface, onBound)} ended on a bound. {meaning}")];
    }

    /// <summary>The first few of these parameters with their values, and the number of the others.</summary>
    private static string ListParameters(TailSurface surface, int[] parameters)
    {
        var names = surface.ParameterNames;
        string Describe(int j) => $"{names[j]} ({Show.Number(Math.Round(surface.Values[j], 3))})";
        var listed = Show.List(parameters.Take(MostParametersListed).Select(Describe));
        var unlisted = parameters.Length - MostParametersListed;
        return unlisted > 0 ? $"{listed} and {unlisted} more" : listed;
    }

    /// <summary>A node is empty if the weights of all excesses on it add up to less than one.</summary>
    private static Notice[] WarnOfEmptyNodes(Basis basis, int nodeCount, Penalty penalty)
    {
        if (penalty.Scale != 0)
            return [];
        var support = new double[nodeCount];
        for (var k = 0; k < basis.Nodes.Length; k++)
            support[basis.Nodes[k]] += basis.Weights[k];
        var empty = Kernels.IndicesWhere(nodeCount, node => support[node] < 1);
        if (empty.Length == 0)
            return [];

        var numbers = Show.List(empty.Take(MostNodesListed).Select(node => $"{node + 1}"));
        var message =
            $"hardly any excess lies near the nodes {numbers}, so without a penalty their values mean nothing. "
            + "Move them, or set penalty: auto.";
        return [new("empty-node", message)];
    }
}
