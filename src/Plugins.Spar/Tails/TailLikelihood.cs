namespace Metocean.Plugins.Spar;

/// <summary>
/// The misfit of a <see cref="TailSurface"/>: the negative log-likelihood Σ ln σ + (1 + 1/ξ)·ln(1 + ξ·y/σ) of the
/// excesses y, with σ and ξ interpolated at the covariates of each. In every method, the values are those of a surface
/// and the counts say how often each excess occurs.
/// </summary>
internal sealed class TailLikelihood(Basis basis, double[] excesses, int nodeCount, int parameterCount)
{
    /// <summary>The expected Hessian grows without bound as the shape nears −0.5, so it is taken no lower.</summary>
    private const double LowestExpectedShape = -0.35;

    private readonly bool hasVaryingShape = parameterCount > nodeCount + 1;

    /// <summary>The misfit, which is infinite if an excess lies beyond the tail's upper end.</summary>
    public double Misfit(double[] values, double[] counts) => SumOverExcesses(values, counts, null, false);

    /// <summary>The misfit with its gradient, and with its Hessian or the expectation of that.</summary>
    public Derivatives Differentiate(double[] values, double[] counts, bool expectHessian)
    {
        var derivatives = new Derivatives(0, new double[parameterCount], new double[parameterCount * parameterCount]);
        var misfit = SumOverExcesses(values, counts, derivatives, expectHessian);
        return derivatives with { Value = misfit };
    }

    /// <summary>Puts the Fisher information of the generalized Pareto distribution in place of the Hessian.</summary>
    private static ParetoTerm WithExpectedHessian(ParetoTerm term, double scale, double shape)
    {
        var xi = Math.Max(shape, LowestExpectedShape);
        return term with
        {
            ByScaleTwice = 1 / (scale * scale * (1 + 2 * xi)),
            ByScaleAndShape = 1 / (scale * (1 + xi) * (1 + 2 * xi)),
            ByShapeTwice = 2 / ((1 + xi) * (1 + 2 * xi)),
        };
    }

    /// <summary>Returns the misfit, and adds to the derivatives if there are any.</summary>
    private double SumOverExcesses(double[] values, double[] counts, Derivatives? derivatives, bool expectHessian)
    {
        var misfit = 0.0;
        for (var row = 0; row < excesses.Length; row++)
        {
            var count = counts[row];
            if (count == 0)
                continue;
            var scale = basis.Interpolate(row, values);
            var shape = hasVaryingShape ? basis.Interpolate(row, values.AsSpan(nodeCount)) : values[nodeCount];
            var term = ParetoTail.LikelihoodTerm(excesses[row], scale, shape);
            misfit += count * (term.Value + Math.Log(scale));
            if (derivatives is null)
                continue;
            if (expectHessian)
                term = WithExpectedHessian(term, scale, shape);
            AddToNodes(derivatives, row, count, term);
        }
        return misfit;
    }

    /// <summary>The chain rule, from one excess's derivatives by scale (S) and shape (K) to its nodes.</summary>
    private void AddToNodes(Derivatives derivatives, int row, double count, in ParetoTerm term)
    {
        var nodes = basis.NodesOfRow(row);
        var weights = basis.WeightsOfRow(row);
        var gradient = derivatives.Gradient;
        var hessian = derivatives.Hessian;
        var size = parameterCount;
        for (var a = 0; a < nodes.Length; a++)
        {
            var scaleA = nodes[a];
            var shapeA = ShapeIndex(scaleA);
            var weight = count * weights[a];
            gradient[scaleA] += weight * term.ByScale;
            gradient[shapeA] += weight * term.ByShape;
            for (var b = 0; b < nodes.Length; b++)
            {
                var scaleB = nodes[b];
                var shapeB = ShapeIndex(scaleB);
                var pairWeight = weight * weights[b];
                hessian[scaleA * size + scaleB] += pairWeight * term.ByScaleTwice;
                hessian[scaleA * size + shapeB] += pairWeight * term.ByScaleAndShape;
                hessian[shapeB * size + scaleA] += pairWeight * term.ByScaleAndShape;
                hessian[shapeA * size + shapeB] += pairWeight * term.ByShapeTwice;
            }
        }
    }

    /// <summary>Where a node's shape stands. A constant shape is the case in which all nodes share one value.</summary>
    private int ShapeIndex(int node) => hasVaryingShape ? nodeCount + node : nodeCount;
}
