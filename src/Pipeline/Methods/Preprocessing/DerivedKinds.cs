namespace Metocean.Pipeline;

/// <summary>
/// What a derived variable takes over from those in its formula. A wind at hub height, or from two components, is a
/// wind in their unit; a wave height from heights in feet is in feet.
/// </summary>
internal static class DerivedKinds
{
    // Another height or averaging time changes a wind by a factor in this range. Knots for m/s, or a square, do not.
    private const double LowestRatio = 0.6;
    private const double HighestRatio = 1.7;

    /// <summary>A new variable, with the unit and quantity that its sources imply where it has none.</summary>
    /// <param name="derived">The variable as its name and its definition describe it.</param>
    /// <param name="used">The variables in its formula.</param>
    /// <param name="hasStatedQuantity">True if the pipeline says what it measures.</param>
    public static Variable Inherit(Variable derived, Variable[] used, bool hasStatedQuantity)
    {
        var isHeight = derived.Quantity == Quantity.WaveHeight;
        if (!isHeight && derived.Quantity is not (Quantity.WindSpeed or Quantity.Other))
            return derived;

        var sources = Array.FindAll(used, isHeight ? IsLength : IsSpeed);
        if (sources.Length == 0)
            return derived;

        var unit = derived.Unit == "" ? sources[0].Unit : derived.Unit;
        var measured = new Variable(derived.Name, unit, derived.Quantity, derived.Data);
        var hasUnitOfKind = derived.Unit == "" || (isHeight ? IsLength(measured) : IsSpeed(measured));
        if (!hasUnitOfKind || !KeepsSizeOf(sources, measured))
            return derived;

        var isWind = sources.All(source => source.Quantity == Quantity.WindSpeed) || WindSpeeds.IsLikelyWind(measured);
        var quantity = isWind && !hasStatedQuantity ? Quantity.WindSpeed : derived.Quantity;

        // No unit already stands for m or m/s, and the headings of result files stay as they are.
        var isBaseUnit = Units.ToBase(unit) == 1;
        return new(derived.Name, isBaseUnit ? derived.Unit : unit, quantity, derived.Data);
    }

    private static bool IsLength(Variable variable) => Units.BaseUnit(variable.Unit) == "m";

    private static bool IsSpeed(Variable variable) =>
        Units.BaseUnit(variable.Unit) == WindSpeeds.BaseUnit
        || (variable.Unit == "" && variable.Quantity == Quantity.WindSpeed);

    /// <summary>True if in every row the derived value is near the magnitude √Σx² of its sources.</summary>
    private static bool KeepsSizeOf(Variable[] sources, Variable derived)
    {
        var toBase = Array.ConvertAll(sources, source => Units.ToBase(source.Unit));
        var derivedToBase = Units.ToBase(derived.Unit);
        for (var row = 0; row < derived.Data.Length; row++)
        {
            var magnitude = 0.0;
            for (var i = 0; i < sources.Length; i++)
                magnitude = double.Hypot(magnitude, toBase[i] * sources[i].Data[row]);

            // A missing value, or a calm in both, gives NaN and passes.
            var ratio = derivedToBase * derived.Data[row] / magnitude;
            if (ratio is < LowestRatio or > HighestRatio)
                return false;
        }
        return true;
    }
}
