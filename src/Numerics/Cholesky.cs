namespace Metocean.Numerics;

/// <summary>
/// Symmetric positive definite systems, stored by rows. Optimisers meet indefinite ones routinely, which MathNet answers
/// with an exception, and its first factorisation costs 13 ms of start-up.
/// </summary>
internal static class Cholesky
{
    /// <summary>Overwrites the lower triangle with its factor; false if the matrix is not positive definite.</summary>
    public static bool Factor(Span<double> matrix, int size)
    {
        for (var i = 0; i < size; i++)
        {
            var row = matrix.Slice(i * size, size);
            for (var j = 0; j <= i; j++)
            {
                var rest = row[j] - Kernels.Dot(row[..j], matrix.Slice(j * size, j));
                if (j < i)
                    row[j] = rest / matrix[j * size + j];
                else if (rest > 0)
                    row[i] = Math.Sqrt(rest);
                else
                    return false;
            }
        }
        return true;
    }

    /// <summary>The factor of the covariance of some columns; empty if one is constant or follows from the others.</summary>
    public static double[] OfCovariance(double[][] columns)
    {
        var size = columns.Length;
        var centred = columns
            .Zip(columns.Select(column => Kernels.Mean(column)), (column, mean) => Kernels.Map(column, x => x - mean))
            .ToArray();
        var matrix = Kernels.Generate(size * size, at =>
            Kernels.Dot(centred[at / size], centred[at % size])
            / columns[0].Length
            * (at / size == at % size ? 1 - 1e-12 : 1)
        );
        return Factor(matrix, size) ? matrix : [];
    }

    /// <summary>Overwrites the right-hand side with the solution.</summary>
    public static void Solve(ReadOnlySpan<double> factor, Span<double> x)
    {
        var size = x.Length;
        for (var i = 0; i < size; i++)
            x[i] = (x[i] - Kernels.Dot(factor.Slice(i * size, i), x)) / factor[i * size + i];
        for (var i = size - 1; i >= 0; i--)
        {
            x[i] /= factor[i * size + i];
            for (var j = 0; j < i; j++)
                x[j] -= factor[i * size + j] * x[i];
        }
    }
}
