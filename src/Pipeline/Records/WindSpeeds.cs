namespace Metocean.Pipeline;

/// <summary>Tells a wind speed from other variables, also where neither its name nor its heading does.</summary>
internal static class WindSpeeds
{
    public const string BaseUnit = "m/s";

    /// <summary>Half of the time, the wind at sea is faster than this, in m/s, and a current slower.</summary>
    private const double LowestMedian = 3;

    /// <summary>The position of the first known wind speed, or else of the first likely one, or −1.</summary>
    public static int FindIn(IReadOnlyList<Variable> variables)
    {
        Variable[] all = [.. variables];
        var known = Array.FindIndex(all, variable => variable.Quantity == Quantity.WindSpeed);
        return known >= 0 ? known : Array.FindIndex(all, IsLikelyWind);
    }

    /// <summary>True for a known wind speed, or a likely one.</summary>
    public static bool IsWind(Variable variable) => variable.Quantity == Quantity.WindSpeed || IsLikelyWind(variable);

    /// <summary>True for a speed of unknown kind that is never negative, and too fast for a current.</summary>
    public static bool IsLikelyWind(Variable variable)
    {
        if (variable.Quantity != Quantity.Other || Units.BaseUnit(variable.Unit) != BaseUnit)
            return false;
        var sample = variable.Sample;
        return sample.Count > 0 && sample.Min >= 0 && sample.Quantile(0.5) * Units.ToBase(variable.Unit) > LowestMedian;
    }
}
