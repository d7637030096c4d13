namespace Metocean.Pipeline;

/// <summary>
/// What a variable measures, which decides how it is averaged, screened and drawn. Later releases may add more.
/// </summary>
public enum Quantity
{
    /// <summary>Anything else, or not known.</summary>
    Other,

    /// <summary>The significant wave height.</summary>
    WaveHeight,

    /// <summary>The mean zero-crossing period, Tz or Tm02.</summary>
    ZeroCrossingPeriod,

    /// <summary>The period of the spectrum's peak.</summary>
    PeakPeriod,

    /// <summary>Another mean period, such as Tm01 or the energy period.</summary>
    MeanPeriod,

    /// <summary>The mean wind speed.</summary>
    WindSpeed,

    /// <summary>The direction of the waves.</summary>
    WaveDirection,

    /// <summary>The direction of the wind.</summary>
    WindDirection,

    /// <summary>Another direction, such as that of a current.</summary>
    Direction,
}

/// <summary>The kinds that several quantities share.</summary>
public static class QuantityKinds
{
    /// <summary>True for any direction.</summary>
    public static bool IsDirection(this Quantity quantity) =>
        quantity is Quantity.WaveDirection or Quantity.WindDirection or Quantity.Direction;

    /// <summary>True for any wave period.</summary>
    public static bool IsPeriod(this Quantity quantity) =>
        quantity is Quantity.ZeroCrossingPeriod or Quantity.PeakPeriod or Quantity.MeanPeriod;
}
