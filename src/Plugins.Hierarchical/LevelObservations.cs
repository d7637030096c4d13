namespace Metocean.Plugins.Hierarchical;

/// <summary>What a level is fitted to.</summary>
/// <param name="Described">The variable that the family describes: the level's own, or its transform.</param>
/// <param name="Given">The variables that the level is given.</param>
/// <param name="Slices">The described variable in each interval of those; none for an independent level.</param>
internal sealed record LevelObservations(Variable Described, Variable[] Given, Slice[] Slices)
{
    /// <summary>Takes a level's variables from the record, transforms its own, and cuts it into intervals.</summary>
    public static Fin<LevelObservations> Collect(Level level, SeaRecord record, string[] variables)
    {
        var given = Array.ConvertAll(level.Parents, parent => record[variables[parent]]);
        return from own in RequireUnit(record[level.Variable], level.AssumedUnit)
            from described in level.Transform?.Apply(given, own) ?? Fin<Variable>.Succ(own)
            from slices in CutIntoSlices(level, given, described)
            select new LevelObservations(described, given, slices);
    }

    /// <summary>Refuses a variable whose unit is known and is not the one that the level assumes.</summary>
    private static Fin<Variable> RequireUnit(Variable variable, Setting assumed)
    {
        if (!assumed.IsSet || Units.StandardName(variable.Unit) is null)
            return variable;
        var factor = Units.ConversionFactor(variable.Unit, assumed.Text);
        if (factor is 1)
            return variable;

        var cause = $"this model takes {variable.Name} in {assumed.Text}, but it is in {variable.Unit}.";
        var remedy = factor is null
            ? "Check the order of the variables."
            : $"Add the step convert: {{{variable.Name}: {assumed.Text}}}.";
        return assumed.Mistake("wrong-unit", cause, remedy);
    }

    private static Fin<Slice[]> CutIntoSlices(Level level, Variable[] given, Variable described)
    {
        if (!level.IsConditional)
            return Array.Empty<Slice>();
        if (Slicing.CutIntoSlices(given, described, level.Intervals).Failed(out var slices, out var error))
            return error;
        if (slices.Length > 0)
            return slices;

        var cause = $"{described.Name} was never observed together with {given[0].Name}.";
        return Problem.Analysis("no-values", cause, "Bring them to common times with the step resample.");
    }
}
