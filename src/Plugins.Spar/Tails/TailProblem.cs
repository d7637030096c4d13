namespace Metocean.Plugins.Spar;

/// <summary>The weights λ of the roughness of the scale and of the shape.</summary>
internal readonly record struct Penalty(double Scale, double Shape);

/// <summary>The optimum of a <see cref="TailProblem"/>.</summary>
/// <param name="Surface">The tail.</param>
/// <param name="LogLikelihood">Its log-likelihood, without the penalty.</param>
/// <param name="Objective">The negative log-likelihood plus the penalty.</param>
/// <param name="Converged">False if the search stopped short of the optimum.</param>
internal sealed record TailSolution(TailSurface Surface, double LogLikelihood, double Objective, bool Converged);

/// <summary>
/// The penalised likelihood of the PPL model (Barlow, Mackay, Eastoe and Jonathan 2022): the negative log-likelihood of
/// the excesses plus each penalty times the sum of the absolute slopes. It is minimised by proximal Newton steps, which
/// are shortened until every excess stays within the support. Counts say how often each excess occurs.
/// </summary>
internal sealed class TailProblem
{
    // How a start that leaves an excess outside the support is widened.
    private const int MostWidenings = 30;
    private const double WideningScaleFactor = 1.3;
    private const double WideningShapeStep = 0.03;

    /// <summary>Added to the pull of the data, so that a flattening penalty is above zero.</summary>
    private const double LeastPull = 1e-6;

    private const int MostSteps = 200;

    /// <summary>Added to the Hessian's diagonal; for a scale, divided by its square.</summary>
    private const double Ridge = 0.01;

    // The quadratic cannot be trusted over more than a few times a scale.
    private const double TrustedScaleFactor = 4;
    private const double TrustedShapeStep = 0.3;

    private const double QuadraticGap = 1e-7;
    private const double ShortestStep = 1e-6;

    /// <summary>The share of its promised gain that a step must achieve (Armijo's rule).</summary>
    private const double SufficientGain = 0.01;

    // The search has converged when a step promises less than this, if it could be taken and if it could not.
    private const double ConvergedPromise = 1e-4;
    private const double StalledPromise = 1e-3;

    private readonly Mesh mesh;
    private readonly TailLikelihood likelihood;
    private readonly int nodeCount;
    private readonly int parameterCount;

    public TailProblem(Mesh mesh, double[][] covariates, double[] excesses, SearchBox box)
    {
        this.mesh = mesh;
        Basis = new(mesh, covariates);
        Excesses = excesses;
        Box = box;
        nodeCount = mesh.Nodes.Length;
        parameterCount = box.Lower.Length;
        likelihood = new(Basis, excesses, nodeCount, parameterCount);
    }

    /// <summary>The bounds of the parameters, in the order of <see cref="TailSurface.Values"/>.</summary>
    public SearchBox Box { get; }

    /// <summary>Where each excess lies on the mesh.</summary>
    public Basis Basis { get; }

    public double[] Excesses { get; }

    public bool HasVaryingShape => parameterCount > nodeCount + 1;

    /// <summary>The counts with which every excess occurs once.</summary>
    public double[] CountEachOnce() => Kernels.Generate(Excesses.Length, _ => 1);

    /// <summary>
    /// Penalties from which on the surface is flat: no edge has to carry more than half the whole pull of the data on
    /// the nodes. Larger ones change nothing, and would only spoil the arithmetic.
    /// </summary>
    public Penalty FindFlatteningPenalty()
    {
        var counts = CountEachOnce();
        var gradient = likelihood.Differentiate(FitPooled(counts), counts, expectHessian: false).Gradient;
        var pullOnScales = gradient[..nodeCount].Sum(Math.Abs) + LeastPull;
        var pullOnShapes = gradient[nodeCount..].Sum(Math.Abs) + LeastPull;

        var edgeStrengths = mesh.Slopes.Select(slope => slope.Weights.Max(Math.Abs));
        var weakestEdge = edgeStrengths.DefaultIfEmpty(1).Min();
        return new(pullOnScales / weakestEdge, pullOnShapes / weakestEdge);
    }

    /// <summary>The optimum, from a start if that is given and possible, and else from the pooled fit.</summary>
    public TailSolution Solve(Penalty penalty, double[] counts, TailSurface? start)
    {
        var values = start is not null && IsPossible(start.Values, counts) ? start.Values : FitPooled(counts);
        var kinks = WeighSlopes(penalty);
        var misfit = 0.0;
        var converged = false;
        for (var iteration = 0; iteration < MostSteps && !converged; iteration++)
        {
            var quadratic = ApproximateMisfit(values, counts);
            misfit = quadratic.Value;
            if (!double.IsFinite(misfit))
                break;

            var step = ProposeStep(values, quadratic, kinks);
            if (Backtrack(values, step, kinks, counts) is not { } improved)
            {
                converged = step.Promise < StalledPromise;
                break;
            }
            values = improved.Values;
            misfit = improved.Misfit;
            converged = step.Promise < ConvergedPromise;
        }
        return new(new(mesh, values), -misfit, misfit + Roughness(kinks, values), converged);
    }

