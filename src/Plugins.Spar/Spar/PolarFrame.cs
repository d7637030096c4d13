namespace Metocean.Plugins.Spar;

/// <summary>The states of a record in polar coordinates.</summary>
/// <param name="Radii">The radius of each.</param>
/// <param name="Directions">Their unit vectors, as one column for each variable.</param>
/// <param name="MeshPoints">Their directions as a mesh takes them: in a plane, one column of angles.</param>
internal sealed record PolarStates(double[] Radii, double[][] Directions, double[][] MeshPoints)
{
    /// <summary>Only the states in these rows.</summary>
    public PolarStates PickRows(int[] rows)
    {
        double[] Pick(double[] column) => Kernels.PickRows(column, rows);
        return new(Pick(Radii), Array.ConvertAll(Directions, Pick), Array.ConvertAll(MeshPoints, Pick));
    }
}

/// <summary>
/// The way between states and polar coordinates: each variable to a common scale, then about an origin, with a norm.
/// Beyond two variables the cloud is first made round, since no mesh of the sphere is fine enough to follow its ridge.
/// </summary>
/// <param name="scale">The scores of the variables, and their origin.</param>
/// <param name="axes">The coordinates in which directions and radii are taken.</param>
/// <param name="isL1">True if the radius is the sum of the sizes, and false if it is the Euclidean length.</param>
internal sealed class PolarFrame(CommonScale scale, PrincipalAxes axes, bool isL1)
{
    /// <summary>A state at the origin has no direction, so it is moved this far along the first axis.</summary>
    private const double OffOrigin = 1e-12;

    public CommonScale Scale => scale;

    public PrincipalAxes Axes => axes;

    public IReadOnlyList<double> Origin => scale.Origin;

    public int Dimension => scale.Origin.Count;

    /// <summary>Fits the axes to the scores of a record, unless an earlier fit's are to be kept.</summary>
    public static Fin<PolarFrame> Fit(CommonScale scale, double[][] scores, PolarOptions options, PrincipalAxes? kept)
    {
        var isPlane = scores.Length == 2;
        var axes = kept ?? (isPlane ? PrincipalAxes.Unturned(2) : PrincipalAxes.Fit(scores));
        if (axes is not null)
            return new PolarFrame(scale, axes, options.IsL1 ?? (isPlane && scale.HasMargins));
        return Problem.Analysis(
            "dependent-variables",
            "one of the variables follows from the others, so the states have no spread in some direction.",
            "Leave it out, and compute it as a response."
        );
    }

    /// <summary>The same frame on another scale.</summary>
    public PolarFrame WithScale(CommonScale other) => new(other, axes, isL1);

    /// <summary>
    /// What a mesh takes for a direction: in a plane its angle in degrees, from the first variable towards the second.
    /// </summary>
    public static ReadOnlySpan<double> ToMeshPoint(ReadOnlySpan<double> direction, Span<double> buffer)
    {
        if (direction.Length > 2)
            return direction;
        var degrees = Degrees.HalfCircle * double.Atan2Pi(direction[1], direction[0]);
        buffer[0] = Kernels.WrapToPeriod(degrees, Degrees.FullCircle);
        return buffer[..1];
    }

    /// <summary>The radius of a unit vector in the chosen norm.</summary>
    public double UnitRadius(ReadOnlySpan<double> direction)
    {
        if (!isL1)
            return 1;
        var sum = 0.0;
        foreach (var component in direction)
            sum += Math.Abs(component);
        return sum;
    }

    /// <summary>Returns a state's radius, and gives its direction as a unit vector.</summary>
    public double ToPolar(ReadOnlySpan<double> state, Span<double> direction)
    {
        Span<double> offset = stackalloc double[Dimension];
        for (var i = 0; i < Dimension; i++)
            offset[i] = scale.ToScore(i, state[i]) - Origin[i];
        return OffsetToPolar(offset, direction);
    }

    /// <summary>The same for the offset of a state's scores from the origin.</summary>
    public double OffsetToPolar(ReadOnlySpan<double> offset, Span<double> direction)
    {
        axes.ToRound(offset, direction);
        var length = Math.Sqrt(Kernels.Dot(direction, direction));
        if (length == 0)
        {
            direction[0] = OffOrigin;
            length = OffOrigin;
        }
        foreach (ref var component in direction)
            component /= length;
        return length * UnitRadius(direction);
    }

    /// <summary>Every row of these columns of scores in polar coordinates.</summary>
    public PolarStates ScoresToPolar(double[][] scores)
    {
        var rows = scores[0].Length;
        var radii = new double[rows];
        var directions = Array.ConvertAll(scores, _ => new double[rows]);
        double[][] meshPoints = Dimension == 2 ? [new double[rows]] : directions;

        var offset = new double[Dimension];
        var direction = new double[Dimension];
        var buffer = new double[1];
        for (var row = 0; row < rows; row++)
        {
            for (var i = 0; i < Dimension; i++)
                offset[i] = scores[i][row] - Origin[i];
            radii[row] = OffsetToPolar(offset, direction);
            for (var i = 0; i < Dimension; i++)
                directions[i][row] = direction[i];
            if (Dimension == 2)
                meshPoints[0][row] = ToMeshPoint(direction, buffer)[0];
        }
        return new(radii, directions, meshPoints);
    }

    /// <summary>The rise of each variable's score for a unit of radius in a direction.</summary>
    public double[] ScoresPerRadius(double[] direction)
    {
        var unitRadius = UnitRadius(direction);
        return Kernels.Generate(Dimension, i => axes.FromRound(direction, i) / unitRadius);
    }

    /// <summary>Gives the state at a radius.</summary>
    public void ToState(ReadOnlySpan<double> direction, double radius, Span<double> state)
    {
        var length = radius / UnitRadius(direction);
        for (var i = 0; i < Dimension; i++)
            state[i] = scale.FromScore(i, Origin[i] + length * axes.FromRound(direction, i));
    }

    /// <summary>The logarithm of the volume in this frame for each unit of volume in the variables.</summary>
    public double LogJacobian(ReadOnlySpan<double> state) => scale.LogJacobian(state) + axes.LogJacobian;
}
