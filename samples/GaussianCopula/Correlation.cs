using LanguageExt;
using Metocean.Pipeline;

namespace Samples;

/// <summary>A correlation matrix R with its lower triangular Cholesky factor L, such that R = L Lᵀ.</summary>
internal sealed class Correlation
{
    /// <summary>Below this share of variance of its own, a variable is a function of the earlier ones.</summary>
    private const double LeastOwnVariance = 1e-8;

    private readonly double[,] matrix;
    private readonly double[,] factor;

    private Correlation(double[,] matrix, double[,] factor)
    {
        this.matrix = matrix;
        this.factor = factor;
    }

    /// <summary>The correlation of two variables, by their positions.</summary>
    public double Between(int first, int second) => matrix[first, second];

    /// <summary>An element of L.</summary>
    public double Factor(int row, int column) => factor[row, column];

    /// <summary>Pearson's correlation of the scores, given as one array for each variable.</summary>
    public static Fin<Correlation> FromScores(double[][] scores)
    {
        var standardised = Array.ConvertAll(scores, Standardise);
        var matrix = new double[scores.Length, scores.Length];
        for (var i = 0; i < scores.Length; i++)
        {
            for (var j = 0; j < scores.Length; j++)
                matrix[i, j] = Dot(standardised[i], standardised[j]);
        }
        return Factorise(matrix);
    }

    /// <summary>The Cholesky–Banachiewicz algorithm, row by row.</summary>
    private static Fin<Correlation> Factorise(double[,] matrix)
    {
        var size = matrix.GetLength(0);
        var factor = new double[size, size];
        for (var i = 0; i < size; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                var rest = matrix[i, j];
                for (var k = 0; k < j; k++)
                    rest -= factor[i, k] * factor[j, k];
                if (j < i)
                    factor[i, j] = rest / factor[j, j];
                else if (rest >= LeastOwnVariance)
                    factor[i, i] = Math.Sqrt(rest);
                else
                    return Singular(i);
            }
        }
        return new Correlation(matrix, factor);
    }

    private static Problem Singular(int variable) =>
        Problem.Analysis(
            "singular-correlation",
            $"variable {variable + 1} has no variation of its own, so the correlation matrix is singular.",
            "Leave out a variable that follows from the others."
        );

    /// <summary>The values less their mean, scaled to length one.</summary>
    private static double[] Standardise(double[] values)
    {
        var mean = values.Average();
        var centred = Array.ConvertAll(values, value => value - mean);
        var length = Math.Sqrt(Dot(centred, centred));
        return Array.ConvertAll(centred, value => value / length);
    }

    private static double Dot(double[] first, double[] second)
    {
        var sum = 0.0;
        for (var i = 0; i < first.Length; i++)
            sum += first[i] * second[i];
        return sum;
    }
}