    /// <summary>The penalty term, λ·Σ|slope|.</summary>
    private static double Roughness(Slope[] kinks, double[] values)
    {
        var sum = 0.0;
        foreach (var kink in kinks)
            sum += Math.Abs(kink.Evaluate(values));
        return sum;
    }

    private bool IsScale(int parameter) => parameter < nodeCount;

    /// <summary>True if every excess lies within the support.</summary>
    private bool IsPossible(double[] values, double[] counts) => double.IsFinite(likelihood.Misfit(values, counts));

    /// <summary>The fit without covariates, at every node.</summary>
    private double[] FitPooled(double[] counts)
    {
        var lowestShape = Box.Lower[nodeCount..].Min();
        var highestShape = Box.Upper[nodeCount..].Max();
        var pooled = ParetoTail.FitByLikelihood(Excesses, counts, lowestShape, highestShape).Fit;
        var values = Box.Clamp(Kernels.Generate(parameterCount, j => IsScale(j) ? pooled.Scale : pooled.Shape));

        // Fixed values can leave an excess outside the support; a larger scale and shape bring it in.
        for (var i = 0; i < MostWidenings && !IsPossible(values, counts); i++)
            values = MoveWithinBox(values, WideningScaleFactor, WideningShapeStep);
        return values;
    }

    /// <summary>Multiplies every scale and adds to every shape, as far as the bounds allow.</summary>
    private double[] MoveWithinBox(double[] values, double scaleFactor, double shapeStep)
    {
        double Move(int j) => IsScale(j) ? values[j] * scaleFactor : values[j] + shapeStep;
        return Box.Clamp(Kernels.Generate(parameterCount, Move));
    }

    /// <summary>The slopes of the scale and of the shape, each times its penalty.</summary>
    private Slope[] WeighSlopes(Penalty penalty)
    {
        Slope ForScale(Slope slope) => new(slope.Nodes, Directions.ScaleVector(slope.Weights, penalty.Scale));
        Slope ForShape(Slope slope)
        {
            var shapes = Array.ConvertAll(slope.Nodes, node => nodeCount + node);
            return new(shapes, Directions.ScaleVector(slope.Weights, penalty.Shape));
        }

        var ofScale = penalty.Scale > 0 ? mesh.Slopes.Select(ForScale) : [];
        var ofShape = penalty.Shape > 0 && HasVaryingShape ? mesh.Slopes.Select(ForShape) : [];
        return [.. ofScale, .. ofShape];
    }

    /// <summary>
    /// The misfit and its gradient, with the Hessian if that is positive definite and else with its expectation, which
    /// always is.
    /// </summary>
    private Derivatives ApproximateMisfit(double[] values, double[] counts)
    {
        var observed = DifferentiateWithRidge(values, counts, expectHessian: false);
        if (!double.IsFinite(observed.Value))
            return observed;
        var isPositiveDefinite = Cholesky.TryFactor((double[])observed.Hessian.Clone(), parameterCount);
        return isPositiveDefinite ? observed : DifferentiateWithRidge(values, counts, expectHessian: true);
    }

    private Derivatives DifferentiateWithRidge(double[] values, double[] counts, bool expectHessian)
    {
        var derivatives = likelihood.Differentiate(values, counts, expectHessian);
        for (var j = 0; j < parameterCount; j++)
        {
            var ridge = IsScale(j) ? Ridge / (values[j] * values[j]) : Ridge;
            derivatives.Hessian[j * parameterCount + j] += ridge;
        }
        return derivatives;
    }

    /// <summary>The step to the minimum of the quadratic plus the exact penalty, within the trusted region.</summary>
    private NewtonStep ProposeStep(double[] values, Derivatives quadratic, Slope[] kinks)
    {
        var lower = MoveWithinBox(values, 1 / TrustedScaleFactor, -TrustedShapeStep);
        var upper = MoveWithinBox(values, TrustedScaleFactor, TrustedShapeStep);
        var goal = KinkedQuadratic.Minimise(quadratic, values, kinks, new(lower, upper), QuadraticGap);
        var change = Kernels.Generate(parameterCount, j => goal[j] - values[j]);

        var roughness = Roughness(kinks, values);
        var promise = roughness - Roughness(kinks, goal) - Kernels.Dot(quadratic.Gradient, change);
        return new(change, quadratic.Value + roughness, promise);
    }

    /// <summary>Halves a step until it gains enough; null if it never does.</summary>
    private Trial? Backtrack(double[] values, NewtonStep step, Slope[] kinks, double[] counts)
    {
        if (!(step.Promise > 0))
            return null;
        for (var length = 1.0; length > ShortestStep; length /= 2)
        {
            var trial = Kernels.Generate(parameterCount, j => values[j] + length * step.Change[j]);
            var misfit = likelihood.Misfit(trial, counts);
            var required = step.ObjectiveBefore - SufficientGain * length * step.Promise;
            if (misfit + Roughness(kinks, trial) <= required)
                return new(trial, misfit);
        }
        return null;
    }

    /// <summary>A change of the parameters, with the fall of the objective that it promises to first order.</summary>
    private readonly record struct NewtonStep(double[] Change, double ObjectiveBefore, double Promise);

    /// <summary>Parameters with their negative log-likelihood.</summary>
    private readonly record struct Trial(double[] Values, double Misfit);
}
