namespace Metocean.Plugins.Hierarchical;

/// <summary>
/// A level with values for its constant parameters and coefficients: one conditional distribution of the chain.
/// </summary>
internal sealed class Link(Level level, double[] slots)
{
    private readonly Parameter[] parameters = [.. level.Family.Parameters];

    /// <summary>The one distribution of a level that is given nothing.</summary>
    private readonly Distribution? constant = level.IsConditional
        ? null
        : level.Family.Create(slots.AsSpan(level.FirstParameter, level.Family.Parameters.Count));

    public Level Level => level;

    /// <summary>The values of the constant parameters and the coefficients, each in its slot.</summary>
    public ReadOnlySpan<double> Slots => slots;

    /// <summary>Fills in x, the given variables, and the parameters that follow from them.</summary>
    public static void EvaluateDependences(
        ReadOnlySpan<Dependence> dependences,
        ReadOnlySpan<double> given,
        Span<double> slots
    )
    {
        slots[0] = given[0];
        given.CopyTo(slots[1..]);
        foreach (var dependence in dependences)
            slots[dependence.Slot] = dependence.Value(slots);
    }

    /// <summary>The family's parameters at these values of the given variables, valid or not.</summary>
    public double[] ParametersAt(ReadOnlySpan<double> given)
    {
        double[] values = [.. slots];
        if (level.IsConditional)
            EvaluateDependences(level.Dependences, given, values);
        return values.AsSpan(level.FirstParameter, parameters.Length).ToArray();
    }

    /// <summary>
    /// The member of the family at these values of the given variables; null where a parameter is not valid. With a
    /// transform, it describes the transformed variable.
    /// </summary>
    public Distribution? FamilyMemberAt(ReadOnlySpan<double> given)
    {
        if (constant is not null)
            return constant;

        Span<double> filled = stackalloc double[slots.Length];
        slots.CopyTo(filled);
        EvaluateDependences(level.Dependences, given, filled);
        var values = filled.Slice(level.FirstParameter, parameters.Length);
        for (var i = 0; i < parameters.Length; i++)
        {
            if (!parameters[i].Allows(values[i]))
                return null;
        }
        return level.Family.Create(values);
    }

    /// <summary>The same for the level's own variable, with any transform undone.</summary>
    public Distribution? DistributionAt(ReadOnlySpan<double> given)
    {
        var member = FamilyMemberAt(given);
        if (member is null || level.Transform is null)
            return member;
        return level.Transform.Undo(member, given);
    }

    /// <summary>The distribution given the earlier variables of a state.</summary>
    public Distribution? DistributionInState(ReadOnlySpan<double> state)
    {
        if (constant is not null && level.Transform is null)
            return constant;
        if (level.Parents is [var parent])
            return DistributionAt(state.Slice(parent, 1));
        return DistributionGivenSeveral(state);
    }

    private Distribution? DistributionGivenSeveral(ReadOnlySpan<double> state)
    {
        Span<double> given = stackalloc double[level.Parents.Length];
        for (var i = 0; i < given.Length; i++)
            given[i] = state[level.Parents[i]];
        return DistributionAt(given);
    }
}
