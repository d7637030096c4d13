namespace Metocean.Plugins.Hierarchical;

/// <summary>
/// The joint distribution as the product of its conditional distributions, f(x₁, x₂, ...) = f(x₁)·f(x₂ | x₁)·...
/// It gives NaN where a dependence makes a parameter invalid.
/// </summary>
internal sealed class Chain(Link[] links) : JointDistribution
{
    /// <summary>
    /// Grids and sorted records repeat the first variable. Threads may race for this, since each reads it once.
    /// </summary>
    private Head? lastHead;

    public override int Dimension => links.Length;

    public override bool IsRosenblatt => true;

    public override double LogDensity(ReadOnlySpan<double> x)
    {
        if (double.IsNaN(x[0]))
            return double.NaN;

        var head = FindHead(x);
        var sum = head.LogDensity;
        for (var i = 1; i < links.Length && sum > double.NegativeInfinity; i++)
        {
            if (double.IsNaN(x[i]))
                return double.NaN;
            var conditional = i == 1 ? head.Second : links[i].DistributionInState(x);
            sum += conditional?.LogDensity(x[i]) ?? double.NaN;
        }
        return sum;
    }

    /// <summary>The inverse Rosenblatt transform: each variable from its distribution given those before it.</summary>
    public override void FromNormal(ReadOnlySpan<double> u, Span<double> x)
    {
        for (var i = 0; i < links.Length; i++)
            x[i] = links[i].DistributionInState(x)?.FromNormal(u[i]) ?? double.NaN;
    }

    /// <summary>The Rosenblatt transform.</summary>
    public override void ToNormal(ReadOnlySpan<double> x, Span<double> u)
    {
        for (var i = 0; i < links.Length; i++)
            u[i] = links[i].DistributionInState(x)?.ToNormal(x[i]) ?? double.NaN;
    }

    /// <summary>Names the first parameter that is not valid in this state.</summary>
    public override Problem Explain(ReadOnlySpan<double> x)
    {
        foreach (var link in links)
        {
            if (link.DistributionInState(x) is null)
                return ExplainInvalidParameter(link, x.ToArray());
        }
        return base.Explain(x);
    }

    private Head FindHead(ReadOnlySpan<double> x)
    {
        var last = lastHead;
        if (last is not null && last.Value == x[0])
            return last;

        var logDensity = links[0].DistributionInState(x)?.LogDensity(x[0]) ?? double.NaN;
        var second = links.Length > 1 ? links[1].DistributionInState(x) : null;
        var head = new Head(x[0], logDensity, second);
        lastHead = head;
        return head;
    }

    private Problem ExplainInvalidParameter(Link link, double[] state)
    {
        var level = link.Level;
        var given = Array.ConvertAll(level.Parents, parent => state[parent]);
        var givenNames = Array.ConvertAll(level.Parents, parent => links[parent].Level.Variable);
        var where = Show.List(givenNames.Select((name, i) => $"{name} = {Show.Number(given[i])}"));

        var values = link.ParametersAt(given);
        var invalid = Enumerable.Range(0, values.Length).First(i => !level.Family.Parameters[i].Allows(values[i]));
        var parameter = level.Family.Parameters[invalid].Name;
        var shown = double.IsNaN(values[invalid]) ? "undefined" : Show.Number(values[invalid]);

        var cause = $"{parameter} of {level.Variable} is {shown} at {where}, which the model reaches.";
        var keepPositive =
            $"Keep {givenNames[0]} from going below zero: fix its location at 0, or use a family of positive values.";
        var keepValid =
            $"Give {parameter} a dependence that stays valid, such as exponential or asymptotic, "
            + "or bound its coefficients.";
        return Problem.Analysis("invalid-parameter", cause, given[0] < 0 ? keepPositive : keepValid);
    }

    /// <summary>What a value of the first variable settles: its own density, and the second's distribution.</summary>
    private sealed record Head(double Value, double LogDensity, Distribution? Second);
}
