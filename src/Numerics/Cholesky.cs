namespace Metocean.Numerics;

/// <summary>
/// Symmetric positive definite systems A = L·Lᵀ, stored by rows. Optimisers meet indefinite ones routinely, which
/// MathNet answers with an exception, and its first factorisation costs 13 ms of start-up.
/// </summary>
internal static class Cholesky
{
    /// <summary>Variances shrink by this factor, so that rounding cannot make a singular matrix pass.</summary>
    private const double VarianceShrinkage = 1 - 1e-12;

    /// <summary>Overwrites the lower triangle with the factor L; false if A is not positive definite.</summary>
    public static bool TryFactor(Span<double> matrix, int size)
    {
        for (var i = 0; i < size; i++)
        {
            var row = matrix.Slice(i * size, size);
            for (var j = 0; j < i; j++)
            {
                var earlierRow = matrix.Slice(j * size, size);
                row[j] = (row[j] - Kernels.Dot(row[..j], earlierRow)) / earlierRow[j];
            }

            var pivot = row[i] - Kernels.Dot(row[..i], row);
            if (!(pivot > 0))
                return false;
            row[i] = Math.Sqrt(pivot);
        }
        return true;
    }

    /// <summary>The factor of the columns' covariance; null if one is constant or follows from the others.</summary>
    public static double[]? FactorCovariance(double[][] columns)
    {
        var size = columns.Length;
        var count = columns[0].Length;
        var centred = Array.ConvertAll(columns, SubtractMean);
        var matrix = new double[size * size];
        for (var i = 0; i < size; i++)
        {
            for (var j = 0; j <= i; j++)
                matrix[i * size + j] = Kernels.Dot(centred[i], centred[j]) / count;
            matrix[i * size + i] *= VarianceShrinkage;
        }
        return TryFactor(matrix, size) ? matrix : null;
    }

    /// <summary>Solves A·x = b, given the factor of A. It overwrites the right-hand side with the solution.</summary>
    public static void Solve(ReadOnlySpan<double> factor, Span<double> x)
    {
        var size = x.Length;

        // Forward substitution: L·y = b.
        for (var i = 0; i < size; i++)
        {
            var row = factor.Slice(i * size, size);
            x[i] = (x[i] - Kernels.Dot(row[..i], x)) / row[i];
        }

        // Back substitution: Lᵀ·x = y.
        for (var i = size - 1; i >= 0; i--)
        {
            var row = factor.Slice(i * size, size);
            x[i] /= row[i];
            for (var j = 0; j < i; j++)
                x[j] -= row[j] * x[i];
        }
    }

    private static double[] SubtractMean(double[] column)
    {
        var mean = Kernels.Mean(column);
        return Kernels.Map(column, x => x - mean);
    }
}
