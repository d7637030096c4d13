namespace Metocean.Plugins.Spar;

/// <summary>
/// Minimises a convex quadratic plus a sum of absolute values within bounds, by a primal-dual interior-point method.
/// Each |z| is a variable that is at least z and −z, so the kinks at which general optimisers stall are ordinary
/// constraints here.
/// </summary>
/// <remarks>
/// Each constraint has a slack and a multiplier (its dual). They stand in pairs: above and below each kink, and then
/// above the lower and below the upper bound of each free coordinate. An iteration takes a Newton step towards the
/// point at which every slack times its dual equals a target, and the target falls towards zero.
/// </remarks>
internal sealed class KinkedQuadratic
{
    private const int MostIterations = 80;

    // The search starts between these shares of the way from each lower bound to its upper.
    private const double LowestStart = 0.02;
    private const double HighestStart = 0.98;

    /// <summary>The two duals of a kink add up to one, and start equal.</summary>
    private const double StartingDual = 0.5;

    // The next target is this share of the gap: a small one after a long stride, and a larger one otherwise.
    private const double LongStride = 0.8;
    private const double BoldShare = 0.03;
    private const double CautiousShare = 0.2;

    /// <summary>The target stays above this share of the gap that is asked for.</summary>
    private const double LowestTargetShare = 0.2;

    /// <summary>A stride goes at most this share of the way to where a slack or a dual would be zero.</summary>
    private const double ShareToBoundary = 0.995;

    /// <summary>The share of the first residual of the optimality conditions that may remain.</summary>
    private const double ResidualTolerance = 1e-6;

    private readonly Derivatives quadratic;
    private readonly double[] start;
    private readonly Slope[] kinks;
    private readonly SearchBox box;
    private readonly int size;
    private readonly int[] free;

    private readonly double[] x;
    private readonly double[] slack;
    private readonly double[] dual;

    /// <summary>The right-hand side of the Newton system, and once that is solved the step of x.</summary>
    private readonly double[] step;
    private readonly double[] slackStep;
    private readonly double[] dualStep;
    private readonly double[] matrix;
    private readonly double[] fromStart;

    private KinkedQuadratic(Derivatives quadratic, double[] start, Slope[] kinks, SearchBox box)
    {
        this.quadratic = quadratic;
        this.start = start;
        this.kinks = kinks;
        this.box = box;
        size = start.Length;
        free = Kernels.IndicesWhere(size, j => !box.IsFixed(j));
        x = Kernels.Generate(size, StartInsideBox);

        var constraints = 2 * (kinks.Length + free.Length);
        slack = new double[constraints];
        dual = new double[constraints];
        step = new double[size];
        slackStep = new double[constraints];
        dualStep = new double[constraints];
        matrix = new double[size * size];
        fromStart = new double[size];
    }

    /// <summary>
    /// The x that minimises g·(x − start) + ½(x − start)·H·(x − start) + Σ|kink(x)|, to within a duality gap. Equal
    /// bounds fix a coordinate.
    /// </summary>
    public static double[] Minimise(Derivatives quadratic, double[] start, Slope[] kinks, SearchBox box, double gap)
    {
        var search = new KinkedQuadratic(quadratic, start, kinks, box);
        search.StartConstraints();
        if (search.free.Length > 0)
            search.CloseGap(gap);
        return search.x;
    }

    /// <summary>The constraint above a kink. The one below it follows.</summary>
    private static int AboveKink(int kink) => 2 * kink;

    /// <summary>The constraint at the lower bound of the i-th free coordinate. That at the upper follows.</summary>
    private int AtLowerBound(int i) => 2 * (kinks.Length + i);

    private double StartInsideBox(int j)
    {
        var lowest = double.Lerp(box.Lower[j], box.Upper[j], LowestStart);
        var highest = double.Lerp(box.Lower[j], box.Upper[j], HighestStart);
        return Math.Clamp(start[j], lowest, highest);
    }

    /// <summary>Makes all slacks and duals positive. The variable that stands for |z| starts at |z| + 1.</summary>
    private void StartConstraints()
    {
        for (var kink = 0; kink < kinks.Length; kink++)
        {
            var z = kinks[kink].Evaluate(x);
            var above = AboveKink(kink);
            slack[above] = Math.Abs(z) - z + 1;
            slack[above + 1] = Math.Abs(z) + z + 1;
            dual[above] = StartingDual;
            dual[above + 1] = StartingDual;
        }
        for (var i = 0; i < free.Length; i++)
        {
            var j = free[i];
            var lower = AtLowerBound(i);
            slack[lower] = x[j] - box.Lower[j];
            slack[lower + 1] = box.Upper[j] - x[j];
            dual[lower] = StartingDual / slack[lower];
            dual[lower + 1] = StartingDual / slack[lower + 1];
        }
    }

