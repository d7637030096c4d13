namespace Metocean.Plugins.Spar;

/// <summary>The storms of one sector of one covariate.</summary>
/// <param name="Covariate">The index of the covariate.</param>
/// <param name="Name">The sector's range or month.</param>
/// <param name="ExceedanceIndices">Which of the fit's exceedances lie in it.</param>
/// <param name="Mixture">The model of its peaks.</param>
/// <param name="Passages">The model of every storm's highest value in it; null without whole storms.</param>
internal sealed record Sector(
    int Covariate,
    string Name,
    int[] ExceedanceIndices,
    TailMixture Mixture,
    TailMixture? Passages
)
{
    /// <summary>With fewer excesses, a sector's rate is too uncertain for a value.</summary>
    private const int FewestExcesses = 3;

    public int ExcessCount => ExceedanceIndices.Length;

    public bool HasTooFewExcesses => ExcessCount < FewestExcesses;

    /// <summary>The value that a peak in this sector exceeds once in so many years; NaN if there is none.</summary>
    public double ReturnValue(double years, double recordYears) =>
        HasTooFewExcesses ? double.NaN : Mixture.ValueExceededBy(recordYears / years);

    /// <summary>
    /// The value that a storm exceeds while in this sector, wherever it peaks, once in so many years; NaN if there is
    /// none.
    /// </summary>
    public double PassageValue(double years, double recordYears) =>
        Passages is { TailCount: >= FewestExcesses } ? Passages.ValueExceededBy(recordYears / years) : double.NaN;
}
