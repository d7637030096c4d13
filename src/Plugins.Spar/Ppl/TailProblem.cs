namespace Metocean.Plugins.Spar;

/// <summary>The weights of the roughness of the scale and of the shape.</summary>
internal readonly record struct Penalty(double Scale, double Shape);

/// <summary>A generalized Pareto tail whose scale, and perhaps shape, is linear between nodes.</summary>
/// <param name="Mesh">The nodes.</param>
/// <param name="Values">The scale at each node, and then the shape: one, or one for each node.</param>
internal sealed record TailSurface(Mesh Mesh, double[] Values)
{
    public int Count => Mesh.Nodes.Length;

    public bool HasVaryingShape => Values.Length > Count + 1;

    public ParetoTail At(ReadOnlySpan<double> point) =>
        new(Mesh.At(Values, point), HasVaryingShape ? Mesh.At(Values.AsSpan(Count), point) : Values[Count]);

    public ParetoTail At(Basis basis, int row) =>
        new(basis.At(row, Values), HasVaryingShape ? basis.At(row, Values.AsSpan(Count)) : Values[Count]);

    public string NameOf(int value) =>
        value < Count ? $"scale.{value + 1}"
        : HasVaryingShape ? $"shape.{value - Count + 1}"
        : "shape";
}

internal sealed record TailSolution(TailSurface Surface, double LogLikelihood, double Objective, bool Converged);

/// <summary>
/// The penalised likelihood of the PPL model (Barlow, Mackay, Eastoe and Jonathan 2022): the negative log-likelihood of the
/// excesses plus each penalty times the sum of the absolute slopes. It is minimised by proximal Newton steps, which are
/// shortened until every excess stays within the support.
/// </summary>
internal sealed class TailProblem(Mesh mesh, Basis basis, double[] excesses, SearchBox box)
{
    private readonly int nodes = mesh.Nodes.Length,
        size = box.Lower.Length;

    public SearchBox Box => box;

    public Basis Basis => basis;

    public double[] Excesses => excesses;

    public bool HasVaryingShape => size > nodes + 1;

    /// <summary>The fit without covariates, at every node.</summary>
    public TailSurface Pooled(double[] counts)
    {
        var pooled = ParetoTail
            .FitByLikelihood(excesses, counts, box.Lower[nodes..].Min(), box.Upper[nodes..].Max())
            .Fit;
        var values = box.Clamp(Kernels.Generate(size, j => j < nodes ? pooled.Scale : pooled.Shape));
        // Fixed values can leave an excess outside the support; a larger scale and shape bring it in.
        for (var i = 0; i < 30 && !double.IsFinite(Evaluate(values, counts, null)); i++)
            values = box.Clamp(Kernels.Generate(size, j => j < nodes ? 1.3 * values[j] : values[j] + 0.03));
        return new(mesh, values);
    }

    /// <summary>
    /// Penalties from which on the surface is flat: no edge has to carry more than half the whole pull of the data on the nodes.
    /// Larger ones change nothing, and would only spoil the arithmetic.
    /// </summary>
    public Penalty Flat(TailSurface pooled, double[] counts)
    {
        var local = new Derivatives(0, new double[size], new double[size * size]);
        Evaluate(pooled.Values, counts, local);
        var weakest = mesh.Slopes.Select(slope => slope.Weights.Max(Math.Abs)).DefaultIfEmpty(1).Min();
        return new(
            (local.Gradient[..nodes].Sum(Math.Abs) + 1e-6) / weakest,
            (local.Gradient[nodes..].Sum(Math.Abs) + 1e-6) / weakest
        );
    }

