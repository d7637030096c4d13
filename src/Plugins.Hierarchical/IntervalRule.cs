namespace Metocean.Plugins.Hierarchical;

/// <summary>How one given variable is cut into intervals. At most one of the first three is set.</summary>
/// <param name="Width">The width of each interval.</param>
/// <param name="Number">The number of equal intervals over the observed range.</param>
/// <param name="Count">The observations that each interval is to have.</param>
/// <param name="MinCount">The observations that an interval needs to be used.</param>
internal sealed record IntervalRule(double? Width, int? Number, int? Count, int? MinCount)
{
    public const int UsualNumber = 15;
    public const int UsualMinCount = 50;

    private static readonly OptionKey<double?> WidthKey = OptionKey.OptionalValue(
        "width",
        OptionTypes.Positive,
        "Intervals of this width, starting at zero. Each stands for its centre."
    );

    private static readonly OptionKey<int?> NumberKey = OptionKey.OptionalValue(
        "number",
        OptionTypes.Whole(2, 1000),
        $"This many equal intervals over the observed range; {UsualNumber} by default."
    );

    private static readonly OptionKey<int?> CountKey = OptionKey.OptionalValue(
        "count",
        OptionTypes.Whole(5, int.MaxValue),
        "Intervals with about this many observations. Each stands for its median."
    );

    private static readonly OptionKey<int?> MinCountKey = OptionKey.OptionalValue(
        "min-count",
        OptionTypes.Whole(5, int.MaxValue),
        $"The observations that an interval needs to be used; {UsualMinCount} by default."
    );

    /// <summary>The rule where the pipeline gives none.</summary>
    public static IntervalRule Usual { get; } = new(null, null, null, null);

    /// <summary>The key <c>intervals</c>, which both the model and each level have.</summary>
    public static OptionKey<IntervalRule[]> DeclareKey(string summary)
    {
        var keys = OptionType.Group(WidthKey, NumberKey, CountKey, MinCountKey);
        var rule = keys.ReadAs(ReadRule).WithRule(RequireOneKind);
        return OptionKey.WithFallback("intervals", OptionTypes.ListOf(rule), [], summary);
    }

    private static IntervalRule ReadRule(Setting rule) =>
        new(rule.Get(WidthKey), rule.Get(NumberKey), rule.Get(CountKey), rule.Get(MinCountKey));

    private static IEnumerable<Problem> RequireOneKind(Setting rule)
    {
        OptionKey[] kinds = [WidthKey, NumberKey, CountKey];
        if (kinds.Count(kind => rule[kind].IsSet) > 1)
            yield return rule.Mistake("bad-value", "intervals takes one of width, number and count.", "Keep one.");
    }
}
