namespace Metocean.Pipeline;

/// <summary>The keys under <c>load:</c>, other than those that steer the reading of a file.</summary>
internal static class LoadKeys
{
    public static readonly OptionKey<Setting[]> Path = OptionKey.WithFallback(
        "path",
        Paths.ListType,
        [],
        "A file, a glob or a list of them, relative to the pipeline file."
    );

    public static readonly OptionKey<Setting[]> Holdout = OptionKey.WithFallback(
        "holdout",
        Paths.ListType,
        [],
        "Later data, which is assessed but never fitted."
    );

    /// <summary>Each variable's settings, which <see cref="VariableKeys"/> reads.</summary>
    public static readonly OptionKey<IReadOnlyList<Setting>> Variables = OptionKey.WithFallback(
        "variables",
        OptionType.MapOf(OptionType.Text, VariableKeys.Type).ReadAs(map => map.Children),
        [],
        "The variables, under the names that the pipeline uses."
    );

    public static readonly OptionKey<double?> StateDuration = OptionKey.OptionalValue(
        "state-duration",
        OptionTypes.Hours,
        "The duration of one sea state. Inferred from the times by default."
    );

    public static readonly OptionKey<double?> Years = OptionKey.OptionalValue(
        "years",
        OptionTypes.Positive,
        "The length of a record that is no time series, such as a list of storm peaks."
    );

    public static readonly OptionKey<DuplicateRule?> Duplicates = OptionKey.OptionalValue(
        "duplicates",
        OptionType.Choice("first", "last", "mean", "max").ReadAs(ReadDuplicateRule),
        "Which value to keep where rows have the same time but differ."
    );

    public static readonly OptionKey Simulate = OptionKey.Named("simulate");
    public static readonly OptionKey Histogram = OptionKey.Named("histogram");

    /// <summary>The point of a grid, which a table of sites sets and the reader of NetCDF describes.</summary>
    public static readonly OptionKey Point = OptionKey.Named("point");

    /// <summary>The keys that say where a record comes from, of which a pipeline gives one.</summary>
    public static IReadOnlyList<OptionKey> Origins { get; } = [Path, Simulate, Histogram];

    private static DuplicateRule ReadDuplicateRule(Setting word) =>
        word.Text switch
        {
            "last" => DuplicateRule.Last,
            "mean" => DuplicateRule.Mean,
            "max" => DuplicateRule.Max,
            _ => DuplicateRule.First,
        };
}

/// <summary>Which value to keep of rows with the same time.</summary>
internal enum DuplicateRule
{
    First,
    Last,
    Mean,
    Max,
}

/// <summary>The keys under <c>load.point</c>.</summary>
internal static class PointKeys
{
    public static readonly OptionKey<double> Latitude = OptionKey.Required(
        "latitude",
        OptionTypes.Number.WithRule(CheckLatitude),
        "Degrees north."
    );
    public static readonly OptionKey<double> Longitude = OptionKey.Required(
        "longitude",
        OptionTypes.Number,
        "Degrees east."
    );

    private static IEnumerable<Problem> CheckLatitude(Setting latitude) =>
        Math.Abs(latitude.Number) <= 90
            ? []
            : [latitude.Mistake("bad-value", "a latitude lies between -90 and 90.", "")];
}
