namespace Metocean.Numerics;

/// <summary>A function's value, gradient and Hessian (by rows) at a point.</summary>
internal sealed record Derivatives(double Value, double[] Gradient, double[] Hessian);

internal sealed record Optimum(double[] Point, double Value, bool Converged);

/// <summary>Limits on each coordinate. Equal limits fix it.</summary>
internal sealed record SearchBox(double[] Lower, double[] Upper)
{
    public double[] Clamp(double[] x) => Kernels.Generate(x.Length, i => Math.Clamp(x[i], Lower[i], Upper[i]));

    public bool IsFixed(int i) => Lower[i] == Upper[i];
}

/// <summary>
/// Newton's method with Levenberg-Marquardt damping inside a box. MathNet's bounded minimisers stick on a bound that they
/// start on and still report convergence; this one converges only where the undamped step promises no further gain.
/// </summary>
internal static class Newton
{
    /// <summary>Minimises a function whose values are of order one. Outside its domain it may be infinite or NaN.</summary>
    public static Optimum Minimize(
        Func<double[], Derivatives> function,
        double[] start,
        SearchBox box,
        double tolerance = 1e-12,
        int iterations = 500
    )
    {
        var x = box.Clamp(start);
        var here = function(x);
        if (!double.IsFinite(here.Value))
            return new(x, here.Value, false);
        var damping = 0.0;
        for (var iteration = 0; iteration < iterations && damping < 1e12; iteration++)
        {
            if (Step(here, x, box, 0) is { } full && Gain(here, full) < tolerance)
            {
                // The last step is too small for values to judge, but it still sharpens the point.
                var last = box.Clamp(Add(x, full));
                return new(IsSmall(full, x) ? last : x, here.Value, true);
            }
            if (
                Step(here, x, box, damping) is { } step
                && box.Clamp(Add(x, step)) is var next
                && function(next) is var there
                && there.Value < here.Value
                && double.IsFinite(there.Value)
            )
            {
                (x, here) = (next, there);
                damping = damping < 1e-10 ? 0 : damping / 5;
            }
            else
            {
                damping = damping == 0 ? 1e-6 : damping * 4;
            }
        }
        // A flat direction leaves the Hessian singular at a true minimum, so judge by a slightly damped step.
        return new(x, here.Value, Step(here, x, box, 1e-5) is { } rest && Gain(here, rest) < Math.Max(1e-8, tolerance));
    }

    private static bool IsSmall(double[] step, double[] x) =>
        Enumerable.Range(0, x.Length).All(i => Math.Abs(step[i]) < 1e-3 * (1 + Math.Abs(x[i])));

    private static double[] Add(double[] x, double[] step) => Kernels.Generate(x.Length, i => x[i] + step[i]);

    private static double Gain(Derivatives here, double[] step) => -Kernels.Dot(here.Gradient, step);

    /// <summary>The damped step in the coordinates that no bound holds; null if the damped Hessian is not positive definite.</summary>
    private static double[]? Step(Derivatives here, double[] x, SearchBox box, double damping)
    {
        bool Blocked(int i, double move) => move < 0 ? x[i] <= box.Lower[i] : move > 0 && x[i] >= box.Upper[i];
        var free = Kernels.IndicesWhere(x.Length, i =>
            !box.IsFixed(i)
            && !Blocked(i, -here.Gradient[i])
            && (here.Gradient[i] != 0 || here.Hessian[i * x.Length + i] != 0)
        );
        while (true)
        {
            var size = free.Length;
            var matrix = new double[size * size];
            var move = new double[size];
            for (var i = 0; i < size; i++)
            {
                for (var j = 0; j <= i; j++)
                    matrix[i * size + j] = here.Hessian[free[i] * x.Length + free[j]];
                matrix[i * size + i] += damping * (Math.Abs(matrix[i * size + i]) + 1e-9);
                move[i] = -here.Gradient[free[i]];
            }
            if (!Cholesky.Factor(matrix, size))
                return null;
            Cholesky.Solve(matrix, move);
            var step = new double[x.Length];
            for (var i = 0; i < size; i++)
                step[free[i]] = move[i];
            if (!Array.TrueForAll(step, double.IsFinite))
                return null;
            // A coordinate on a bound that the joint step would push through is held too.
            var still = Array.FindAll(free, i => !Blocked(i, step[i]));
            if (still.Length == size)
                return step;
            free = still;
        }
    }
}
