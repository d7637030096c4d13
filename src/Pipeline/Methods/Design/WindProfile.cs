namespace Metocean.Pipeline;

/// <summary>Where and over how long a wind speed is taken.</summary>
/// <param name="Height">The height above the sea in metres.</param>
/// <param name="Seconds">The averaging time.</param>
internal readonly record struct WindReference(double Height, double Seconds)
{
    /// <summary>The hourly mean at 10 m, from which the profiles start.</summary>
    public static WindReference Standard => new(10, Physics.SecondsPerHour);

    /// <summary>The averaging time in words, such as "3 s" or "10 min".</summary>
    public string AveragingText =>
        Seconds < 60 ? $"{Show.Number(Seconds)} s" : Show.Hours(Seconds / Physics.SecondsPerHour);

    /// <summary>Such as "10 min mean at 100 m".</summary>
    public override string ToString() => $"{AveragingText} mean at {Show.Number(Height)} m";
}

/// <summary>
/// How a strong wind at sea changes with height and averaging time (Andersen and Løvseth 2006). Speeds are in m/s.
/// </summary>
/// <param name="Exponent">That of a power law for the hourly mean; null for Frøya's logarithmic profile.</param>
internal sealed record WindProfile(double? Exponent)
{
    /// <summary>The highest mean over the averaging time, in an hour whose mean at 10 m is given.</summary>
    public double SpeedAt(WindReference wanted, double standardSpeed)
    {
        var relativeHeight = wanted.Height / WindReference.Standard.Height;
        var intensity = 0.06 * (1 + 0.043 * standardSpeed) * Math.Pow(relativeHeight, -0.22);
        var gustFactor = 1 - 0.41 * intensity * Math.Log(wanted.Seconds / WindReference.Standard.Seconds);
        return standardSpeed * HeightFactor(relativeHeight, standardSpeed) * gustFactor;
    }

    /// <summary>A speed at another height and averaging time; null if the profile has no such wind.</summary>
    public double? Convert(double speed, WindReference from, WindReference to)
    {
        if (from == to)
            return speed;
        if (speed <= 0 || !double.IsFinite(speed))
            return null;
        double Excess(double logStandard) => SpeedAt(from, Math.Exp(logStandard)) - speed;
        var standardSpeed = Math.Exp(Roots.FindForIncreasing(Excess, Math.Log(speed), step: 0.1));
        var converted = SpeedAt(to, standardSpeed);
        return double.IsFinite(converted) && converted > 0 ? converted : null;
    }

    private double HeightFactor(double relativeHeight, double standardSpeed)
    {
        if (Exponent is { } exponent)
            return Math.Pow(relativeHeight, exponent);
        var shear = 0.0573 * Math.Sqrt(1 + 0.148 * standardSpeed);
        return 1 + shear * Math.Log(relativeHeight);
    }
}
