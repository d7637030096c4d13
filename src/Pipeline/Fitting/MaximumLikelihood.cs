using System.Composition;

namespace Metocean.Pipeline;

/// <summary>Maximum likelihood for any family, by Newton's method on finite differences.</summary>
[Export(typeof(Estimator))]
internal sealed class MaximumLikelihood() : Estimator("mle", Description)
{
    public const string Description = "Maximum likelihood.";

    public override Fin<Estimate> Fit(EstimateRequest request)
    {
        var space = new ParameterSpace(request);
        var distinct = request.Sample.Distinct;
        var rough = Search(space, space.Start, distinct.Coarse());
        return space.Finish(Search(space, rough.Point, distinct));
    }

    private static Optimum Search(ParameterSpace space, double[] start, Weighted data) => space.Minimize(start, distribution => -data.LogLikelihood(distribution) / data.Total);
}

/// <summary>A family's parameters as an optimiser sees them: the positive ones as logarithms, and the fixed ones boxed in.</summary>
internal sealed class ParameterSpace(EstimateRequest request)
{
    private readonly IReadOnlyList<Parameter> parameters = request.Family.Parameters;

    public double[] Start => Inward(request.Family.Guess(request.Sample));

    public Box Box => new(
        Inward([.. parameters.Select(p => p.IsPositive ? Math.Max(p.Lower, 1e-300) : p.Lower)]),
        Inward([.. parameters.Select(p => p.IsPositive ? Math.Min(p.Upper, 1e300) : p.Upper)]));

    public double[] Inward(double[] values) => Kernels.Generate(parameters.Count, i => (request.Fixed[i] ?? values[i]) is var x && parameters[i].IsPositive ? Math.Log(x) : x);

    public double[] Outward(double[] point) => Kernels.Generate(parameters.Count, i => request.Fixed[i] ?? (parameters[i].IsPositive ? Math.Exp(point[i]) : point[i]));

    /// <summary>Minimises a function of the distribution whose values are of order one.</summary>
    public Optimum Minimize(double[] start, Func<Distribution, double> misfit)
    {
        var box = Box;
        double Value(double[] point)
        {
            var values = Outward(point);
            for (var i = 0; i < values.Length; i++)
                if (!parameters[i].Allows(values[i])) return double.PositiveInfinity;
            return misfit(request.Family.Create(values)) is var value && double.IsFinite(value) ? value : double.PositiveInfinity;
        }
        return Newton.Minimize(Differences.Of(Value, box), Feasible(box.Clamp(start), box, Value), box, 1e-11);
    }

    public Fin<Estimate> Finish(Optimum optimum) => double.IsFinite(optimum.Value)
        ? new Estimate(Outward(optimum.Point)) { Warnings = Estimation.Convergence(optimum) }
        : Problem.Analysis("no-likelihood", $"no {request.Family.Name} distribution was found under which every value from {Show.Number(request.Sample.Min)} to {Show.Number(request.Sample.Max)} is possible.",
            "Check the fixed parameters, or use another model.");

    /// <summary>A guess knows nothing of fixed parameters, so with them it may leave observations outside the support.</summary>
    private static double[] Feasible(double[] start, Box box, Func<double[], double> value)
    {
        if (double.IsFinite(value(start))) return start;
        var moved =
            from size in new[] { 0.1, 0.3, 1, 3, 10 }
            from i in Enumerable.Range(0, start.Length)
            from sign in new[] { 1, -1 }
            select box.Clamp(Kernels.Generate(start.Length, j => j == i ? start[j] + sign * size * (1 + Math.Abs(start[j])) : start[j]));
        return moved.MinBy(value) ?? start;
    }
}
