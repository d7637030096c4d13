namespace Metocean.Pipeline;

/// <summary>Coordinates in which a family's likelihood is easier to climb than in its parameters.</summary>
/// <param name="Outward">The parameters at a point.</param>
/// <param name="Box">The limits of the search.</param>
/// <param name="Starts">The points to search from.</param>
/// <param name="Limit">What it means to end on the box, given the point.</param>
internal sealed record SearchChart(
    Func<double[], double[]> Outward,
    SearchBox Box,
    double[][] Starts,
    Func<double[], Notice> Limit
);

/// <summary>A family's parameters as an optimiser sees them: in the family's own chart, or else with the positive ones as logarithms.</summary>
internal sealed class ParameterSpace(EstimateRequest request)
{
    private readonly IReadOnlyList<Parameter> parameters = request.Family.Parameters;
    private readonly SearchChart? chart = request.Fixed.All(value => value is null)
        ? request.Family.CreateSearchChart(request.Sample)
        : null;

    public double[][] Starts => chart?.Starts ?? [Inward(request.Family.Guess(request.Sample))];

    private SearchBox Box =>
        field ??= chart?.Box
            ?? new(
                Inward([.. parameters.Select(p => p.IsPositive ? Math.Max(p.Lower, 1e-300) : p.Lower)]),
                Inward([.. parameters.Select(p => p.IsPositive ? Math.Min(p.Upper, 1e300) : p.Upper)])
            );

    /// <summary>Minimises a function of the distribution whose values are of order one.</summary>
    public Optimum Minimize(double[] start, Func<Distribution, double> misfit)
    {
        double Value(double[] point)
        {
            var values = Outward(point);
            for (var i = 0; i < values.Length; i++)
                if (!parameters[i].Allows(values[i]))
                    return double.PositiveInfinity;
            return misfit(request.Family.Create(values)) is var value && double.IsFinite(value)
                ? value
                : double.PositiveInfinity;
        }
        return Newton.Minimize(Differences.WithDerivatives(Value, Box), Feasible(Box.Clamp(start), Value), Box, 1e-11);
    }

    public Fin<Estimate> Finish(Optimum optimum) =>
        !double.IsFinite(optimum.Value)
            ? Problem.Analysis(
                "no-likelihood",
                $"no {request.Family.Name} distribution was found under which every value from {Show.Number(request.Sample.Min)} to {Show.Number(request.Sample.Max)} is possible.",
                "Check the fixed parameters, or use another model."
            )
            : new Estimate(Outward(optimum.Point))
            {
                Warnings =
                    chart is not null && optimum.Point.Where((x, i) => x <= Box.Lower[i] || x >= Box.Upper[i]).Any()
                        ? [chart.Limit(optimum.Point)]
                        : Estimation.ConvergenceWarnings(optimum),
            };

    private double[] Inward(double[] values) =>
        Kernels.Generate(parameters.Count, i =>
            (request.Fixed[i] ?? values[i]) is var x && parameters[i].IsPositive ? Math.Log(x) : x
        );

    private double[] Outward(double[] point) =>
        chart?.Outward(point)
        ?? Kernels.Generate(parameters.Count, i =>
            request.Fixed[i] ?? (parameters[i].IsPositive ? Math.Exp(point[i]) : point[i])
        );

    /// <summary>A guess knows nothing of fixed parameters, so with them it may leave observations outside the support.</summary>
    private double[] Feasible(double[] start, Func<double[], double> value)
    {
        if (double.IsFinite(value(start)))
            return start;
        var moved =
            from power in Enumerable.Range(-2, 6)
            from i in Enumerable.Range(0, 2 * start.Length)
            select Box.Clamp(
                Kernels.Generate(start.Length, j =>
                    j == i / 2 ? start[j] + (1 - 2 * (i % 2)) * Math.Pow(3, power) * (1 + Math.Abs(start[j])) : start[j]
                )
            );
        return moved.MinBy(value) ?? start;
    }
}
