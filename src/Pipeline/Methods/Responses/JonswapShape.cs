using MathNet.Numerics;

namespace Metocean.Pipeline;

/// <summary>
/// The JONSWAP spectrum against x, the frequency over the peak frequency, unscaled. With γ = 1 it is that of Pierson
/// and Moskowitz.
/// </summary>
internal sealed class JonswapShape
{
    /// <summary>At and below this x, the spectrum is taken as zero.</summary>
    private const double LowestFrequency = 0.1;

    private const double PiersonMoskowitzArea = 0.2;

    // The width σ of the enhanced peak.
    private const double WidthBelowPeak = 0.07;
    private const double WidthAbovePeak = 0.09;

    // The grid in x over which the enhanced peak is integrated.
    private const double PeakStart = 0.3;
    private const double PeakEnd = 2;
    private const double PeakStep = 0.001;
    private const int PeakNodes = 1701;

    private readonly double gamma;
    private readonly double[] peakGrid = Kernels.EvenlySpaced(PeakStart, PeakEnd, PeakNodes);

    /// <summary>The area that the enhanced peak adds, up to each node of its grid.</summary>
    private readonly double[] addedArea = new double[PeakNodes];

    /// <summary>The shape with the peak enhancement γ.</summary>
    public JonswapShape(double gamma)
    {
        this.gamma = gamma;

        // The Pierson-Moskowitz moments are known, which leaves only the enhanced peak to integrate.
        var m0 = PiersonMoskowitzArea;
        var m1 = 0.25 * SpecialFunctions.Gamma(0.75) / Math.Pow(1.25, 0.75);
        var mMinus1 = 0.25 * SpecialFunctions.Gamma(1.25) / Math.Pow(1.25, 1.25);
        var m2 = 0.25 * Math.Sqrt(Math.PI / 1.25);
        foreach (var (node, x) in peakGrid.Index())
        {
            var enhancement = DensityAt(x) - PiersonMoskowitz(x);
            m0 += PeakStep * enhancement;
            m1 += PeakStep * x * enhancement;
            mMinus1 += PeakStep / x * enhancement;
            m2 += PeakStep * x * x * enhancement;
            addedArea[node] = m0 - PiersonMoskowitzArea;
        }

        Area = m0;
        ZeroCrossingOverPeakPeriod = Math.Sqrt(m0 / m2);
        MeanOverPeakPeriod = m0 / m1;
        EnergyOverPeakPeriod = mMinus1 / m0;
    }

    /// <summary>The integral of the shape over x, which is its moment m0.</summary>
    public double Area { get; }

    /// <summary>Tz/Tp = √(m0/m2).</summary>
    public double ZeroCrossingOverPeakPeriod { get; }

    /// <summary>Tm01/Tp = m0/m1.</summary>
    public double MeanOverPeakPeriod { get; }

    /// <summary>Te/Tp = m₋₁/m0.</summary>
    public double EnergyOverPeakPeriod { get; }

    /// <summary>The Pierson-Moskowitz shape times γ^exp(−½·((x − 1)/σ)²).</summary>
    public double DensityAt(double x)
    {
        if (x <= LowestFrequency)
            return 0;
        if (gamma == 1)
            return PiersonMoskowitz(x);

        var width = x <= 1 ? WidthBelowPeak : WidthAbovePeak;
        var exponent = Math.Exp(-0.5 * Math.Pow((x - 1) / width, 2));
        return PiersonMoskowitz(x) * Math.Pow(gamma, exponent);
    }

    /// <summary>The share of the area that lies below x. That of Pierson and Moskowitz is exp(−1.25·x⁻⁴).</summary>
    public double ShareBelow(double x)
    {
        var plain = PiersonMoskowitzArea * Math.Exp(-1.25 / Math.Pow(x, 4));
        var added = Kernels.Interpolate(peakGrid, addedArea, Math.Clamp(x, PeakStart, PeakEnd));
        return (plain + added) / Area;
    }

    /// <summary>x⁻⁵·exp(−1.25·x⁻⁴).</summary>
    private static double PiersonMoskowitz(double x)
    {
        var inverseSquare = 1 / (x * x);
        return inverseSquare * inverseSquare / x * Math.Exp(-1.25 * inverseSquare * inverseSquare);
    }
}
