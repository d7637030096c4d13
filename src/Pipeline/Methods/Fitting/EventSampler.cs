namespace Metocean.Pipeline;

/// <summary>The events of a record, by their rows.</summary>
internal sealed record PickedEvents(int[] Rows, double PerYear, IReadOnlyList<Notice> Warnings);

/// <summary>Picks storm peaks or annual maxima, in the same way from the fitted and the holdout record.</summary>
/// <param name="Counts">Which of the two.</param>
/// <param name="Pick">Finds them in a record.</param>
/// <param name="Methods">How, for the report.</param>
internal sealed record EventSampler(
    Counting Counts,
    Func<SeaRecord, PickedEvents> Pick,
    IReadOnlyList<MethodNote> Methods
)
{
    public static OptionInfo Option { get; } =
        new(
            "sample",
            OptionType.OneOf(
                OptionType.Choice("peaks", "annual-maxima"),
                OptionType
                    .Group(
                        new(
                            "peaks",
                            OptionType.Group(
                                new(
                                    "threshold",
                                    OptionType.OneOf(
                                        OptionType.Number,
                                        OptionType.Choice("auto"),
                                        OptionType.Group(
                                            new OptionInfo(
                                                "quantile",
                                                OptionType.Probability,
                                                "The share of all states below it."
                                            )
                                            {
                                                IsRequired = true,
                                            }
                                        )
                                    ),
                                    "A value, a quantile, or auto."
                                )
                                {
                                    Default = "auto",
                                },
                                Storms.Separation
                            ),
                            "The peak of each storm above a threshold."
                        ),
                        new(
                            "annual-maxima",
                            OptionType.Group(
                                new(
                                    "start-month",
                                    OptionType.Whole(1, 12),
                                    "The month in which a year starts; 7 keeps a northern winter whole."
                                )
                                {
                                    Default = "1",
                                },
                                new(
                                    "min-coverage",
                                    OptionType.Probability,
                                    "The share of a year that must have been observed."
                                )
                                {
                                    Default = "0.8",
                                }
                            ),
                            "The highest value of each year."
                        )
                    )
                    .Where(
                        (sample, _) =>
                            sample.Children.Count == 1
                                ? []
                                :
                                [
                                    sample.Mistake(
                                        "bad-value",
                                        "sample takes either peaks or annual-maxima.",
                                        "Write peaks: {} for the defaults."
                                    ),
                                ]
                    )
            ),
            "Fits events in place of all sea states."
        );

    /// <summary>The threshold of storm peaks.</summary>
    public double? Threshold { get; private init; }

    public Func<IEnumerable<Figure>> Figures { get; private init; } = () => [];

    public static Fin<EventSampler> FromSettings(Setting sample, SeaRecord record, Variable variable, int seed)
    {
        if (variable.BinEdges is not null)
            return sample.Mistake("needs-series", "a histogram has no storms or years to pick.", "Remove sample.");
        if (sample.Kind == SettingKind.Scalar)
            return new CheckScope(sample, [])
                .Resolve(
                    Option.Type,
                    Setting.Map(sample.Place, [Setting.Map(sample.Place, []).Named(sample.Text, sample.Place)])
                )
                .Bind(full => FromSettings(full, record, variable, seed));
        if (sample["peaks"].IsSet)
            return OfPeaks(sample["peaks"], record, variable, seed);
        if (record.Times is null)
            return sample.Mistake(
                "no-times",
                "annual maxima need a record with times.",
                "Load the times. If each row already is a year's maximum, give years: and remove sample."
            );
        var (month, coverage) = (
            sample["annual-maxima"]["start-month"].Whole,
            sample["annual-maxima"]["min-coverage"].Number
        );
        return new EventSampler(
            Counting.Years,
            any => Maxima(any, any[variable.Name], month, coverage),
            [
                new(
                    "annual maxima",
                    $"The highest value of each year from {Almanac.Months[month - 1]} on that is {Show.Percent(coverage)} observed or more.",
                    null
                ),
            ]
        );
    }

    private static Fin<EventSampler> OfPeaks(Setting peaks, SeaRecord record, Variable variable, int seed)
    {
        var (given, separation) = (peaks["threshold"], peaks["separation"].Number);
        var thresholds = new Thresholds(record, variable, separation);
        if (
            (
                given.OptionalNumber
                ?? (
                    given.Kind == SettingKind.Map
                        ? variable.Sample.Quantile(given["quantile"].Number)
                        : thresholds.Choose(seed)
                )
            )
            is not { } threshold
        )
            return Problem.Analysis(
                "too-few-values",
                $"{variable.Name} has too few storms to choose a threshold.",
                "Use a longer record, or fit all sea states.",
                given.Place
            );
        PickedEvents Pick(SeaRecord any)
        {
            var rows = Storms.PeaksOverThreshold(Storms.ClockOf(any), any[variable.Name].Data, threshold, separation);
            return new(rows, rows.Length / any.YearsOf(Kernels.CountValid(any[variable.Name].Data)), []);
        }
        if (Pick(record).Rows.Length is < 5 and var count)
        {
            return Problem.Analysis(
                "too-few-values",
                $"threshold {variable.FormatValue(threshold)} leaves {(count == 0 ? "no peaks" : $"only {Show.Count(count, "peak")}")}: the highest {variable.Name} is {variable.FormatValue(variable.Sample.Max)}.",
                threshold > variable.Sample.Quantile(0.5)
                    ? "Lower it, or use {quantile: 0.99}."
                    : "Raise it, so that the storms do not run together.",
                given.Place
            );
        }
        MethodNote method = new(
            "storm peaks",
            $"The highest {variable.Name} of each storm above {variable.FormatValue(threshold)}; a new storm starts when more than {Show.Hours(separation)} pass between exceedances.",
            null
        );
        return new EventSampler(Counting.Storms, Pick, given.Text == "auto" ? [method, Thresholds.Method] : [method])
        {
            Threshold = threshold,
            Figures = () => thresholds.Figures(threshold),
        };
    }

    private static PickedEvents Maxima(SeaRecord record, Variable variable, int startMonth, double minCoverage)
    {
        int[] Years(long[] times) =>
            Array.ConvertAll(record.Almanac.MonthsOf(times), month => (month - startMonth + 13) / 12 - 1);
        var years = Years(record.Times ?? []);
        var rows = Kernels.IndicesWhere(years.Length, row => !double.IsNaN(variable.Data[row]));
        var observed = (record.TimesBeforeSelection is { } all ? Years(all) : Kernels.Pick(years, rows))
            .CountBy(year => year)
            .ToDictionary();
        double Coverage(int year) =>
            record.HasGivenLength
                ? 1
                : observed.GetValueOrDefault(year)
                    * record.StepHours
                    * 3600
                    / (record.Almanac.Time(year + 1, startMonth, 1) - record.Almanac.Time(year, startMonth, 1));
        Dictionary<int, int> highest = [];
        foreach (var row in rows)
            if (!highest.TryGetValue(years[row], out var best) || variable.Data[row] > variable.Data[best])
                highest[years[row]] = row;
        int[] kept = [.. highest.Where(each => Coverage(each.Key) >= minCoverage).Select(each => each.Value)];
        var left = observed
            .Keys.Where(year => !highest.ContainsKey(year) || Coverage(year) < minCoverage)
            .Order()
            .Select(year =>
                $"{year}{(startMonth > 1 ? $"/{year + 1}" : "")} ("
                + (
                    highest.TryGetValue(year, out var row)
                        ? $"{Show.Percent(Coverage(year))} observed, highest {variable.FormatValue(variable.Data[row])})"
                        : "no state in the selection)"
                )
            )
            .ToArray();
        return new(
            kept,
            1,
            left.Length == 0
                ? []
                :
                [
                    new(
                        "years-left-out",
                        $"{Show.Count(left.Length, "year")} with less than {Show.Percent(minCoverage)} coverage {(left.Length == 1 ? "is" : "are")} left out: {Show.List(left.Take(12))}."
                    ),
                ]
        );
    }
}
