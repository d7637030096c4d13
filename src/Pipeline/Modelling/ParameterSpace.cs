namespace Metocean.Pipeline;

/// <summary>
/// A family's parameters as an optimiser sees them: in the family's own chart, or else with the positive ones as
/// logarithms.
/// </summary>
internal sealed class ParameterSpace
{
    private const double SmallestPositive = 1e-300;
    private const double LargestPositive = 1e300;
    private const double Tolerance = 1e-11;

    private readonly EstimateRequest request;
    private readonly IReadOnlyList<Parameter> parameters;
    private readonly SearchChart? chart;
    private readonly SearchBox box;

    public ParameterSpace(EstimateRequest request)
    {
        this.request = request;
        parameters = request.Family.Parameters;
        var isAllFree = request.Fixed.All(value => value is null);
        chart = isAllFree ? request.Family.CreateSearchChart(request.Sample) : null;
        box = chart is null ? BoxOfParameters() : BoxOfChart(chart);
    }

    /// <summary>The points to search from.</summary>
    public IReadOnlyList<double[]> Starts => chart?.Starts ?? [ToPoint(request.Family.Guess(request.Sample))];

    /// <summary>Minimises a function of the distribution whose values are of order one.</summary>
    public Optimum Minimize(double[] start, Func<Distribution, double> misfit)
    {
        double MisfitAt(double[] point)
        {
            var values = ToParameters(point);
            for (var i = 0; i < values.Length; i++)
            {
                if (!parameters[i].Allows(values[i]))
                    return double.PositiveInfinity;
            }
            var value = misfit(request.Family.Create(values));
            return double.IsFinite(value) ? value : double.PositiveInfinity;
        }

        var objective = Differences.WithDerivatives(MisfitAt, box);
        var feasibleStart = MoveIntoSupport(box.Clamp(start), MisfitAt);
        return Newton.Minimize(objective, feasibleStart, box, Tolerance);
    }

    /// <summary>The estimate at the end of a search, with what is doubtful about it.</summary>
    public Fin<Estimate> ToEstimate(Optimum optimum)
    {
        if (!double.IsFinite(optimum.Value))
        {
            var range = $"from {Show.Number(request.Sample.Min)} to {Show.Number(request.Sample.Max)}";
            return Problem.Analysis(
                "no-likelihood",
                $"no {request.Family.Name} distribution was found under which every value {range} is possible.",
                "Check the fixed parameters, or use another model."
            );
        }
        var warnings =
            chart is not null && IsOnLimit(optimum.Point)
                ? [chart.ExplainLimit(optimum.Point)]
                : Estimation.ConvergenceWarnings(optimum);
        return new Estimate(ToParameters(optimum.Point)) { Warnings = warnings };
    }

    private static SearchBox BoxOfChart(SearchChart chart) =>
        new([.. chart.Limits.Select(limit => limit.Lower)], [.. chart.Limits.Select(limit => limit.Upper)]);

    private SearchBox BoxOfParameters()
    {
        var lowest = parameters.Select(each => each.IsPositive ? Math.Max(each.Lower, SmallestPositive) : each.Lower);
        var highest = parameters.Select(each => each.IsPositive ? Math.Min(each.Upper, LargestPositive) : each.Upper);
        return new(ToPoint([.. lowest]), ToPoint([.. highest]));
    }

    private bool IsOnLimit(double[] point) => point.Where((x, i) => x <= box.Lower[i] || x >= box.Upper[i]).Any();

    private double[] ToPoint(double[] values)
    {
        var point = new double[parameters.Count];
        for (var i = 0; i < point.Length; i++)
        {
            var value = request.Fixed[i] ?? values[i];
            point[i] = parameters[i].IsPositive ? Math.Log(value) : value;
        }
        return point;
    }

    private double[] ToParameters(double[] point)
    {
        if (chart is not null)
            return chart.ToParameters(point);
        var values = new double[parameters.Count];
        for (var i = 0; i < values.Length; i++)
            values[i] = request.Fixed[i] ?? (parameters[i].IsPositive ? Math.Exp(point[i]) : point[i]);
        return values;
    }

    /// <summary>
    /// A guess knows nothing of fixed parameters, so with them it may leave observations outside the support.
    /// </summary>
    private double[] MoveIntoSupport(double[] start, Func<double[], double> misfitAt)
    {
        if (double.IsFinite(misfitAt(start)))
            return start;
        return StepsFrom(start).MinBy(misfitAt) ?? start;
    }

    /// <summary>Points up and down each coordinate, at 1/9 to 27 times its size.</summary>
    private IEnumerable<double[]> StepsFrom(double[] start)
    {
        int[] signs = [1, -1];
        for (var power = -2; power <= 3; power++)
        {
            for (var i = 0; i < start.Length; i++)
            {
                foreach (var sign in signs)
                {
                    double[] moved = [.. start];
                    moved[i] += sign * Math.Pow(3, power) * (1 + Math.Abs(start[i]));
                    yield return box.Clamp(moved);
                }
            }
        }
    }
}
