namespace Metocean.Numerics;

/// <summary>One excess's negative log density, with its derivatives by scale (s) and shape (k).</summary>
internal readonly record struct ParetoTerm(double Value, double S, double K, double SS, double SK, double KK);

/// <summary>
/// The limit law of excesses over a high threshold, P(Y &gt; y) = (1 + shape·y/scale)^(−1/shape) (Pickands 1975). Threshold
/// choice and several plugins rest on it, so its arithmetic lives here.
/// </summary>
internal readonly record struct ParetoTail(double Scale, double Shape)
{
    /// <summary>Below −1 the likelihood has no maximum, and close to that it is too irregular to trust.</summary>
    public const double LowestShape = -0.9,
        HighestShape = 2;

    /// <summary>−ln of the survival; infinite beyond the upper end.</summary>
    public double Hazard(double y) => Reduced(y / Scale, Shape);

    public double Survival(double y) => y <= 0 ? 1 : Math.Exp(-Hazard(y));

    public double LogDensity(double y) =>
        y >= 0 && Hazard(y) is var hazard && double.IsFinite(hazard)
            ? -Math.Log(Scale) - (1 + Shape) * hazard
            : double.NegativeInfinity;

    public double AtHazard(double hazard) => Scale * Expanded(hazard, Shape);

    public double UpperQuantile(double q) => AtHazard(-Math.Log(q));

    /// <summary>ln(1 + shape·z)/shape, which is z for shape 0, and infinite outside the support.</summary>
    public static double Reduced(double z, double shape) =>
        shape == 0 ? z : TailMath.Log1p(Math.Max(-1, shape * z)) / shape;

    /// <summary>The inverse of <see cref="Reduced"/>.</summary>
    public static double Expanded(double reduced, double shape) =>
        shape == 0 ? reduced : TailMath.Expm1(shape * reduced) / shape;

    /// <summary>Without the term ln(scale), which the caller adds, as it is often the same for all excesses.</summary>
    public static ParetoTerm Term(double y, double scale, double shape)
    {
        double inverse = 1 / scale,
            z = y * inverse,
            t = shape * z;
        if (!(t > -1 && scale > 0))
            return new(double.PositiveInfinity, 0, 0, 0, 0, 0);
        // g = ln(1 + t)/t and its derivatives, which cancel near zero, where their series take over.
        double w = 1 / (1 + t),
            g,
            g1,
            g2;
        if (Math.Abs(t) < 0.01)
        {
            g = 1 + t * (-1 / 2.0 + t * (1 / 3.0 + t * (-1 / 4.0 + t * (1 / 5.0 + t * (-1 / 6.0 + t / 7)))));
            g1 = -1 / 2.0 + t * (2 / 3.0 + t * (-3 / 4.0 + t * (4 / 5.0 + t * (-5 / 6.0 + t * 6 / 7))));
            g2 = 2 / 3.0 + t * (-3 / 2.0 + t * (12 / 5.0 - t * 10 / 3));
        }
        else
        {
            var over = 1 / t;
            g = Math.Log(1 + t) * over;
            g1 = (w - g) * over;
            g2 = (-w * w - 2 * g1) * over;
        }
        double up = 1 + shape,
            zw = z * w;
        return new(
            up * z * g,
            (1 - up * zw) * inverse,
            z * g + up * z * z * g1,
            (up * zw * (1 + w) - 1) * inverse * inverse,
            zw * (up * zw - 1) * inverse,
            z * z * (2 * g1 + up * z * g2)
        );
    }

    /// <summary>Maximum likelihood with the shape between bounds. <paramref name="counts"/> says how often each excess occurs.</summary>
    public static (ParetoTail Fit, bool Converged) FitByLikelihood(
        double[] excesses,
        double[]? counts,
        double lowest = LowestShape,
        double highest = HighestShape
    )
    {
        double total = 0,
            sum = 0,
            top = 0;
        for (var i = 0; i < excesses.Length; i++)
            if ((counts?[i] ?? 1) is > 0 and var count)
                (total, sum, top) = (total + count, sum + count * excesses[i], Math.Max(top, excesses[i]));
        Derivatives Objective(double[] point)
        {
            double scale = Math.Exp(point[0]),
                value = 0,
                s = 0,
                k = 0,
                ss = 0,
                sk = 0,
                kk = 0;
            for (var i = 0; i < excesses.Length; i++)
            {
                var weight = (counts?[i] ?? 1) / total;
                if (weight == 0)
                    continue;
                var term = Term(excesses[i], scale, point[1]);
                (value, s, k, ss, sk, kk) = (
                    value + weight * term.Value,
                    s + weight * term.S,
                    k + weight * term.K,
                    ss + weight * term.SS,
                    sk + weight * term.SK,
                    kk + weight * term.KK
                );
            }
            return new(value + point[0], [scale * s, k], [scale * (s + scale * ss), scale * sk, scale * sk, kk]);
        }
        var shape = Math.Clamp(0, lowest, highest);
        var optimum = Newton.Minimize(
            Objective,
            [Math.Log(Math.Max(sum / total, -1.2 * shape * top)), shape],
            new([-700, lowest], [700, highest])
        );
        return (new(Math.Exp(optimum.Point[0]), optimum.Point[1]), optimum.Converged);
    }
}