    private void CloseGap(double wantedGap)
    {
        var residualShare = 1.0;
        var stride = 1.0;
        for (var iteration = 0; iteration < MostIterations; iteration++)
        {
            var gap = Kernels.Dot(slack, dual);
            if (gap < wantedGap && residualShare < ResidualTolerance)
                return;
            var share = stride > LongStride ? BoldShare : CautiousShare;
            var target = Math.Max(gap * share, LowestTargetShare * wantedGap) / slack.Length;

            PoseQuadratic();
            AddKinks(target);
            AddBounds(target);
            HoldFixedCoordinates();
            // Rounding makes the matrix indefinite only when the answer is already as sharp as it can be.
            if (!Cholesky.TryFactor(matrix, size))
                return;
            Cholesky.Solve(matrix, step);
            FindKinkSteps(target);
            FindBoundSteps(target);

            stride = FindStride();
            residualShare *= Math.Abs(1 - stride);
            Kernels.AddScaled(x, step, stride);
            Kernels.AddScaled(slack, slackStep, stride);
            Kernels.AddScaled(dual, dualStep, stride);
        }
    }

    /// <summary>Begins the Newton system with the quadratic alone: H·step = −g − H·(x − start).</summary>
    private void PoseQuadratic()
    {
        quadratic.Hessian.CopyTo(matrix, 0);
        for (var j = 0; j < size; j++)
            fromStart[j] = x[j] - start[j];
        for (var j = 0; j < size; j++)
        {
            var hessianRow = quadratic.Hessian.AsSpan(j * size, size);
            step[j] = -quadratic.Gradient[j] - Kernels.Dot(hessianRow, fromStart);
        }
    }

    /// <summary>With its slacks and duals eliminated, each kink acts on its nodes as a spring.</summary>
    private void AddKinks(double target)
    {
        for (var kink = 0; kink < kinks.Length; kink++)
        {
            var (nodes, weights) = kinks[kink];
            var above = AboveKink(kink);
            var stiffness = SpringStiffness(above);
            var force = dual[above] - dual[above + 1] + stiffness * SpringOffset(above, target);
            for (var a = 0; a < nodes.Length; a++)
            {
                step[nodes[a]] -= weights[a] * force;
                for (var b = 0; b < nodes.Length; b++)
                    matrix[nodes[a] * size + nodes[b]] += stiffness * weights[a] * weights[b];
            }
        }
    }

    private double SpringStiffness(int above) => 4 / (slack[above] / dual[above] + slack[above + 1] / dual[above + 1]);

    /// <summary>How far a kink's z lies from where its present duals would meet the target.</summary>
    private double SpringOffset(int above, double target)
    {
        var below = above + 1;
        var wantedDifference = target * (1 / dual[below] - 1 / dual[above]);
        return (slack[below] - slack[above] - wantedDifference) / 2;
    }

    /// <summary>Each bound pushes its coordinate away, the harder the nearer it is.</summary>
    private void AddBounds(double target)
    {
        for (var i = 0; i < free.Length; i++)
        {
            var j = free[i];
            var lower = AtLowerBound(i);
            var upper = lower + 1;
            matrix[j * size + j] += dual[lower] / slack[lower] + dual[upper] / slack[upper];
            step[j] += target / slack[lower] - target / slack[upper];
        }
    }

    /// <summary>Replaces the equation of each fixed coordinate by step = 0.</summary>
    private void HoldFixedCoordinates()
    {
        for (var j = 0; j < size; j++)
        {
            if (!box.IsFixed(j))
                continue;
            for (var k = 0; k < size; k++)
            {
                matrix[j * size + k] = 0;
                matrix[k * size + j] = 0;
            }
            matrix[j * size + j] = 1;
            step[j] = 0;
        }
    }

    /// <summary>The steps of the kinks' duals and slacks that go with the step of x.</summary>
    private void FindKinkSteps(double target)
    {
        for (var kink = 0; kink < kinks.Length; kink++)
        {
            var above = AboveKink(kink);
            var stretch = kinks[kink].Evaluate(step) + SpringOffset(above, target);
            dualStep[above] = SpringStiffness(above) * stretch / 2;
            dualStep[above + 1] = -dualStep[above];
            for (var side = above; side <= above + 1; side++)
                slackStep[side] = (target - slack[side] * (dual[side] + dualStep[side])) / dual[side];
        }
    }

    /// <summary>The steps of the bounds' slacks and duals that go with the step of x.</summary>
    private void FindBoundSteps(double target)
    {
        for (var i = 0; i < free.Length; i++)
        {
            var lower = AtLowerBound(i);
            slackStep[lower] = step[free[i]];
            slackStep[lower + 1] = -step[free[i]];
            for (var side = lower; side <= lower + 1; side++)
                dualStep[side] = (target - dual[side] * (slack[side] + slackStep[side])) / slack[side];
        }
    }

    /// <summary>The share of the step, at most all of it, that keeps every slack and dual above zero.</summary>
    private double FindStride()
    {
        var toBoundary = 1 / ShareToBoundary;
        for (var i = 0; i < slack.Length; i++)
        {
            if (slackStep[i] < 0)
                toBoundary = Math.Min(toBoundary, -slack[i] / slackStep[i]);
            if (dualStep[i] < 0)
                toBoundary = Math.Min(toBoundary, -dual[i] / dualStep[i]);
        }
        return toBoundary * ShareToBoundary;
    }
}
