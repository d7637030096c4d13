namespace Metocean.Pipeline;

/// <summary>The section <c>assess:</c>.</summary>
/// <param name="ReturnPeriods">The return periods in years.</param>
/// <param name="Values">By variable, the values whose return period is wanted.</param>
/// <param name="Exceedances">Sets of levels, by variable, whose joint exceedance is wanted.</param>
/// <param name="Bootstrap">Null for no bootstrap.</param>
/// <param name="Backtest">True to test every fit and contour on parts of the record.</param>
internal sealed record AssessOptions(
    double[] ReturnPeriods,
    MapEntry<double[]>[] Values,
    Setting[] Exceedances,
    BootstrapOptions? Bootstrap,
    bool Backtest
)
{
    private static readonly OptionKey<double[]> ReturnPeriodsKey = OptionKey.WithDefault(
        "return-periods",
        ReturnPeriodList.Type,
        "[1, 50]",
        "The return periods, in years."
    );

    private static readonly OptionKey<MapEntry<double[]>[]> ValuesKey = OptionKey.WithFallback(
        "values",
        OptionTypes.MapOf(OptionType.Variable, OptionTypes.ListOf(OptionTypes.Number)),
        [],
        "Values whose return period is wanted, by variable."
    );

    private static readonly OptionKey<Setting[]> ExceedancesKey = OptionKey.WithFallback(
        "exceedances",
        OptionTypes.ListOf(OptionTypes.Unread(OptionType.MapOf(OptionType.Variable, OptionType.Number))),
        [],
        "Sets of values whose joint exceedance is wanted from each joint model, as in [{hs: 6, tz: 10}]."
    );

    private static readonly OptionKey<BootstrapOptions?> BootstrapKey = OptionKey.Optional(
        "bootstrap",
        BootstrapOptions.Type,
        "Resamples the record for standard errors and intervals. Write {} for the defaults."
    );

    private static readonly OptionKey<bool> BacktestKey = OptionKey.WithFallback(
        "backtest",
        OptionTypes.Flag,
        false,
        "Refits every fit and contour to thirds of the record, and counts the storms that pass them in the rest."
    );

    /// <summary>The type of the section.</summary>
    public static OptionType Type { get; } =
        OptionType
            .Group(ReturnPeriodsKey, ValuesKey, ExceedancesKey, BootstrapKey, BacktestKey)
            .WithCheck(FindMistakes);

    /// <summary>Reads the checked section.</summary>
    public static AssessOptions Read(Setting assess) =>
        new(
            assess.Get(ReturnPeriodsKey),
            assess.Get(ValuesKey),
            assess.Get(ExceedancesKey),
            assess.Get(BootstrapKey),
            assess.Get(BacktestKey)
        );

    /// <summary>The values of one variable whose return period is wanted.</summary>
    public double[] ValuesOf(string variable) => Array.Find(Values, entry => entry.Name == variable)?.Value ?? [];

    private static IEnumerable<Problem> FindMistakes(Setting assess, CheckScope scope)
    {
        if (assess.Get(BacktestKey) && scope.Root[PipelineKeys.Load][LoadKeys.Histogram].IsSet)
        {
            yield return assess[BacktestKey]
                .Mistake("needs-series", "a histogram has no storms to backtest on.", "Remove backtest.");
        }
    }
}
