namespace Metocean.Pipeline;

/// <summary>A list of return periods in a pipeline.</summary>
internal static class ReturnPeriodList
{
    private const double LongestYears = 1e9;

    public static OptionType<double[]> Type { get; } = OptionTypes.ListOf(OptionTypes.Positive).WithRule(FindMistakes);

    private static IEnumerable<Problem> FindMistakes(Setting list)
    {
        var years = list.Numbers;
        if (years.Distinct().Count() < years.Length)
            return [list.Mistake("duplicate", "a return period is listed twice.", "List each once.")];
        if (years.Max() > LongestYears)
            return
            [
                list.Mistake("bad-value", "a return period is longer than 1e9 years.", "Give return periods in years."),
            ];
        return [];
    }
}
