namespace Metocean.Pipeline;

/// <summary>Warns where a unit, or a change of unit, would defeat a check or shift a physical limit.</summary>
internal static class UnitScreening
{
    /// <summary>Limits of steepness, RAOs and wind bins need to know the size of a variable's unit.</summary>
    public static IEnumerable<Notice> FindUnknownUnit(Variable variable)
    {
        var hasPhysicalLimits = variable.Quantity is Quantity.WaveHeight or Quantity.WindSpeed;
        if (!hasPhysicalLimits || variable.Unit == "" || Units.IsUnderstood(variable.Unit))
            yield break;

        var usual = Quantities.Known.First(known => known.Quantity == variable.Quantity).Unit;
        var alike = Units.Names.Where(name => Units.BaseUnit(name) == usual);
        yield return new(
            "unknown-unit",
            $"{variable.Name} is in {Show.Quote(variable.Unit)}, which is no known unit, so physical limits and "
                + $"design points take it for {usual}. Give its unit as one of {Show.List(alike)}."
        );
    }

    /// <summary>A code for a missing value no longer looks like one once a step has scaled it.</summary>
    /// <param name="before">The variable before the step.</param>
    /// <param name="after">Its values after the step.</param>
    public static IEnumerable<Notice> FindHiddenCodes(Variable before, double[] after)
    {
        bool IsHidden(FoundCode code)
        {
            var changed = after[Array.IndexOf(before.Data, code.Value)];
            return !double.IsNaN(changed) && changed != code.Value;
        }

        var hidden = Array.FindAll(MissingValueCodes.FindIn(before), IsHidden);
        if (hidden.Length == 0)
            yield break;

        var listed = Show.List(hidden.Select(code => Show.Exact(code.InFile)));
        yield return new(
            "missing-value-code",
            $"{before.Name} held {listed}, which looks like a code for a missing value, when a step changed its "
                + $"values. Put the step missing: {{{before.Name}: [{listed}]}} before that one."
        );
    }
}
