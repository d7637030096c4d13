namespace Metocean.Plugins.Hierarchical;

/// <summary>A level with values for its constant parameters and coefficients.</summary>
internal sealed class Link(Level level, double[] slots)
{
    private readonly Dependence[] dependences = [.. level.Dependences];
    private readonly Parameter[] parameters = [.. level.Family.Parameters];
    private readonly Distribution? constant =
        level.Parents.Length == 0
            ? level.Family.Create(slots.AsSpan(level.FirstParameter, level.Family.Parameters.Count))
            : null;

    public Level Level => level;

    public double[] Slots => slots;

    /// <summary>Fills in the given variables and the parameters that follow from them.</summary>
    public static void Evaluate(ReadOnlySpan<Dependence> dependences, ReadOnlySpan<double> given, Span<double> slots)
    {
        slots[0] = given[0];
        given.CopyTo(slots[1..]);
        foreach (var dependence in dependences)
            slots[dependence.Slot] = dependence.Value(slots);
    }

    /// <summary>The family's parameters at these values of the given variables.</summary>
    public double[] ParametersAt(ReadOnlySpan<double> given)
    {
        var values = slots[..];
        if (constant is null)
            Evaluate(dependences, given, values);
        return values[level.FirstParameter..(level.FirstParameter + parameters.Length)];
    }

    /// <summary>The distribution at these values of the given variables; null where a parameter is not valid.</summary>
    public Distribution? At(ReadOnlySpan<double> given) =>
        Member(given) is var own && own is not null && level.Transform is { } transform
            ? transform.Undo(own, given)
            : own;

    /// <summary>The same for the variable that the family describes, which a transform makes another than the level's.</summary>
    public Distribution? Member(ReadOnlySpan<double> given)
    {
        if (constant is not null)
            return constant;
        Span<double> values = stackalloc double[slots.Length];
        slots.CopyTo(values);
        Evaluate(dependences, given, values);
        values = values.Slice(level.FirstParameter, parameters.Length);
        for (var i = 0; i < parameters.Length; i++)
            if (!parameters[i].Allows(values[i]))
                return null;
        return level.Family.Create(values);
    }

    /// <summary>The distribution given the earlier variables of a state.</summary>
    public Distribution? In(ReadOnlySpan<double> state)
    {
        Span<double> given = stackalloc double[level.Parents.Length];
        for (var i = 0; i < given.Length; i++)
            given[i] = state[level.Parents[i]];
        return At(given);
    }
}

/// <summary>The joint distribution as the product of its conditional distributions.</summary>
internal sealed class Chain(Link[] links) : JointDistribution
{
    /// <summary>Grids and sorted records repeat the first variable. Threads may race for this, since each reads it once.</summary>
    private Head? last;

    public override int Dimension => links.Length;

    public override bool IsRosenblatt => true;

    public override double LogDensity(ReadOnlySpan<double> x)
    {
        if (double.IsNaN(x[0]))
            return double.NaN;
        if (last is not { } head || head.Value != x[0])
            last = head = new(
                x[0],
                links[0].In(x)?.LogDensity(x[0]) ?? double.NaN,
                links.Length > 1 ? links[1].In(x) : null
            );
        var sum = head.LogDensity;
        for (var i = 1; i < links.Length && sum > double.NegativeInfinity; i++)
            sum += double.IsNaN(x[i])
                ? double.NaN
                : (i == 1 ? head.Next : links[i].In(x))?.LogDensity(x[i]) ?? double.NaN;
        return sum;
    }

    public override void FromNormal(ReadOnlySpan<double> u, Span<double> x)
    {
        for (var i = 0; i < links.Length; i++)
            x[i] = links[i].In(x)?.FromNormal(u[i]) ?? double.NaN;
    }

    public override void ToNormal(ReadOnlySpan<double> x, Span<double> u)
    {
        for (var i = 0; i < links.Length; i++)
            u[i] = links[i].In(x)?.ToNormal(x[i]) ?? double.NaN;
    }

    public override Problem Explain(ReadOnlySpan<double> x)
    {
        var state = x.ToArray();
        if (Array.Find(links, each => each.In(state) is null) is not { Level: var level } link)
            return base.Explain(x);
        double[] given = [.. level.Parents.Select(parent => state[parent])],
            values = link.ParametersAt(given);
        var bad = Kernels.IndicesWhere(values.Length, i => !level.Family.Parameters[i].Allows(values[i]))[0];
        var (name, first) = (level.Family.Parameters[bad].Name, links[level.Parents[0]].Level.Variable);
        return Problem.Analysis(
            "invalid-parameter",
            $"{name} of {level.Variable} is {(double.IsNaN(values[bad]) ? "undefined" : Show.Number(values[bad]))} at "
                + $"{Show.List(level.Parents.Select(parent => $"{links[parent].Level.Variable} = {Show.Number(state[parent])}"))}, which the model reaches.",
            given[0] < 0
                ? $"Keep {first} from going below zero: fix its location at 0, or use a family of positive values."
                : $"Give {name} a dependence that stays valid, such as exponential or asymptotic, or bound its coefficients."
        );
    }

    private sealed record Head(double Value, double LogDensity, Distribution? Next);
}
