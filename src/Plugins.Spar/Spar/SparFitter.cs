namespace Metocean.Plugins.Spar;

/// <summary>The steps of one SPAR fit: polar coordinates, the threshold, the tail and the angular density.</summary>
/// <param name="options">The settings.</param>
/// <param name="wholeRecord">The record, with all its variables and gaps.</param>
/// <param name="storms">The storms behind each predictive margin; none for a best fit.</param>
/// <param name="work">The seed and the threads of the cross-validation.</param>
/// <param name="earlier">For a refit, the fit whose kind of margins, axes, meshes and penalties are kept.</param>
internal sealed class SparFitter(
    SparOptions options,
    SeaRecord wholeRecord,
    MarginStorms[] storms,
    Work work,
    FittedSpar? earlier
)
{
    /// <summary>A fit needs this many excesses times the square of the number of variables.</summary>
    private const int ExcessesPerSquaredDimension = 25;

    // An automatic mesh has one node for so many excesses, up to a limit. In a plane:
    private const int ExcessesPerThresholdNodeInPlane = 80;
    private const int MostThresholdNodesInPlane = 48;
    private const int ExcessesPerTailNodeInPlane = 100;
    private const int MostTailNodesInPlane = 36;

    // And on a sphere, where cross-validation smooths both the threshold and the tail:
    private const int ExcessesPerNode = 20;
    private const int MostThresholdNodes = 200;
    private const int MostTailNodes = 64;

    /// <summary>Only with a multiple of so many nodes is the circle's mesh the same for swapped variables.</summary>
    private const int NodeMultipleInPlane = 4;

    /// <summary>For n states of d variables, the automatic bandwidth is this times n^(−1/(d + 3)) radians.</summary>
    private const double BandwidthFactor = 0.4;

    /// <summary>
    /// Cross-validation holds out two weeks at a time, since an hour is all too well predicted by its neighbours.
    /// </summary>
    private const int StretchHours = 14 * 24;

    /// <summary>In a short record the stretches are shortened, so that there are this many.</summary>
    private const int FewestStretches = 50;

    private readonly SeaRecord record = wholeRecord.Complete(options.Variables);

    private int Dimension => record.Variables.Count;

    private double TailShare => 1 - options.Quantile;

    private int ExpectedExcesses => (int)(record.Rows * TailShare);

    /// <summary>Fits the model to the states that have all the variables.</summary>
    public Fin<FittedModel> Fit()
    {
        var needed = ExcessesPerSquaredDimension * Dimension * Dimension;
        if (ExpectedExcesses < needed)
        {
            return Problem.Analysis(
                "too-few-values",
                $"only about {ExpectedExcesses} states would lie beyond the threshold, "
                    + $"but {Dimension} variables need {needed}.",
                "Use a longer record, or a lower threshold."
            );
        }

        var isLaplace = earlier?.Joint.Frame.Scale.HasMargins ?? options.Frame.IsLaplace;
        return from scale in CommonScale.Fit(record.Variables, options.Frame with { IsLaplace = isLaplace }, storms)
            let scores = scale.ScoreObserved(record.Variables)
            from frame in PolarFrame.Fit(scale, scores, options.Frame, earlier?.Joint.Frame.Axes)
            from fitted in FitInFrame(frame, scores)
            select fitted;
    }

    /// <summary>Gives each variable its fitted margin, whatever the radial tail makes of its scores.</summary>
    private static SparDistribution KeepMargins(SparDistribution joint, double[][] scores, Exceedances beyond)
    {
        if (!joint.Frame.Scale.HasMargins)
            return joint;
        var ofTail = new TailIntegral(joint);
        var rows = scores[0].Length;
        var bodyRows = Kernels.IndicesWhere(rows, row => !beyond.IncludesRow(row));

        ScoreMargin Correct(ScoreMargin margin, int variable)
        {
            var body = Sample.FromValues(Kernels.PickRows(scores[variable], bodyRows));
            double ShareBeyond(int sign, double laplace)
            {
                var limit = margin.LaplaceToScore(laplace);
                var inBody = sign > 0 ? body.Count - body.CountUpTo(limit) : body.CountUpTo(limit);
                return (double)inBody / rows + ofTail.ShareBeyond(variable, sign, limit);
            }

            var correction = ScoreCorrection.Tabulate(score => ShareBeyond(1, score), score => ShareBeyond(-1, score));
            return margin with { Correction = correction };
        }

        return joint.WithScale(joint.Frame.Scale.WithMargins(Correct));
    }

    private Fin<FittedModel> FitInFrame(PolarFrame frame, double[][] scores)
    {
        var states = frame.ScoresToPolar(scores);
        var (threshold, beyond) = FitThreshold(states);
        var angles = FitAngles(states, beyond);
        return from tail in FitTail(beyond, frame)
            let ofScores = new SparDistribution(frame, angles, threshold, tail.Surface, TailShare)
            let joint = KeepMargins(ofScores, scores, beyond)
            select (FittedModel)new FittedSpar(options, record, storms, beyond, tail, joint);
    }

    /// <summary>The threshold u(θ), which the share ζ of the states in every direction exceed.</summary>
    private ThresholdFit FitThreshold(PolarStates states)
    {
        var start = earlier?.Joint.Threshold;
        var mesh = start?.Mesh ?? ChooseThresholdMesh(states);
        return QuantileSurface.Fit(mesh, states.MeshPoints, states.Radii, options.Quantile, start);
    }

    private Mesh ChooseThresholdMesh(PolarStates states)
    {
        if (Dimension == 2)
            return BuildMesh(ChooseNodes(ExcessesPerThresholdNodeInPlane, MostThresholdNodesInPlane));
        var meshes = SphereMesh.AllWithAtMost(Dimension, ChooseNodes(ExcessesPerNode, MostThresholdNodes));
        var stretches = NumberStretches([.. Enumerable.Range(0, record.Rows)]);
        return ThresholdMesh.Choose(meshes, states, stretches, options.Quantile, work);
    }

    /// <summary>
    /// In a plane, all states give the density of the angle. A sphere's mesh is too coarse to leave the same share
    /// beyond the threshold in every direction, so there only the states beyond it count.
    /// </summary>
    private AngularDensity FitAngles(PolarStates states, Exceedances beyond)
    {
        var directions = Dimension == 2 ? states.Directions : beyond.Covariates;
        return new(directions, ChooseBandwidth(directions[0].Length));
    }

    /// <summary>
    /// As shares of their threshold, excesses are alike in all directions, so one penalty suits the whole circle.
    /// </summary>
    private Fin<PenalisedTail> FitTail(Exceedances above, PolarFrame frame)
    {
        var relative = RadialTail.RelativeExcesses(above, isSquared: frame.Scale.IsNormal);
        if (earlier is not null)
            return earlier.Tail.Refit(above.Covariates, relative, options.Tail);
        var mesh = BuildMesh(options.Nodes ?? ChooseTailNodes());
        return PenalisedTail.Fit(mesh, above.Covariates, relative, NumberStretches(above.Rows), options.Tail, work);
    }

    private int ChooseTailNodes() =>
        Dimension == 2
            ? ChooseNodes(ExcessesPerTailNodeInPlane, MostTailNodesInPlane)
            : ChooseNodes(ExcessesPerNode, MostTailNodes);

    private int ChooseNodes(int excessesPerNode, int mostNodes)
    {
        var nodes = Math.Min(ExpectedExcesses / excessesPerNode, mostNodes);
        return Dimension == 2 ? nodes - nodes % NodeMultipleInPlane : nodes;
    }

    /// <summary>The width of the angular kernel, in radians.</summary>
    private double ChooseBandwidth(int stateCount) =>
        options.BandwidthDegrees is { } degrees
            ? double.DegreesToRadians(degrees)
            : BandwidthFactor * Math.Pow(stateCount, -1.0 / (Dimension + 3));

    /// <summary>
    /// So many even angles in a plane; in more dimensions, a mesh of the sphere with at most so many.
    /// </summary>
    private Mesh BuildMesh(int nodes)
    {
        if (Dimension > 2)
            return SphereMesh.WithAtMost(Dimension, nodes);
        var angles = GridAxis.EvenNodesAround(Degrees.FullCircle, Math.Max(SparOptions.FewestNodes, nodes));
        return new GridMesh([new GridAxis(angles, Degrees.FullCircle)]);
    }

    /// <summary>The stretch of the record in which each row lies. In a list of events, each is its own.</summary>
    private int[] NumberStretches(int[] rows)
    {
        if (record.HasGivenLength)
            return rows;
        var wantedLength = (int)(StretchHours / record.StepHours);
        var length = Math.Max(1, Math.Min(wantedLength, record.Rows / FewestStretches));
        return Array.ConvertAll(rows, row => row / length);
    }
}
