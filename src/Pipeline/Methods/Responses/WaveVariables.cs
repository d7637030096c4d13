namespace Metocean.Pipeline;

/// <summary>The two variables that fix a wave spectrum.</summary>
internal sealed record WaveVariables(Variable Height, Variable Period)
{
    /// <summary>The frequency ωp of the spectrum's peak, in rad/s, for a value of the period.</summary>
    public double PeakFrequency(double period, JonswapShape spectrum)
    {
        var periodOverPeakPeriod = Period.Quantity == Quantity.PeakPeriod ? 1 : spectrum.ZeroCrossingOverPeakPeriod;
        return Math.Tau / period * periodOverPeakPeriod;
    }
}
