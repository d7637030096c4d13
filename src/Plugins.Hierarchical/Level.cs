namespace Metocean.Plugins.Hierarchical;

/// <summary>
/// One variable's place in the model, compiled from its settings. Formulas read an array of slots: x (the first
/// variable that the level is given), the given variables by name, the family's parameters, and then the coefficients.
/// </summary>
internal sealed class Level
{
    /// <summary>The name of the variable.</summary>
    public required string Variable { get; init; }

    /// <summary>The unit that the formulas and intervals assume for the variable; it may be unset.</summary>
    public required Setting AssumedUnit { get; init; }

    /// <summary>The family, its estimator and its fixed parameters.</summary>
    public required Estimation Estimation { get; init; }

    /// <summary>The positions, among the model's variables, of those that this level is given.</summary>
    public required int[] Parents { get; init; }

    /// <summary>How the given variables are cut into intervals.</summary>
    public required IntervalOptions Intervals { get; init; }

    /// <summary>The change from the variable to the one that the family describes, if they differ.</summary>
    public required Transform? Transform { get; init; }

    /// <summary>The parameters that vary, each after those that its formula uses.</summary>
    public required Dependence[] Dependences { get; init; }

    /// <summary>What formulas call each slot.</summary>
    public required string[] SlotNames { get; init; }

    /// <summary>The slots as far as the pipeline fixes them, with NaN for the rest.</summary>
    public required double[] FixedSlots { get; init; }

    public Family Family => Estimation.Family;

    /// <summary>True if the level is given other variables.</summary>
    public bool IsConditional => Parents.Length > 0;

    /// <summary>The slot of the family's first parameter.</summary>
    public int FirstParameter => 1 + Parents.Length;

    /// <summary>The slots that results name: the constant parameters and the coefficients.</summary>
    public IEnumerable<int> ReportedSlots =>
        Enumerable
            .Range(FirstParameter, SlotNames.Length - FirstParameter)
            .Except(Dependences.Select(dependence => dependence.Slot));

    /// <summary>The name of a slot in the results and under <c>fixed</c>, such as tz.c3.</summary>
    public string ReportedName(int slot) => $"{Variable}.{SlotNames[slot]}";

    /// <summary>True if the pipeline gives the slot no value.</summary>
    public bool IsFree(int slot) => double.IsNaN(FixedSlots[slot]);

    /// <summary>The position, in the family, of the parameter that a dependence gives.</summary>
    public int ParameterIndex(Dependence dependence) => dependence.Slot - FirstParameter;

    /// <summary>A dependence as an equation, such as mu = c1 + c2 * x.</summary>
    public string ShowEquation(Dependence dependence) => $"{SlotNames[dependence.Slot]} = {dependence.Text}";
}
