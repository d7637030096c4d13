namespace Metocean.Plugins.Spar;

/// <summary>The way between states and polar coordinates: each variable to a common scale, then about an origin, with a norm.</summary>
internal sealed class PolarFrame(LaplaceMargin[]? margins, double[] origin, double[] scales, double[] floors, bool isL1)
{
    /// <summary>A skewed variable is bounded on one side and long-tailed on the other, which no single shape of the radial tail describes.</summary>
    private const double Skewed = 0.5;

    public bool IsLaplace => margins is not null;

    public int Dimension => origin.Length;

    public static Fin<PolarFrame> Of(SeaRecord record, Setting settings, bool? wasLaplace)
    {
        var variables = record.Variables;
        if (variables.FirstOrDefault(variable => variable.Sample.Min == variable.Sample.Max) is { } constant)
            return Problem.Analysis(
                "constant-values",
                $"every value of {constant.Name} is {constant.FormatValue(constant.Sample.Min)}.",
                "Leave it out."
            );
        var (isLaplace, given) = (
            wasLaplace
                ?? (
                    settings["margins"].Text == "auto"
                        ? variables.Any(variable => Math.Abs(Kernels.Skewness(variable.Data)) > Skewed)
                        : settings["margins"].Text == "laplace"
                ),
            settings["origin"]
        );
        if (
            given.Kind == SettingKind.List
            && (
                given.Children.Count != variables.Count
                || variables
                    .Where(
                        (variable, i) =>
                            given.Numbers[i] <= variable.Sample.Min || given.Numbers[i] >= variable.Sample.Max
                    )
                    .Any()
            )
        )
            return given.Mistake(
                "bad-value",
                "the origin needs one value for each variable, within its observed range.",
                "Leave it out to use the middle of the record."
            );
        double[] centre =
            given.Kind == SettingKind.List
                ? given.Numbers
                :
                [
                    .. variables.Select(variable =>
                        given.Text == "median" || (isLaplace && !given.IsSet)
                            ? variable.Sample.Quantile(0.5)
                            : variable.Sample.Mean
                    ),
                ];
        return (isLaplace ? variables : [])
            .Select(variable =>
                LaplaceMargin.Fit(variable.Sample, variable.Name, settings[LaplaceMargin.Option.Name].Number)
            )
            .Gather()
            .Map(fitted => new PolarFrame(
                isLaplace ? fitted : null,
                isLaplace ? [.. centre.Select((x, i) => fitted[i].ToLaplace(x))] : centre,
                [.. variables.Select(variable => isLaplace ? 1 : variable.Sample.StandardDeviation)],
                [.. variables.Select(variable => variable.Sample.Min >= 0 ? 0 : double.NegativeInfinity)],
                settings["norm"].IsSet ? settings["norm"].Text == "l1" : isLaplace
            ));
    }

    /// <summary>What a mesh takes for a direction: in a plane its angle in degrees, from the first variable towards the second.</summary>
    public static ReadOnlySpan<double> OnMesh(ReadOnlySpan<double> direction, Span<double> buffer)
    {
        if (direction.Length > 2)
            return direction;
        buffer[0] = Kernels.Wrap(180 * double.Atan2Pi(direction[1], direction[0]), 360);
        return buffer[..1];
    }

    /// <summary>The radius of a unit vector in the chosen norm.</summary>
    public double Stretch(ReadOnlySpan<double> direction)
    {
        var sum = isL1 ? 0 : 1.0;
        for (var i = 0; i < direction.Length && isL1; i++)
            sum += Math.Abs(direction[i]);
        return sum;
    }

    /// <summary>Gives a state's radius, and its direction as a unit vector.</summary>
    public double ToPolar(ReadOnlySpan<double> state, Span<double> direction)
    {
        for (var i = 0; i < origin.Length; i++)
            direction[i] = ((margins?[i].ToLaplace(state[i]) ?? state[i]) - origin[i]) / scales[i];
        var length = Math.Sqrt(Kernels.Dot(direction, direction));
        if (length == 0)
            (direction[0], length) = (1e-12, 1e-12);
        foreach (ref var x in direction)
            x /= length;
        return length * Stretch(direction);
    }

    /// <summary>The state at a radius, kept to the physical range: a variable that was never negative stops at zero.</summary>
    public void ToState(ReadOnlySpan<double> direction, double radius, Span<double> state)
    {
        var length = radius / Stretch(direction);
        for (var i = 0; i < origin.Length; i++)
        {
            var common = origin[i] + scales[i] * length * direction[i];
            state[i] = Math.Max(floors[i], margins?[i].FromLaplace(common) ?? common);
        }
    }

    public bool IsPhysical(ReadOnlySpan<double> state)
    {
        for (var i = 0; i < origin.Length; i++)
            if (!(state[i] >= floors[i]))
                return false;
        return true;
    }

    /// <summary>The logarithm of the volume on the common scale for each unit of volume in the variables.</summary>
    public double LogJacobian(ReadOnlySpan<double> state)
    {
        var sum = 0.0;
        for (var i = 0; i < origin.Length; i++)
            sum += margins is null
                ? -Math.Log(scales[i])
                : margins[i].LogDensity(state[i]) + Math.Abs(margins[i].ToLaplace(state[i])) + Math.Log(2);
        return sum;
    }

    /// <summary>The radius of every row, with its direction as a unit vector and as a mesh takes it.</summary>
    public (double[] Radii, double[][] Directions, double[][] OnMesh) ToPolar(double[][] columns)
    {
        var (rows, state, direction, angle) = (
            columns[0].Length,
            new double[Dimension],
            new double[Dimension],
            new double[1]
        );
        double[][] directions = [.. columns.Select(_ => new double[rows])],
            angles = Dimension == 2 ? [new double[rows]] : directions;
        var radii = Kernels.Generate(rows, row =>
        {
            for (var i = 0; i < state.Length; i++)
                state[i] = columns[i][row];
            var radius = ToPolar(state, direction);
            for (var i = 0; i < state.Length; i++)
                directions[i][row] = direction[i];
            angles[0][row] = OnMesh(direction, angle)[0];
            return radius;
        });
        return (radii, directions, angles);
    }
}
