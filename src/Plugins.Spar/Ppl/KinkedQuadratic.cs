namespace Metocean.Plugins.Spar;

/// <summary>
/// Minimises a convex quadratic plus a sum of absolute values within bounds, by a primal-dual interior-point method. Each |z|
/// is a variable that is at least z and −z, so the kinks at which general optimisers stall are ordinary constraints here.
/// </summary>
internal static class KinkedQuadratic
{
    /// <summary>The x that minimises g·(x − start) + ½(x − start)·H·(x − start) + Σ|kink(x)|. Equal bounds fix a coordinate.</summary>
    public static double[] Solve(Derivatives quadratic, double[] start, Slope[] kinks, SearchBox box, double gap)
    {
        int size = start.Length,
            count = kinks.Length;
        var x = Kernels.Generate(size, j =>
            Math.Clamp(
                start[j],
                double.Lerp(box.Lower[j], box.Upper[j], 0.02),
                double.Lerp(box.Lower[j], box.Upper[j], 0.98)
            )
        );
        var free = Kernels.IndicesWhere(size, j => !box.IsFixed(j));

        // Slacks with their multipliers, in pairs: above and below each kink, and then above the lower and below the upper bound.
        double[] slack = new double[2 * (count + free.Length)],
            dual = new double[slack.Length],
            slackStep = new double[slack.Length],
            dualStep = new double[slack.Length];
        for (var e = 0; e < count; e++)
        {
            var z = kinks[e].Of(x);
            (slack[2 * e], slack[2 * e + 1], dual[2 * e], dual[2 * e + 1]) = (
                Math.Abs(z) - z + 1,
                Math.Abs(z) + z + 1,
                0.5,
                0.5
            );
        }
        for (int i = 0, at = 2 * count; i < free.Length; i++, at += 2)
        {
            (slack[at], slack[at + 1]) = (x[free[i]] - box.Lower[free[i]], box.Upper[free[i]] - x[free[i]]);
            (dual[at], dual[at + 1]) = (0.5 / slack[at], 0.5 / slack[at + 1]);
        }

        double[] matrix = new double[size * size],
            step = new double[size],
            moved = new double[size];
        for (var (iteration, unmet, stride) = (0, 1.0, 1.0); iteration < 80 && free.Length > 0; iteration++)
        {
            var total = Kernels.Dot(slack, dual);
            if (total < gap && unmet < 1e-6)
                break;
            var target = Math.Max(total * (stride > 0.8 ? 0.03 : 0.2), 0.2 * gap) / slack.Length;
            quadratic.Hessian.CopyTo(matrix, 0);
            for (var j = 0; j < size; j++)
                moved[j] = x[j] - start[j];
            for (var j = 0; j < size; j++)
                step[j] = -quadratic.Gradient[j] - Kernels.Dot(quadratic.Hessian.AsSpan(j * size, size), moved);
            double Stiffness(int e) => 4 / (slack[2 * e] / dual[2 * e] + slack[2 * e + 1] / dual[2 * e + 1]);
            double Offset(int e) =>
                (slack[2 * e + 1] - slack[2 * e] - target * (1 / dual[2 * e + 1] - 1 / dual[2 * e])) / 2;
            for (var e = 0; e < count; e++)
            {
                var (nodes, weights, stiffness) = (kinks[e].Nodes, kinks[e].Weights, Stiffness(e));
                var force = dual[2 * e] - dual[2 * e + 1] + stiffness * Offset(e);
                for (var a = 0; a < nodes.Length; a++)
                {
                    step[nodes[a]] -= weights[a] * force;
                    for (var b = 0; b < nodes.Length; b++)
                        matrix[nodes[a] * size + nodes[b]] += stiffness * weights[a] * weights[b];
                }
            }
            for (int i = 0, at = 2 * count; i < free.Length; i++, at += 2)
            {
                matrix[free[i] * (size + 1)] += dual[at] / slack[at] + dual[at + 1] / slack[at + 1];
                step[free[i]] += target / slack[at] - target / slack[at + 1];
            }
            for (var j = 0; j < size && free.Length < size; j++)
            {
                for (var k = 0; k < size && box.IsFixed(j); k++)
                    (matrix[j * size + k], matrix[k * size + j], step[j]) = (j == k ? 1 : 0, j == k ? 1 : 0, 0);
            }
            // Rounding makes the matrix indefinite only when the answer is already as sharp as it can be.
            if (!Cholesky.Factor(matrix, size))
                break;
            Cholesky.Solve(matrix, step);

            for (var e = 0; e < count; e++)
            {
                dualStep[2 * e + 1] = -(dualStep[2 * e] = Stiffness(e) * (kinks[e].Of(step) + Offset(e)) / 2);
                for (var at = 2 * e; at < 2 * e + 2; at++)
                    slackStep[at] = (target - slack[at] * (dual[at] + dualStep[at])) / dual[at];
            }
            for (var at = 2 * count; at < slack.Length; at++)
            {
                slackStep[at] = (at % 2 == 0 ? 1 : -1) * step[free[at / 2 - count]];
                dualStep[at] = (target - dual[at] * (slack[at] + slackStep[at])) / slack[at];
            }
            stride = 1 / 0.995;
            for (var at = 0; at < slack.Length; at++)
            {
                if (slackStep[at] < 0)
                    stride = Math.Min(stride, -slack[at] / slackStep[at]);
                if (dualStep[at] < 0)
                    stride = Math.Min(stride, -dual[at] / dualStep[at]);
            }
            stride *= 0.995;
            unmet *= Math.Abs(1 - stride);
            Kernels.AddScaled(x, step, stride);
            Kernels.AddScaled(slack, slackStep, stride);
            Kernels.AddScaled(dual, dualStep, stride);
        }
        return x;
    }
}
