namespace Metocean.Pipeline;

/// <summary>Where wave height and period stand among some variables, and the steepness 2π·Hs/(g·T²) that they give.</summary>
internal sealed record SeaState(int Height, int Period, double ToMetres)
{
    /// <summary>The steepness with Tz that is sometimes taken as the limit of breaking (Haselsteiner et al. 2020, after Holthuijsen 2007).</summary>
    public const double BreakingLimit = 1 / 15.0;

    public static SeaState? FindIn(IReadOnlyList<Variable> variables)
    {
        int height = variables.ToList().FindIndex(variable => variable.Quantity == Quantity.WaveHeight),
            period = variables.ToList().FindIndex(variable => variable.Quantity.IsPeriod());
        return height < 0 || period < 0 ? null : new(height, period, Units.ToBase(variables[height].Unit));
    }

    public double Steepness(double height, double period) =>
        Math.Tau * height * ToMetres / (Physics.Gravity * period * period);

    public double HeightAt(double steepness, double period) => steepness / Steepness(1, period);
}
