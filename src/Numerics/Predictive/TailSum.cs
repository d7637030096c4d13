using System.Numerics;
using System.Runtime.CompilerServices;

namespace Metocean.Numerics;

/// <summary>A weighted average of generalized Pareto tails.</summary>
internal sealed class TailSum
{
    /// <summary>Nodes of the posterior with less weight than this are left out.</summary>
    private const double NegligibleWeight = 1e-9;

    private readonly double[] weights;
    private readonly double[] inverseScales;
    private readonly double[] shapes;
    private readonly double[] inverseShapes;

    /// <summary>Takes each tail with its weight, and scales the weights to add to one.</summary>
    private TailSum(List<Term> terms)
    {
        // The padding is tails without weight.
        var length = VectorFunctions.PaddedLength(terms.Count);
        var total = terms.Sum(term => term.Weight);
        weights = new double[length];
        inverseScales = new double[length];
        shapes = new double[length];
        inverseShapes = new double[length];
        for (var i = 0; i < length; i++)
        {
            var term = i < terms.Count ? terms[i] : new Term(Weight: 0, Scale: 1, Shape: 1);
            weights[i] = term.Weight / total;
            inverseScales[i] = 1 / term.Scale;
            shapes[i] = VectorTails.AwayFromZero(term.Shape);
            inverseShapes[i] = 1 / shapes[i];
        }
    }

    /// <summary>
    /// The average over a posterior. Each blend is a sum of two plain tails: blends of one shape share the first, and
    /// those of one ratio the second, which is exponential.
    /// </summary>
    public static TailSum FromPosterior(PosteriorGrid grid)
    {
        var terms = new List<Term>(grid.NodeCount);
        foreach (var rows in grid.Rows.GroupBy(row => row.Shape))
            AddTerms(terms, grid, [.. rows], row => 1 - row.Blend.Share, scaleFactor: 1, shape: rows.Key);
        foreach (var rows in grid.Rows.Where(row => row.Blend.Share > 0).GroupBy(row => row.Blend.Ratio))
            AddTerms(terms, grid, [.. rows], row => row.Blend.Share, scaleFactor: rows.Key, shape: 0);
        return new(terms);
    }

    /// <summary>The probability of an excess above <paramref name="y"/>, which is not negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Survival(double y)
    {
        var sum = Vector<double>.Zero;
        for (var i = 0; i < weights.Length; i += Vector<double>.Count)
        {
            var hazard = VectorTails.Hazard(
                new Vector<double>(inverseScales, i) * y,
                new(shapes, i),
                new(inverseShapes, i)
            );
            sum += new Vector<double>(weights, i) * VectorFunctions.Exp(-hazard);
        }
        return Vector.Sum(sum);
    }

    /// <summary>The density of an excess.</summary>
    public double Density(double y)
    {
        var sum = 0.0;
        for (var i = 0; i < weights.Length; i++)
            sum += weights[i] * Math.Exp(new ParetoTail(1 / inverseScales[i], shapes[i]).LogDensity(y));
        return sum;
    }

    /// <summary>Adds a term for each scale of the grid, with a share of the weight that some rows have there.</summary>
    private static void AddTerms(
        List<Term> terms,
        PosteriorGrid grid,
        PosteriorRow[] rows,
        Func<PosteriorRow, double> shareOf,
        double scaleFactor,
        double shape
    )
    {
        var firstScale = rows.Min(row => row.FirstScale);
        var sums = new double[rows.Max(row => row.FirstScale + row.Weights.Length) - firstScale];
        foreach (var row in rows)
        {
            var share = shareOf(row);
            for (var i = 0; i < row.Weights.Length; i++)
            {
                if (row.Weights[i] >= NegligibleWeight)
                    sums[row.FirstScale - firstScale + i] += share * row.Weights[i];
            }
        }
        for (var i = 0; i < sums.Length; i++)
        {
            if (sums[i] > 0)
                terms.Add(new(sums[i], scaleFactor * grid.ScaleAt(firstScale + i), shape));
        }
    }

    private readonly record struct Term(double Weight, double Scale, double Shape);
}
