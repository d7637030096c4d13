namespace Metocean.Plugins.Spar;

/// <summary>Lower limits that keep arithmetic finite.</summary>
internal static class Floors
{
    /// <summary>Stands in for zero under a logarithm or in a denominator.</summary>
    public const double AboveZero = 1e-300;
}
