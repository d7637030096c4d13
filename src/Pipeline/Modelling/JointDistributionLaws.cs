namespace Metocean.Pipeline;

/// <summary>The laws that tie a joint distribution's density and transforms together.</summary>
internal static class JointDistributionLaws
{
    /// <summary>The radius in standard normal space of a contour of several decades.</summary>
    private const double DesignRadius = 5;

    private const int DirectionsOnSphere = 24;
    private const double DifferenceStep = 1e-4;
    private const double RoundTripTolerance = 1e-5;
    private const double LogDensityTolerance = 1e-3;
    private const int CountedStates = 40_000;
    private const double CountingTolerance = 0.1;
    private const double ToleratedErrors = 5;

    private static readonly double[] Radii = [0.5, 2, DesignRadius];

    /// <summary>A line for each law that is broken, at the first point that breaks it.</summary>
    public static IEnumerable<string> FindBroken(JointDistribution joint)
    {
        var directions = Directions.EvenlySpread(joint.Dimension, DirectionsOnSphere);
        double[][] points =
        [
            .. from radius in Radii from direction in directions select Directions.ScaleVector(direction, radius),
        ];
        IEnumerable<string> FirstBreach(Func<JointDistribution, double[], string?> law) =>
            points.Select(u => law(joint, u)).OfType<string>().Take(1);

        string[] notFinite = [.. FirstBreach(CheckFinite)];
        if (notFinite.Length > 0 || joint.TailProbability < 1)
            return notFinite;
        if (!joint.IsRosenblatt)
            return CheckDensityByCounting(joint);
        string[] ofTransform = [.. FirstBreach(CheckRoundTrip), .. FirstBreach(CheckTriangular)];
        return ofTransform.Length > 0 ? ofTransform : FirstBreach(CheckDensityBySlopes);
    }

    private static string Describe(double[] point) => $"({Show.List(point.Select(x => Show.Number(x, 3)))})";

    private static string? CheckFinite(JointDistribution joint, double[] u)
    {
        var state = joint.StateAt(u);
        return Array.TrueForAll(state, double.IsFinite) ? null : $"FromNormal{Describe(u)} is {Describe(state)}.";
    }

    private static string? CheckRoundTrip(JointDistribution joint, double[] u)
    {
        var back = new double[u.Length];
        try
        {
            joint.ToNormal(joint.StateAt(u), back);
        }
        catch (NotSupportedException)
        {
            return "IsRosenblatt is true, but it does not override ToNormal.";
        }
        var isUndone = u.Index().All(each => Math.Abs(back[each.Index] - each.Item) <= RoundTripTolerance);
        return isUndone ? null : $"ToNormal(FromNormal{Describe(u)}) is {Describe(back)}.";
    }

    /// <summary>Each variable changes with its own normal value, and does not depend on later ones.</summary>
    private static string? CheckTriangular(JointDistribution joint, double[] u)
    {
        var state = joint.StateAt(u);
        for (var i = 0; i < u.Length; i++)
        {
            var moved = joint.StateAt(Moved(u, i, DifferenceStep));
            if (!state.AsSpan(0, i).SequenceEqual(moved.AsSpan(0, i)))
                return $"FromNormal is no Rosenblatt transform: normal value {i + 1} moves an earlier variable.";
            if (moved[i] == state[i])
                return $"FromNormal is no Rosenblatt transform: variable {i + 1} does not change with its normal value "
                    + $"at {Describe(u)}.";
        }
        return null;
    }

    /// <summary>By change of variables, f(x) = Π φ(uᵢ)/|∂xᵢ/∂uᵢ| for a triangular transform.</summary>
    private static string? CheckDensityBySlopes(JointDistribution joint, double[] u)
    {
        var expected = 0.0;
        for (var i = 0; i < u.Length; i++)
        {
            var rise = joint.StateAt(Moved(u, i, DifferenceStep))[i] - joint.StateAt(Moved(u, i, -DifferenceStep))[i];
            var logNormalDensity = -u[i] * u[i] / 2 - Math.Log(Math.Tau) / 2;
            expected += logNormalDensity - Math.Log(Math.Abs(rise) / (2 * DifferenceStep));
        }
        var state = joint.StateAt(u);
        var actual = joint.LogDensity(state);
        if (Math.Abs(actual - expected) <= LogDensityTolerance)
            return null;
        return $"LogDensity{Describe(state)} is {Show.Number(actual)}, but FromNormal implies {Show.Number(expected)}.";
    }

    /// <summary>The share of drawn states in a box must be the integral of the density over it.</summary>
    private static IEnumerable<string> CheckDensityByCounting(JointDistribution joint)
    {
        if (Simulation.DrawStates(joint, CountedStates, correlation: 0, seed: 1).Failed(out var columns, out var error))
            return [error.Message];
        return ChooseBoxes(columns).Select(box => CheckBox(joint, columns, box)).OfType<string>().Take(1);
    }

    /// <summary>
    /// The box between the deciles, which hardly feels the dependence; and for each two neighbouring variables, the
    /// part of it in which both lie below their medians, which does.
    /// </summary>
    private static IEnumerable<Bounds[]> ChooseBoxes(double[][] columns)
    {
        var samples = Array.ConvertAll(columns, values => Sample.FromValues(values));
        var whole = Array.ConvertAll(samples, sample => new Bounds(sample.Quantile(0.1), sample.Quantile(0.9)));
        Bounds LowerHalf(int i) => whole[i] with { Upper = samples[i].Quantile(0.5) };

        yield return whole;
        for (var i = 0; i + 1 < whole.Length; i++)
            yield return [.. whole[..i], LowerHalf(i), LowerHalf(i + 1), .. whole[(i + 2)..]];
    }

    private static string? CheckBox(JointDistribution joint, double[][] columns, Bounds[] box)
    {
        bool IsInBox(int row) => box.Index().All(side => IsWithin(columns[side.Index][row], side.Item));

        var counted = (double)Kernels.IndicesWhere(CountedStates, IsInBox).Length / CountedStates;
        var integrated = IntegrateOver(box, joint);

        // Strong negative dependence leaves few states in a box, so the count's own error is allowed for.
        var countingError = Math.Sqrt(Math.Max(counted, 1.0 / CountedStates) / CountedStates);
        if (Math.Abs(integrated - counted) <= Math.Max(CountingTolerance * counted, ToleratedErrors * countingError))
            return null;
        return $"the density gives a box the probability {Show.Number(integrated, 2)}, "
            + $"but FromNormal {Show.Number(counted, 2)}.";
    }

    private static bool IsWithin(double x, Bounds side) => x >= side.Lower && x <= side.Upper;

    private static double IntegrateOver(Bounds[] box, JointDistribution joint)
    {
        var draws = new RandomDraws(2);
        double[] DrawPoint() => Array.ConvertAll(box, side => double.Lerp(side.Lower, side.Upper, draws.Uniform()));

        var densities = Kernels.Generate(CountedStates, _ => Math.Exp(joint.LogDensity(DrawPoint())));
        var volume = box.Aggregate(1.0, (product, side) => product * (side.Upper - side.Lower));
        return volume * Kernels.Mean(densities);
    }

    private static double[] Moved(double[] point, int coordinate, double step)
    {
        double[] moved = [.. point];
        moved[coordinate] += step;
        return moved;
    }
}
