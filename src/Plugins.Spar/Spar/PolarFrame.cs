namespace Metocean.Plugins.Spar;

/// <summary>The states of a record in polar coordinates.</summary>
/// <param name="Radii">The radius of each.</param>
/// <param name="Directions">Their unit vectors, as one column for each variable.</param>
/// <param name="MeshPoints">Their directions as a mesh takes them: in a plane, one column of angles.</param>
internal sealed record PolarStates(double[] Radii, double[][] Directions, double[][] MeshPoints);

/// <summary>
/// The way between states and polar coordinates: each variable to a common scale, then about an origin, with a norm.
/// </summary>
/// <param name="margins">The way to the Laplace scale; null if the variables are only standardised.</param>
/// <param name="origin">The centre, on the Laplace scale if there are margins.</param>
/// <param name="scales">What each variable is divided by: its standard deviation, or one on the Laplace scale.</param>
/// <param name="floors">The lowest physical value of each variable.</param>
/// <param name="isL1">True if the radius is the sum of the sizes, and false if it is the Euclidean length.</param>
internal sealed class PolarFrame(LaplaceMargin[]? margins, double[] origin, double[] scales, double[] floors, bool isL1)
{
    /// <summary>
    /// The skewness beyond which a variable counts as skewed. It is then bounded on one side and long-tailed on the
    /// other, which no single shape of the radial tail describes.
    /// </summary>
    private const double SkewnessLimit = 0.5;

    /// <summary>A state at the origin has no direction, so it is moved this far along the first variable.</summary>
    private const double OffOrigin = 1e-12;

    public bool IsLaplace => margins is not null;

    /// <summary>Doubts about the tails of the margins.</summary>
    public IEnumerable<Notice> Warnings => (margins ?? []).SelectMany(margin => margin.Warnings);

    public int Dimension => origin.Length;

    /// <summary>Fits the common scale and the origin to a record's variables.</summary>
    public static Fin<PolarFrame> Fit(IReadOnlyList<Variable> variables, PolarOptions options)
    {
        if (variables.FirstOrDefault(variable => variable.Sample.Min == variable.Sample.Max) is { } constant)
        {
            var cause = $"every value of {constant.Name} is {constant.FormatValue(constant.Sample.Min)}.";
            return Problem.Analysis("constant-values", cause, "Leave it out.");
        }

        var isLaplace = options.IsLaplace ?? variables.Any(IsSkewed);
        return from centre in FindCentre(variables, options.Origin, isLaplace)
            from frame in isLaplace
                ? OnLaplaceMargins(variables, centre, options)
                : Standardised(variables, centre, options)
            select frame;
    }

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
        for (var i = 0; i < Dimension; i++)
        {
            var common = margins?[i].ToLaplace(state[i]) ?? state[i];
            direction[i] = (common - origin[i]) / scales[i];
        }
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

    /// <summary>Every row of these columns in polar coordinates.</summary>
    public PolarStates ColumnsToPolar(double[][] columns)
    {
        var rows = columns[0].Length;
        var radii = new double[rows];
        var directions = Array.ConvertAll(columns, _ => new double[rows]);
        double[][] meshPoints = Dimension == 2 ? [new double[rows]] : directions;

        var state = new double[Dimension];
        var direction = new double[Dimension];
        var buffer = new double[1];
        for (var row = 0; row < rows; row++)
        {
            for (var i = 0; i < Dimension; i++)
                state[i] = columns[i][row];
            radii[row] = ToPolar(state, direction);
            for (var i = 0; i < Dimension; i++)
                directions[i][row] = direction[i];
            if (Dimension == 2)
                meshPoints[0][row] = ToMeshPoint(direction, buffer)[0];
        }
        return new(radii, directions, meshPoints);
    }

    /// <summary>
    /// Gives the state at a radius, kept to the physical range: a variable that was never negative stops at zero.
    /// </summary>
    public void ToState(ReadOnlySpan<double> direction, double radius, Span<double> state)
    {
        var length = radius / UnitRadius(direction);
        for (var i = 0; i < Dimension; i++)
        {
            var common = origin[i] + scales[i] * length * direction[i];
            var value = margins?[i].FromLaplace(common) ?? common;
            state[i] = Math.Max(floors[i], value);
        }
    }

    /// <summary>True if no variable lies below its physical range.</summary>
    public bool IsPhysical(ReadOnlySpan<double> state)
    {
        for (var i = 0; i < Dimension; i++)
        {
            if (!(state[i] >= floors[i]))
                return false;
        }
        return true;
    }

    /// <summary>The logarithm of the volume on the common scale for each unit of volume in the variables.</summary>
    public double LogJacobian(ReadOnlySpan<double> state)
    {
        var sum = 0.0;
        for (var i = 0; i < Dimension; i++)
            sum += margins is null ? -Math.Log(scales[i]) : margins[i].LogScoreSlope(state[i]);
        return sum;
    }

    private static bool IsSkewed(Variable variable) => Math.Abs(Kernels.Skewness(variable.Data)) > SkewnessLimit;

    /// <summary>The origin, in the variables' units.</summary>
    private static Fin<double[]> FindCentre(IReadOnlyList<Variable> variables, GivenOrigin? given, bool isLaplace)
    {
        if (given?.Point is not { } point)
        {
            var isMedian = given?.IsMedian ?? isLaplace;
            return variables
                .Select(variable => isMedian ? variable.Sample.Quantile(0.5) : variable.Sample.Mean)
                .ToArray();
        }

        bool IsWithinRange(int i) => point[i] > variables[i].Sample.Min && point[i] < variables[i].Sample.Max;
        if (point.Length == variables.Count && Enumerable.Range(0, point.Length).All(IsWithinRange))
            return point;
        return given.Setting.Mistake(
            "bad-value",
            "the origin needs one value for each variable, within its observed range.",
            "Leave it out to use the middle of the record."
        );
    }

    private static Fin<PolarFrame> OnLaplaceMargins(
        IReadOnlyList<Variable> variables,
        double[] centre,
        PolarOptions options
    ) =>
        from fitted in LaplaceMargin.FitEach(variables, options.MarginTail)
        let centreScores = Kernels.Generate(centre.Length, i => fitted[i].ToLaplace(centre[i]))
        let ones = Kernels.Generate(centre.Length, _ => 1)
        select new PolarFrame(fitted, centreScores, ones, FindFloors(variables), options.IsL1 ?? true);

    private static PolarFrame Standardised(IReadOnlyList<Variable> variables, double[] centre, PolarOptions options)
    {
        double[] deviations = [.. variables.Select(variable => variable.Sample.StandardDeviation)];
        return new(null, centre, deviations, FindFloors(variables), options.IsL1 ?? false);
    }

    private static double[] FindFloors(IReadOnlyList<Variable> variables) =>
        [.. variables.Select(variable => variable.Sample.Min >= 0 ? 0 : double.NegativeInfinity)];
}
