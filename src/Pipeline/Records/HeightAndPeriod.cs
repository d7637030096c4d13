namespace Metocean.Pipeline;

/// <summary>Where wave height and period stand among some variables, and the steepness that they give.</summary>
/// <param name="Height">The position of the wave height.</param>
/// <param name="Period">The position of the period.</param>
/// <param name="ToMetres">What to multiply the height by for metres.</param>
public sealed record HeightAndPeriod(int Height, int Period, double ToMetres)
{
    /// <summary>
    /// The steepness with Tz that is sometimes taken as the limit of breaking (Haselsteiner et al. 2020, after
    /// Holthuijsen 2007).
    /// </summary>
    public const double BreakingLimit = 1 / 15.0;

    /// <summary>The first wave height and the first period among these variables; null if either is lacking.</summary>
    public static HeightAndPeriod? FindIn(IReadOnlyList<Variable> variables)
    {
        Variable[] all = [.. variables];
        var height = Array.FindIndex(all, variable => variable.Quantity == Quantity.WaveHeight);
        var period = Array.FindIndex(all, variable => variable.Quantity.IsPeriod());
        return height < 0 || period < 0 ? null : new(height, period, Units.ToBase(all[height].Unit));
    }

    /// <summary>2π·Hs/(g·T²).</summary>
    public double Steepness(double height, double period) =>
        Math.Tau * height * ToMetres / (Physics.Gravity * period * period);

    /// <summary>The wave height that has this steepness at this period.</summary>
    public double HeightAt(double steepness, double period) => steepness / Steepness(1, period);
}