    /// <summary>The optimum for excesses that occur so many times each, from a start or else from the pooled fit.</summary>
    public TailSolution Solve(Penalty penalty, double[] counts, TailSurface? start = null)
    {
        var x =
            start is not null && double.IsFinite(Evaluate(start.Values, counts, null))
                ? start.Values
                : Pooled(counts).Values;
        Slope[] kinks =
        [
            .. mesh
                .Slopes.Where(_ => penalty.Scale > 0)
                .Select(slope => slope with { Weights = Directions.Scaled(slope.Weights, penalty.Scale) }),
            .. mesh
                .Slopes.Where(_ => penalty.Shape > 0 && HasVaryingShape)
                .Select(slope => new Slope(
                    [.. slope.Nodes.Select(node => node + nodes)],
                    Directions.Scaled(slope.Weights, penalty.Shape)
                )),
        ];
        double Roughness(double[] values) => kinks.Sum(kink => Math.Abs(kink.Of(values)));
        var (converged, misfit) = (false, 0.0);
        for (var iteration = 0; iteration < 200 && !converged; iteration++)
        {
            (var local, misfit) = Expand(x, counts);
            if (!double.IsFinite(misfit))
                break;
            // The quadratic cannot be trusted over more than a few times a scale.
            var near = new SearchBox(
                box.Clamp(Kernels.Generate(size, j => j < nodes ? x[j] / 4 : x[j] - 0.3)),
                box.Clamp(Kernels.Generate(size, j => j < nodes ? x[j] * 4 : x[j] + 0.3))
            );
            var (goal, rough) = (KinkedQuadratic.Solve(local, x, kinks, near, 1e-7), Roughness(x));
            var step = Kernels.Generate(size, j => goal[j] - x[j]);
            var promise = rough - Roughness(goal) - Kernels.Dot(local.Gradient, step);
            var (length, improved) = (1.0, false);
            for (; length > 1e-6 && promise > 0 && !improved; length /= 2)
            {
                var trial = Kernels.Generate(size, j => x[j] + length * step[j]);
                var value = Evaluate(trial, counts, null);
                if (value + Roughness(trial) <= misfit + rough - 0.01 * length * promise)
                    (x, misfit, improved) = (trial, value, true);
            }
            converged = promise < (improved ? 1e-4 : 1e-3);
            if (!improved)
                break;
        }
        return new(new(mesh, x), -misfit, misfit + Roughness(x), converged);
    }

    /// <summary>The gradient, with the Hessian if that is positive definite and else with its expectation, which always is.</summary>
    private (Derivatives Local, double Value) Expand(double[] x, double[] counts)
    {
        for (var expected = false; ; expected = true)
        {
            var local = new Derivatives(0, new double[size], new double[size * size]);
            var value = Evaluate(x, counts, local, expected);
            for (var j = 0; j < size; j++)
                local.Hessian[j * (size + 1)] += j < nodes ? 0.01 / (x[j] * x[j]) : 0.01;
            if (expected || !double.IsFinite(value) || Cholesky.Factor((double[])local.Hessian.Clone(), size))
                return (local, value);
        }
    }

    private double Evaluate(double[] x, double[] counts, Derivatives? local, bool expected = false)
    {
        var (corners, sum, varies) = (basis.Corners, 0.0, HasVaryingShape);
        for (var row = 0; row < excesses.Length; row++)
        {
            var count = counts[row];
            if (count == 0)
                continue;
            double scale = basis.At(row, x),
                shape = varies ? basis.At(row, x.AsSpan(nodes)) : x[nodes];
            var term = ParetoTail.Term(excesses[row], scale, shape);
            sum += count * (term.Value + Math.Log(scale));
            if (local is null)
                continue;
            if (expected && Math.Max(shape, -0.35) is var k)
                term = term with
                {
                    SS = 1 / (scale * scale * (1 + 2 * k)),
                    SK = 1 / (scale * (1 + k) * (1 + 2 * k)),
                    KK = 2 / ((1 + k) * (1 + 2 * k)),
                };
            var (gradient, hessian) = (local.Gradient, local.Hessian);
            for (var a = row * corners; a < (row + 1) * corners; a++)
            {
                // A constant shape is the case in which every node shares one value.
                int i = basis.Nodes[a],
                    shapeI = varies ? nodes + i : nodes;
                var weight = count * basis.Weights[a];
                gradient[i] += weight * term.S;
                gradient[shapeI] += weight * term.K;
                for (var b = row * corners; b < (row + 1) * corners; b++)
                {
                    int j = basis.Nodes[b],
                        shapeJ = varies ? nodes + j : nodes;
                    var both = weight * basis.Weights[b];
                    hessian[i * size + j] += both * term.SS;
                    hessian[i * size + shapeJ] += both * term.SK;
                    hessian[shapeJ * size + i] += both * term.SK;
                    hessian[shapeI * size + shapeJ] += both * term.KK;
                }
            }
        }
        return sum;
    }
}
