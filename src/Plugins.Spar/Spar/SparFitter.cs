namespace Metocean.Plugins.Spar;

/// <summary>The steps of one SPAR fit: polar coordinates, the threshold, the tail and the angular density.</summary>
/// <param name="options">The settings.</param>
/// <param name="wholeRecord">The record, with all its variables and gaps.</param>
/// <param name="work">The seed and the threads of the cross-validation.</param>
/// <param name="earlier">For a refit, the fit whose kind of margins, meshes and penalties are kept.</param>
internal sealed class SparFitter(SparOptions options, SeaRecord wholeRecord, Work work, FittedSpar? earlier)
{
    /// <summary>A fit needs this many excesses times the square of the number of variables.</summary>
    private const int ExcessesPerSquaredDimension = 25;

    // An automatic mesh has one node for so many excesses, up to a limit for a plane or for more dimensions.
    private const int ExcessesPerThresholdNode = 80;
    private const int MostThresholdNodesInPlane = 48;
    private const int MostThresholdNodes = 150;
    private const int ExcessesPerTailNode = 100;
    private const int MostTailNodesInPlane = 36;
    private const int MostTailNodes = 66;

    /// <summary>The automatic number of the tail's nodes is a multiple of this.</summary>
    private const int TailNodeMultiple = 4;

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

        return from frame in FitFrame()
            let states = frame.ColumnsToPolar(record.Columns)
            let threshold = FitThreshold(states)
            from tail in FitTail(threshold.Exceedances)
            let angles = new AngularDensity(states.Directions, ChooseBandwidth())
            let joint = new SparDistribution(frame, angles, threshold.Surface, tail.Surface, TailShare)
            select (FittedModel)new FittedSpar(options, record, threshold.Exceedances, tail, joint);
    }

    private Fin<PolarFrame> FitFrame()
    {
        var isLaplace = earlier?.Joint.Frame.IsLaplace ?? options.Frame.IsLaplace;
        return PolarFrame.Fit(record.Variables, options.Frame with { IsLaplace = isLaplace });
    }

    /// <summary>The threshold u(θ), which the share ζ of the states in every direction exceed.</summary>
    private ThresholdFit FitThreshold(PolarStates states)
    {
        var start = earlier?.Joint.Threshold;
        var mostNodes = Dimension == 2 ? MostThresholdNodesInPlane : MostThresholdNodes;
        var mesh = start?.Mesh ?? BuildMesh(Math.Min(ExpectedExcesses / ExcessesPerThresholdNode, mostNodes));
        return QuantileSurface.Fit(mesh, states.MeshPoints, states.Radii, options.Quantile, start);
    }

    /// <summary>
    /// As shares of their threshold, excesses are alike in all directions, so one penalty suits the whole circle.
    /// </summary>
    private Fin<PenalisedTail> FitTail(Exceedances above)
    {
        var relative = above.RelativeExcesses();
        if (earlier is not null)
            return earlier.Tail.Refit(above.Covariates, relative, options.Tail);
        var mesh = BuildMesh(options.Nodes ?? ChooseTailNodes());
        return PenalisedTail.Fit(mesh, above.Covariates, relative, NumberStretches(above.Rows), options.Tail, work);
    }

    private int ChooseTailNodes()
    {
        var mostNodes = Dimension == 2 ? MostTailNodesInPlane : MostTailNodes;
        var nodes = Math.Min(ExpectedExcesses / ExcessesPerTailNode, mostNodes);
        return nodes - nodes % TailNodeMultiple;
    }

    /// <summary>The width of the angular kernel, in radians.</summary>
    private double ChooseBandwidth() =>
        options.BandwidthDegrees is { } degrees
            ? double.DegreesToRadians(degrees)
            : BandwidthFactor * Math.Pow(record.Rows, -1.0 / (Dimension + 3));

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
