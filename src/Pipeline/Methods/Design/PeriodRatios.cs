namespace Metocean.Pipeline;

/// <summary>The wave periods that a record may hold.</summary>
internal enum PeriodType
{
    /// <summary>The mean zero-crossing period, √(m0/m2).</summary>
    Tz,

    /// <summary>The period of the spectrum's peak.</summary>
    Tp,

    /// <summary>The spectral mean period, m0/m1.</summary>
    Tm01,

    /// <summary>The energy period, m₋₁/m0.</summary>
    Te,
}

/// <summary>The ratios between the periods of a JONSWAP spectrum.</summary>
/// <param name="gamma">Its peak enhancement.</param>
internal sealed class PeriodRatios(double gamma)
{
    private readonly JonswapShape shape = new(gamma);

    /// <summary>What to multiply a period of one type by for that of another.</summary>
    public double Factor(PeriodType from, PeriodType to) => OverPeakPeriod(to) / OverPeakPeriod(from);

    private double OverPeakPeriod(PeriodType type) =>
        type switch
        {
            PeriodType.Tz => shape.ZeroCrossingOverPeakPeriod,
            PeriodType.Tm01 => shape.MeanOverPeakPeriod,
            PeriodType.Te => shape.EnergyOverPeakPeriod,
            _ => 1,
        };
}
