using MathNet.Numerics.LinearAlgebra;

namespace Metocean.Plugins.Ochi;

/// <summary>A curve through the points on Weibull paper.</summary>
/// <param name="A">The factor of q.</param>
/// <param name="M">The power of q.</param>
/// <param name="P">The factor in its exponential.</param>
/// <param name="K">The power in its exponential.</param>
/// <param name="Squares">The sum of the squared residuals in G.</param>
/// <param name="Rises">True if its q keeps rising, so that it is a distribution.</param>
internal sealed record OchiCurve(double A, double M, double P, double K, double Squares, bool Rises);

/// <summary>For a given k, G = ln a + m·ln x − p·x^k (Ochi and Whalen 1980, eq. 7) is a linear regression.</summary>
/// <param name="points">The points to follow.</param>
/// <param name="given">The fixed values of a, m and p; null for those that are free.</param>
internal sealed class OchiRegression(PaperPoint[] points, IReadOnlyList<double?> given)
{
    // The coefficients of the regression.
    private const int LogA = 0;
    private const int M = 1;
    private const int P = 2;

    /// <summary>A little beyond this size of ln a, a leaves the range of a double.</summary>
    private const double LargestLogA = 700;

    /// <summary>The closest curve with this k.</summary>
    public OchiCurve FitCurve(double k)
    {
        // The free coefficients start at zero, so that the first residuals are what they have to explain.
        double[] coefficients = [Math.Log(given[0] ?? 1), given[1] ?? 0, given[2] ?? 0];
        var free = Kernels.IndicesWhere(coefficients.Length, i => given[i] is null);
        if (free.Length > 0)
        {
            var solved = SolveLeastSquares(free, ComputeResiduals(coefficients, k), k);
            for (var i = 0; i < free.Length; i++)
                coefficients[free[i]] = solved[i];
        }

        var residuals = ComputeResiduals(coefficients, k);
        var logA = coefficients[LogA];
        var m = coefficients[M];
        var p = coefficients[P];
        var rises = Math.Abs(logA) < LargestLogA && OchiDistribution.KeepsRising(logA, m, p, k);
        return new(Math.Exp(logA), m, p, k, Kernels.Dot(residuals, residuals), rises);
    }

    /// <summary>What a coefficient is multiplied by in eq. 7.</summary>
    private static double Regressor(int coefficient, double x, double k) =>
        coefficient switch
        {
            LogA => 1,
            M => Math.Log(x),
            _ => -Math.Pow(x, k),
        };

    /// <summary>The values of the free coefficients that come closest to the target, by QR decomposition.</summary>
    private Vector<double> SolveLeastSquares(int[] free, double[] target, double k)
    {
        double DesignEntry(int row, int column) => Regressor(free[column], points[row].X, k);

        var design = Matrix<double>.Build.Dense(points.Length, free.Length, DesignEntry);
        return design.QR().Solve(Vector<double>.Build.Dense(target));
    }

    /// <summary>At each point, the observed G less that of the curve.</summary>
    private double[] ComputeResiduals(double[] coefficients, double k)
    {
        var residuals = new double[points.Length];
        for (var row = 0; row < points.Length; row++)
        {
            var (x, g) = points[row];
            var powerTerm = coefficients[M] * Regressor(M, x, k);
            var bendTerm = coefficients[P] * Regressor(P, x, k);
            residuals[row] = g - coefficients[LogA] - powerTerm - bendTerm;
        }
        return residuals;
    }
}
