namespace Metocean.Pipeline;

/// <summary>The section <c>check:</c>.</summary>
/// <param name="Tolerance">How far a number may move, as a share of its value.</param>
/// <param name="ContourTolerance">How far a contour may move, as a share of its extent.</param>
/// <param name="ByPattern">Tolerances for the fields that a pattern matches; the last match counts.</param>
internal sealed record CheckOptions(double Tolerance, double ContourTolerance, MapEntry<double>[] ByPattern)
{
    private static readonly OptionKey<double> ToleranceKey = OptionKey.WithDefault(
        "tolerance",
        OptionTypes.Positive,
        "1e-4",
        "How far a number may move, as a share of its value in the snapshot."
    );

    private static readonly OptionKey<double> ContourToleranceKey = OptionKey.WithDefault(
        "contour-tolerance",
        OptionTypes.Positive,
        "1e-3",
        "How far a contour may move, as a share of its extent."
    );

    private static readonly OptionKey<MapEntry<double>[]> TolerancesKey = OptionKey.WithFallback(
        "tolerances",
        OptionTypes.MapOf(OptionType.Text, OptionTypes.Positive),
        [],
        "Tolerances for the fields that a pattern such as fits.*.parameters matches; the last match counts."
    );

    public static OptionType Type { get; } = OptionType.Group(ToleranceKey, ContourToleranceKey, TolerancesKey);

    public static CheckOptions Read(Setting check) =>
        new(check.Get(ToleranceKey), check.Get(ContourToleranceKey), check.Get(TolerancesKey));
}
