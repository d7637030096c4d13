namespace Metocean.Pipeline;

/// <summary>The constants that all results rest on.</summary>
internal static class Physics
{
    /// <summary>The acceleration of gravity in m/s².</summary>
    public const double Gravity = 9.81;

    /// <summary>A year is 365.25 days, in every calendar.</summary>
    public const double HoursPerYear = 365.25 * 24;

    public const int SecondsPerHour = 3600;
}
