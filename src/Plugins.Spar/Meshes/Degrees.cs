namespace Metocean.Plugins.Spar;

/// <summary>Angles in degrees, which are also the common measure of covariates that have to be comparable.</summary>
internal static class Degrees
{
    public const double FullCircle = 360;
    public const double HalfCircle = 180;
}
