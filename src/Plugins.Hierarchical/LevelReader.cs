namespace Metocean.Plugins.Hierarchical;

/// <summary>Checks and compiles the settings of one level.</summary>
/// <param name="fit">The settings of the whole model.</param>
/// <param name="settings">The settings of the level.</param>
/// <param name="index">The position of the level, and of its variable.</param>
internal sealed class LevelReader(Setting fit, Setting settings, int index)
{
    private readonly string[] variables = fit.Get(FitKeys.Variables);

    private string VariableName => variables[index];

    private Setting Parameters => settings[LevelKeys.Parameters];

    /// <summary>The level, or the first mistake in it.</summary>
    public Fin<Level> ReadLevel(Catalog catalog)
    {
        var estimation = ReadEstimation(catalog);
        var parents = ReadParents();
        var intervals = ReadIntervals();
        var mistake = FindInvalidFixedValue(estimation)
            ?? FindLaterParent(parents)
            ?? FindLooseParameter(estimation, parents)
            ?? intervals.FindSurplusRules(parents.Length);
        if (mistake is not null)
            return mistake;
        return CompileLevel(estimation, parents, intervals);
    }

    private Fin<Level> CompileLevel(Estimation estimation, int[] parents, IntervalOptions intervals)
    {
        // A preset knows its variables only as x, so that no name of the user's can change its meaning.
        var isPreset = fit[FitKeys.Preset].IsSet;
        string[] givenNames = ["x", .. parents.Select(parent => isPreset ? "" : variables[parent])];
        var visibleVariables = isPreset ? [] : variables;

        Transform? transform = null;
        if (settings.Get(Transform.Key) is { } written)
        {
            if (Transform.FromSettings(written, givenNames).Failed(out transform, out var error))
                return error;
        }
        return from compiled in DependenceCompiler.Compile(Parameters, givenNames, estimation.Family, visibleVariables)
            select new Level
            {
                Variable = VariableName,
                AssumedUnit = settings[LevelKeys.Unit],
                Estimation = estimation,
                Parents = parents,
                Intervals = intervals,
                Transform = transform,
                Dependences = compiled.Dependences,
                SlotNames = compiled.SlotNames,
                FixedSlots = FillFixedSlots(compiled.SlotNames, givenNames.Length, estimation),
            };
    }

    /// <summary>A value under the model's <c>fixed</c> replaces one under the level's.</summary>
    private Estimation ReadEstimation(Catalog catalog)
    {
        var estimation = Estimation.FromSettings(settings, catalog);
        foreach (var (i, parameter) in estimation.Family.Parameters.Index())
        {
            var entry = FixedEntry(parameter.Name);
            if (entry.IsSet)
                estimation = estimation.WithFixed(i, entry.Number);
        }
        return estimation;
    }

    /// <summary>A level with dependences is given the first variable, unless it names others.</summary>
    private int[] ReadParents()
    {
        if (settings.Get(LevelKeys.Given) is { } given)
            return Array.ConvertAll(given, name => Array.IndexOf(variables, name));
        return Parameters.Children.Count > 0 ? [0] : [];
    }

    /// <summary>The model's intervals replace the level's.</summary>
    private IntervalOptions ReadIntervals() =>
        fit[HierarchyKeys.Intervals].IsSet
            ? new(fit.Get(HierarchyKeys.Intervals), fit[HierarchyKeys.Intervals])
            : new(settings.Get(LevelKeys.Intervals), settings[LevelKeys.Intervals]);

    /// <summary>The entry under the model's <c>fixed</c> for a parameter or coefficient of this level.</summary>
    private Setting FixedEntry(string name) => fit[HierarchyKeys.Fixed].Entry($"{VariableName}.{name}");

    private Problem? FindInvalidFixedValue(Estimation estimation)
    {
        foreach (var (i, parameter) in estimation.Family.Parameters.Index())
        {
            if (estimation.Fixed[i] is not { } value || parameter.Allows(value))
                continue;
            var entry = FixedEntry(parameter.Name);
            return entry.Mistake("bad-value", $"{entry.Name} must be above 0.", "");
        }
        return null;
    }

    private Problem? FindLaterParent(int[] parents)
    {
        if (parents.All(parent => parent >= 0 && parent < index))
            return null;
        var cause = $"{VariableName} can depend only on variables that are listed before it.";
        return settings.Mistake("bad-given", cause, "Reorder the variables, or change given.");
    }

    /// <summary>In a conditional level, each parameter has a dependence or a fixed value, and not both.</summary>
    private Problem? FindLooseParameter(Estimation estimation, int[] parents)
    {
        if (parents.Length == 0)
            return null;
        foreach (var (i, parameter) in estimation.Family.Parameters.Index())
        {
            var isFixed = estimation.Fixed[i] is not null;
            var hasDependence = Parameters.Entry(parameter.Name).IsSet;
            if (isFixed != hasDependence)
                continue;
            return Parameters.Mistake(
                "bad-parameters",
                $"{parameter.Name} of {VariableName} needs either a dependence or a fixed value.",
                $"Give one of them, such as {parameter.Name}: constant under parameters."
            );
        }
        return null;
    }

    /// <summary>The fixed value of each slot, or NaN.</summary>
    private double[] FillFixedSlots(string[] slotNames, int firstParameter, Estimation estimation)
    {
        var slots = new double[slotNames.Length];
        Array.Fill(slots, double.NaN);
        for (var slot = firstParameter; slot < slots.Length; slot++)
        {
            var entry = FixedEntry(slotNames[slot]);
            if (estimation.Fixed.ElementAtOrDefault(slot - firstParameter) is { } parameter)
                slots[slot] = parameter;
            else if (entry.IsSet)
                slots[slot] = entry.Number;
        }
        return slots;
    }
}
