namespace Metocean.Plugins.Spar;

/// <summary>The best a for one b, and the misfit there. If no a is allowed, NaN and the largest number.</summary>
internal readonly record struct ProfilePoint(double A, double Misfit);

/// <summary>
/// The likelihood of Heffernan and Tawn (2004) that treats Z = (Y − a·X)/X^b as normal, under the constraints of Keef,
/// Papastathopoulos and Tawn (2013). With u = x/x^b and v = y/x^b, a residual is v − a·u. At the best mean and variance
/// of Z, the negative log-likelihood for each pair is ln(var Z)/2 + b·mean(ln x) and a constant: the misfit.
/// </summary>
internal sealed class WorkingLikelihood
{
    /// <summary>The constraints hold from this score on, or from the highest observed if that is higher.</summary>
    private const double FarScore = 10;

    /// <summary>The constraints are not tested beyond this score.</summary>
    private const double LastScore = 1e12;

    private const double ConstraintTolerance = 1e-9;

    /// <summary>An allowed a is sought among so many even values from −1 to 1.</summary>
    private const int GridPoints = 41;

    private const double EdgeTolerance = 1e-6;

    private readonly double[] x;
    private readonly double[] y;
    private readonly double[] logX;
    private readonly double meanLogX;
    private readonly double constrainedFrom;

    /// <summary>The range of y − x, the residual z⁺ under perfect positive dependence.</summary>
    private readonly Bounds positiveResiduals;

    /// <summary>The range of y + x, the residual z⁻ under perfect negative dependence.</summary>
    private readonly Bounds negativeResiduals;

    // Buffers, which hold u and v for the b that was last asked for.
    private readonly double[] u;
    private readonly double[] v;

    public WorkingLikelihood(double[] x, double[] y)
    {
        this.x = x;
        this.y = y;
        logX = Kernels.Map(x, Math.Log);
        meanLogX = Kernels.Mean(logX);
        constrainedFrom = Math.Max(FarScore, x.Max());
        positiveResiduals = FindResidualRange(1, x, y);
        negativeResiduals = FindResidualRange(-1, x, y);
        u = new double[x.Length];
        v = new double[x.Length];
    }

    /// <summary>
    /// For a given b the variance of Z is a parabola in a, so the best a is the allowed one nearest to its vertex.
    /// </summary>
    public ProfilePoint MaximiseOverA(double b)
    {
        DivideByPower(b);
        var meanU = Kernels.Mean(u);
        var meanV = Kernels.Mean(v);
        var varianceU = Kernels.Dot(u, u) / x.Length - meanU * meanU;
        var covariance = Kernels.Dot(u, v) / x.Length - meanU * meanV;
        var varianceV = Kernels.Dot(v, v) / x.Length - meanV * meanV;

        var vertex = varianceU > 0 ? Math.Clamp(covariance / varianceU, -1, 1) : 0;
        var a = FindNearestAllowed(vertex, b);
        if (double.IsNaN(a))
            return new(a, double.MaxValue);
        var varianceZ = varianceV - 2 * a * covariance + a * a * varianceU;
        return new(a, Math.Log(Math.Max(varianceZ, Floors.AboveZero)) / 2 + b * meanLogX);
    }

    /// <summary>The Z of each pair.</summary>
    public double[] FindResiduals(double a, double b)
    {
        DivideByPower(b);
        return Kernels.Generate(x.Length, i => v[i] - a * u[i]);
    }

    /// <summary>The lowest and the highest of response − slope·predictor.</summary>
    private static Bounds FindResidualRange(double slope, double[] predictor, double[] response)
    {
        var lowest = double.MaxValue;
        var highest = double.MinValue;
        for (var i = 0; i < predictor.Length; i++)
        {
            var residual = response[i] - slope * predictor[i];
            lowest = Math.Min(lowest, residual);
            highest = Math.Max(highest, residual);
        }
        return new(lowest, highest);
    }

    private void DivideByPower(double b)
    {
        for (var i = 0; i < x.Length; i++)
        {
            var inversePower = Math.Exp(-b * logX[i]);
            u[i] = x[i] * inversePower;
            v[i] = y[i] * inversePower;
        }
    }

    /// <summary>The wanted a if it is allowed, or else the nearest edge of the allowed ones; NaN if none is.</summary>
    private double FindNearestAllowed(double wanted, double b)
    {
        if (IsAllowed(wanted, b))
            return wanted;
        var nearestFirst = Kernels.EvenlySpaced(-1, 1, GridPoints).OrderBy(a => Math.Abs(a - wanted));
        var allowed = nearestFirst.FirstOrDefault(a => IsAllowed(a, b), double.NaN);
        if (double.IsNaN(allowed))
            return allowed;
        double SignOfAllowed(double a) => IsAllowed(a, b) ? 1 : -1;
        return Roots.FindBetween(SignOfAllowed, allowed, 1, wanted, -1, EdgeTolerance);
    }

    /// <summary>
    /// True if the lowest and the highest quantile of Y stay between those under perfect negative and perfect positive
    /// dependence. The lower limit is the upper one for −Y.
    /// </summary>
    private bool IsAllowed(double a, double b)
    {
        var residuals = FindResidualRange(a, u, v);
        return StaysBelowPerfect(a, b, residuals.Lower, positiveResiduals.Lower)
            && StaysBelowPerfect(a, b, residuals.Upper, positiveResiduals.Upper)
            && StaysBelowPerfect(-a, b, -residuals.Lower, -negativeResiduals.Lower)
            && StaysBelowPerfect(-a, b, -residuals.Upper, -negativeResiduals.Upper);
    }

    /// <summary>
    /// True if the quantile a·x + x^b·z never passes x + z⁺, the same quantile under perfect dependence, from
    /// <see cref="constrainedFrom"/> on. The room between them is least there, or where its derivative is zero.
    /// </summary>
    private bool StaysBelowPerfect(double a, double b, double z, double perfectZ)
    {
        double RoomAt(double score) => (1 - a) * score - Math.Pow(score, b) * z + perfectZ;

        var leastRoom = RoomAt(constrainedFrom);
        if (b * z > 0)
        {
            var turningPoint = Math.Pow(b * z / Math.Max(1 - a, Floors.AboveZero), 1 / (1 - b));
            var withinRange = Math.Clamp(turningPoint, constrainedFrom, LastScore);
            leastRoom = Math.Min(leastRoom, RoomAt(withinRange));
        }
        return leastRoom >= -ConstraintTolerance;
    }
}
