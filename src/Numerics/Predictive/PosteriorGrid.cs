namespace Metocean.Numerics;

/// <summary>The posterior probabilities of one shape and blend, over consecutive scales of the grid.</summary>
/// <param name="Shape">The shape.</param>
/// <param name="Blend">The blend.</param>
/// <param name="FirstScale">The grid's index of the first scale.</param>
/// <param name="Weights">The probability at each scale.</param>
internal sealed record PosteriorRow(double Shape, Blend Blend, int FirstScale, double[] Weights);

/// <summary>
/// The posterior of a tail on an even grid of shapes and logarithms of the scale. The grid grows from the prior's mean
/// until what lies beyond is negligible, so it has no edge that could cut off an unusual record.
/// </summary>
internal sealed class PosteriorGrid
{
    /// <summary>Nodes whose log posterior lies this far below the highest are left out.</summary>
    private const double NegligibleDrop = 16;

    /// <summary>Scales further than this factor's logarithm from the mean excess are never tried.</summary>
    private const double FarthestLogScale = 12;

    private readonly TailPrior prior;
    private readonly Blend[] blends;
    private readonly ExcessLikelihood likelihood;
    private readonly double meanExcess;
    private readonly double highestExcess;
    private readonly double shapeStep;
    private readonly List<ScannedShape> scanned = [];
    private double highest = double.NegativeInfinity;

    /// <summary>
    /// Integrates the posterior of ascending excesses, of which a year brings so many; see <see cref="Resolution"/>.
    /// </summary>
    public PosteriorGrid(
        ReadOnlySpan<double> excesses,
        double excessesPerYear,
        TailPrior prior,
        double step,
        double groupShare
    )
    {
        this.prior = prior;
        blends = prior.ListBlends(excessesPerYear);
        likelihood = new(excesses, blends, groupShare);
        meanExcess = Kernels.Mean(excesses);
        highestExcess = excesses[^1];

        // Near a shape of zero, one excess carries the information 1 about the log scale and 2 about the shape. A
        // bounded tail carries more, hence the margin.
        LogScaleStep = 0.8 * step / Math.Sqrt(excesses.Length);
        var priorInformation = 1 / (prior.ShapeDeviation * prior.ShapeDeviation);
        shapeStep = step / Math.Sqrt(priorInformation + 2 * excesses.Length);

        var middle = ScanShape(prior.ShapeMean, startScale: 0);
        ScanShapesFrom(middle, direction: 1);
        ScanShapesFrom(middle, direction: -1);
        Rows = Normalise();
    }

    /// <summary>The probabilities, which add to one.</summary>
    public IReadOnlyList<PosteriorRow> Rows { get; }

    /// <summary>For each row, the probability below each of its scales, and then that of all.</summary>
    public double[][] WeightsBelow => field ??= [.. Rows.Select(SumWeights)];

    /// <summary>The number of shapes and scales that were evaluated.</summary>
    public int NodeCount => scanned.Sum(shape => shape.Nodes.Length);

    /// <summary>The spacing of the scales' logarithms.</summary>
    public double LogScaleStep { get; }

    /// <summary>The scale with an index.</summary>
    public double ScaleAt(int index) => meanExcess * Math.Exp(index * LogScaleStep);

    /// <summary>The index, with its fraction, of a scale.</summary>
    public double IndexOfScale(double scale) => Math.Log(scale / meanExcess) / LogScaleStep;

    private static double[] SumWeights(PosteriorRow row)
    {
        var below = new double[row.Weights.Length + 1];
        for (var i = 0; i < row.Weights.Length; i++)
            below[i + 1] = below[i] + row.Weights[i];
        return below;
    }

    /// <summary>True once a walk has passed its best and fallen to nothing.</summary>
    private bool HasDiedAway(double value, double previous) => value < highest - NegligibleDrop && value < previous;

    private void ScanShapesFrom(ScannedShape start, int direction)
    {
        var previous = start;
        for (var steps = 1; ; steps++)
        {
            var shape = start.Shape + direction * steps * shapeStep;
            if (shape is < ParetoTail.LowestShape or > ParetoTail.HighestShape)
                return;
            var next = ScanShape(shape, previous.BestScale);
            if (HasDiedAway(next.Best, previous.Best))
                return;
            previous = next;
        }
    }

    /// <summary>Evaluates one shape at the scales on both sides of a start.</summary>
    private ScannedShape ScanShape(double shape, int startScale)
    {
        // The walk starts where the tail's end, scale/−shape, lies above every excess.
        if (shape < 0)
            startScale = Math.Max(startScale, (int)Math.Floor(IndexOfScale(-shape * highestExcess)) + 1);
        var start = EvaluateNode(shape, startScale);
        var above = WalkScales(shape, startScale, start.Best, direction: 1);
        var below = WalkScales(shape, startScale, start.Best, direction: -1);
        below.Reverse();
        ScannedShape result = new(shape, startScale - below.Count, [.. below, start, .. above]);
        scanned.Add(result);
        return result;
    }

    private List<Node> WalkScales(double shape, int startScale, double atStart, int direction)
    {
        List<Node> nodes = [];
        var previous = atStart;
        for (var scale = startScale + direction; Math.Abs(scale) * LogScaleStep < FarthestLogScale; scale += direction)
        {
            var node = EvaluateNode(shape, scale);
            if (HasDiedAway(node.Best, previous))
                break;
            nodes.Add(node);
            previous = node.Best;
        }
        return nodes;
    }

    private Node EvaluateNode(double shape, int scale)
    {
        var values = likelihood.Evaluate(new ParetoTail(ScaleAt(scale), shape));
        var logPrior = prior.LogDensityOfShape(shape);
        var best = double.NegativeInfinity;
        for (var i = 0; i < values.Length; i++)
        {
            values[i] += logPrior;
            if (values[i] > best)
                best = values[i];
        }
        highest = Math.Max(highest, best);
        return new(values, best);
    }

    private List<PosteriorRow> Normalise()
    {
        List<PosteriorRow> rows = [];
        var total = 0.0;
        foreach (var shape in scanned)
        {
            for (var blend = 0; blend < blends.Length; blend++)
            {
                var weights = new double[shape.Nodes.Length];
                var sum = 0.0;
                for (var scale = 0; scale < weights.Length; scale++)
                {
                    weights[scale] = Math.Exp(shape.Nodes[scale].ByBlend[blend] - highest);
                    sum += weights[scale];
                }
                if (sum < Math.Exp(-NegligibleDrop))
                    continue;
                rows.Add(new(shape.Shape, blends[blend], shape.FirstScale, weights));
                total += sum;
            }
        }
        foreach (var row in rows)
        {
            for (var i = 0; i < row.Weights.Length; i++)
                row.Weights[i] /= total;
        }
        return rows;
    }

    /// <summary>The log posterior of each blend at one shape and scale, less a constant, and the highest.</summary>
    private sealed record Node(double[] ByBlend, double Best);

    /// <summary>One shape's nodes at consecutive scales.</summary>
    private sealed record ScannedShape(double Shape, int FirstScale, Node[] Nodes)
    {
        public double Best { get; } = Nodes.Max(node => node.Best);

        public int BestScale => FirstScale + Array.FindIndex(Nodes, node => node.Best == Best);
    }
}
