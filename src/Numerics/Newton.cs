namespace Metocean.Numerics;

/// <summary>Where a search ended, the function's value there, and whether that is a minimum.</summary>
internal sealed record Optimum(double[] Point, double Value, bool Converged);

/// <summary>
/// Newton's method with Levenberg-Marquardt damping inside a box. MathNet's bounded minimisers stick on a bound that
/// they start on and still report convergence; this one converges only where the undamped step promises no further
/// gain.
/// </summary>
internal static class Newton
{
    /// <summary>The damping after an undamped step has failed.</summary>
    private const double FirstDamping = 1e-6;

    /// <summary>After a success, damping below this is dropped.</summary>
    private const double NegligibleDamping = 1e-10;

    /// <summary>The search gives up at this damping.</summary>
    private const double HopelessDamping = 1e12;

    private const double DampingRise = 4;
    private const double DampingFall = 5;

    /// <summary>Added to the size of a diagonal entry, so that damping acts on one that is zero as well.</summary>
    private const double SmallestCurvature = 1e-9;

    /// <summary>The damping with which a point is judged when the search has run out.</summary>
    private const double FinalDamping = 1e-5;

    /// <summary>The gain that such a point may still promise.</summary>
    private const double FinalTolerance = 1e-8;

    /// <summary>A step is small if it stays below this share of 1 + |x| in every coordinate.</summary>
    private const double SmallStep = 1e-3;

    /// <summary>Minimises a function whose values are of order one.</summary>
    /// <param name="function">The function. Outside its domain it may be infinite or NaN.</param>
    /// <param name="start">The first point, which is moved into the box if need be.</param>
    /// <param name="box">The limits on the coordinates.</param>
    /// <param name="tolerance">The search has converged when a full step promises less gain than this.</param>
    /// <param name="iterations">The most steps to try.</param>
    /// <param name="valueAlone">The function without its derivatives, to spare those of a step that fails.</param>
    public static Optimum Minimize(
        Func<double[], Derivatives> function,
        double[] start,
        SearchBox box,
        double tolerance = 1e-12,
        int iterations = 500,
        Func<double[], double>? valueAlone = null
    )
    {
        var x = box.Clamp(start);
        var here = function(x);
        if (!double.IsFinite(here.Value))
            return new(x, here.Value, Converged: false);

        var damping = 0.0;
        for (var iteration = 0; iteration < iterations && damping < HopelessDamping; iteration++)
        {
            var fullStep = FindStep(here, x, box, damping: 0);
            if (fullStep is not null && PromisedGain(here, fullStep) < tolerance)
            {
                // The last step is too small for values to judge, but it still sharpens the point.
                var sharpened = IsSmallStep(fullStep, x) ? TakeStep(x, fullStep, box) : x;
                return new(sharpened, here.Value, Converged: true);
            }

            var step = damping == 0 ? fullStep : FindStep(here, x, box, damping);
            if (step is not null)
            {
                var next = TakeStep(x, step, box);
                var mayGain = valueAlone is null || valueAlone(next) < here.Value;
                var there = mayGain ? function(next) : here;
                if (there.Value < here.Value && double.IsFinite(there.Value))
                {
                    x = next;
                    here = there;
                    damping = LowerDamping(damping);
                    continue;
                }
            }
            damping = RaiseDamping(damping);
        }
        return new(x, here.Value, IsFlatMinimum(here, x, box, tolerance));
    }

    private static double LowerDamping(double damping) => damping < NegligibleDamping ? 0 : damping / DampingFall;

    private static double RaiseDamping(double damping) => damping == 0 ? FirstDamping : damping * DampingRise;

    /// <summary>
    /// A flat direction leaves the Hessian singular at a true minimum, so this judges by a slightly damped step.
    /// </summary>
    private static bool IsFlatMinimum(Derivatives here, double[] x, SearchBox box, double tolerance)
    {
        var step = FindStep(here, x, box, FinalDamping);
        return step is not null && PromisedGain(here, step) < Math.Max(FinalTolerance, tolerance);
    }

    private static bool IsSmallStep(double[] step, double[] x) =>
        Enumerable.Range(0, x.Length).All(i => Math.Abs(step[i]) < SmallStep * (1 + Math.Abs(x[i])));

    private static double[] TakeStep(double[] x, double[] step, SearchBox box) =>
        box.Clamp(Kernels.Generate(x.Length, i => x[i] + step[i]));

    /// <summary>The fall in value over a step, as the gradient predicts it.</summary>
    private static double PromisedGain(Derivatives here, double[] step) => -Kernels.Dot(here.Gradient, step);

    /// <summary>
    /// The damped step in the coordinates that no bound holds; null if the damped Hessian is not positive definite.
    /// </summary>
    private static double[]? FindStep(Derivatives here, double[] x, SearchBox box, double damping)
    {
        var free = Kernels.IndicesWhere(x.Length, i => CanMoveDownhill(here, x, box, i));
        while (true)
        {
            var step = SolveForStep(here, free, damping);
            if (step is null)
                return null;

            // A coordinate on a bound that the joint step would push through is held too.
            var stillFree = Array.FindAll(free, i => !box.BlocksMove(x, i, step[i]));
            if (stillFree.Length == free.Length)
                return step;
            free = stillFree;
        }
    }

    /// <summary>False for a coordinate that is fixed, is held by a bound, or has no effect on the function.</summary>
    private static bool CanMoveDownhill(Derivatives here, double[] x, SearchBox box, int i)
    {
        var slope = here.Gradient[i];
        if (box.IsFixed(i) || box.BlocksMove(x, i, -slope))
            return false;
        return slope != 0 || here.SecondDerivative(i, i) != 0;
    }

    /// <summary>
    /// Solves (H + damping·|diag H|)·step = −gradient in the free coordinates; null if that gives no finite step.
    /// </summary>
    private static double[]? SolveForStep(Derivatives here, int[] free, double damping)
    {
        var size = free.Length;
        var matrix = new double[size * size];
        var move = new double[size];
        for (var i = 0; i < size; i++)
        {
            var row = matrix.AsSpan(i * size, size);
            for (var j = 0; j <= i; j++)
                row[j] = here.SecondDerivative(free[i], free[j]);
            row[i] += damping * (Math.Abs(row[i]) + SmallestCurvature);
            move[i] = -here.Gradient[free[i]];
        }
        if (!Cholesky.TryFactor(matrix, size))
            return null;
        Cholesky.Solve(matrix, move);

        var step = new double[here.Gradient.Length];
        for (var i = 0; i < size; i++)
            step[free[i]] = move[i];
        return Array.TrueForAll(step, double.IsFinite) ? step : null;
    }
}
