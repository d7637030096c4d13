namespace Metocean.Pipeline;

/// <summary>
/// The sea state that goes with each bin of the wind speed: the mean one, and the damage-equivalent one.
/// </summary>
internal sealed class NormalSeaStateKind : StatisticKind
{
    private static readonly OptionKey<string?> WindKey = OptionKey.Optional(
        "wind",
        OptionTypes.Variable,
        "The wind speed; the record's first by default."
    );

    private static readonly OptionKey<string?> HeightKey = OptionKey.Optional(
        "height",
        OptionTypes.Variable,
        "The significant wave height; the record's first by default."
    );

    private static readonly OptionKey<string?> PeriodKey = OptionKey.Optional(
        "period",
        OptionTypes.Variable,
        "The wave period; by default Tz, or else Tp, or else a mean period."
    );

    private static readonly OptionKey<Binning> BinsKey = OptionKey.WithDefault(
        "bins",
        Binning.Type,
        "{width: 2, centre: 10}",
        "The bins of the wind speed."
    );

    private static readonly OptionKey<double> ExponentKey = OptionKey.WithDefault(
        "exponent",
        OptionTypes.Positive.WithRule(RequireUsualExponent),
        "4",
        "The inverse slope m of the S-N curve, from 1 to 20."
    );

    private static readonly OptionKey<Setting?> SeaStateKey = OptionKey.Optional(
        "normal-sea-state",
        OptionTypes.Unread(OptionType.Group(WindKey, HeightKey, PeriodKey, BinsKey, ExponentKey)),
        "The mean and the damage-equivalent sea state in each bin of the wind speed."
    );

    public override OptionInfo Key => SeaStateKey;

    public override IReadOnlyList<OptionInfo> FurtherKeys => [Breakdown.Key];

    public override Fin<Statistic> Compute(Setting entry, SeaRecord record)
    {
        var options = entry[SeaStateKey];
        var period = options.Get(PeriodKey) is { } name ? record[name] : FindUsualPeriod(record);
        if (period is not null && !period.Quantity.IsPeriod())
        {
            var remedy = "Name another, or give it its quantity under load.";
            return options[PeriodKey].Mistake("wrong-variable", $"{period.Name} is no wave period.", remedy);
        }
        return from wind in VariableChoice.Find(options, WindKey, record, Quantity.WindSpeed)
            from height in VariableChoice.Find(options, HeightKey, record, Quantity.WaveHeight)
            from checkedHeight in RequireNoNegative(options, height)
            from bins in options.Get(BinsKey).Classify(wind)
            from states in CountedStates.Find(entry, record, wind.Data, height.Data)
            select Describe(new LumpedSea(checkedHeight, period, options.Get(ExponentKey)), bins, states);
    }

    /// <summary>Tz, or else Tp, or else a mean period; null if the record has no period.</summary>
    public static Variable? FindUsualPeriod(SeaRecord record) =>
        record.Variables.Where(variable => variable.Quantity.IsPeriod()).MinBy(variable => variable.Quantity);

    private static IEnumerable<Problem> RequireUsualExponent(Setting exponent)
    {
        if (exponent.Number is < 1 or > 20)
            yield return exponent.Mistake("bad-value", "exponent must be from 1 to 20.", "Welded steel has 3 to 5.");
    }

    private static Fin<Variable> RequireNoNegative(Setting options, Variable height)
    {
        if (!Array.Exists(height.Data, value => value < 0))
            return height;
        var cause = $"{height.Name} has negative values, so it is no wave height.";
        return options[HeightKey].Mistake("wrong-variable", cause, "Name another, or remove them under preprocess.");
    }

    private static Statistic Describe(LumpedSea sea, Classes bins, CountedStates states)
    {
        var statistic = new Statistic(states.StackParts(part => Tabulate(sea, bins, part)))
        {
            ShownTables = [Tabulate(sea, bins, states.Whole)],
            Notes = [sea.DescribeMethod()],
            Warnings = [.. FindPeriodDoubts(sea, states.Rows)],
        };
        return states.Account(CountedStates.MentionEmptyClasses(statistic, bins, states.Rows));
    }

    private static IEnumerable<Notice> FindPeriodDoubts(LumpedSea sea, int[] rows)
    {
        var shareWithout = 1 - (double)sea.RowsWithPeriod(rows).Length / rows.Length;
        if (sea.Period is null)
            yield return new("no-period", "the record has no wave period, so the table gives only heights.");
        else if (shareWithout > CountedStates.MostLeftOut)
            yield return new(
                "no-period",
                $"{sea.Period.Name} is missing in {Show.Percent(shareWithout)} of the states; "
                    + "its columns rest on the others."
            );
    }

    private static Table Tabulate(LumpedSea sea, Classes bins, StatesPart part)
    {
        object?[] Row(string bin, int[] rows) =>
            [bin, rows.Length, CountedStates.Percent(rows.Length, part.Rows.Length), .. sea.Summarise(rows)];

        return new(
            "normal-sea-state",
            $"The normal sea state in each bin of {bins.Heading}, which includes its lower end",
            [bins.Heading, "states", "share (%)", .. sea.Headings],
            [.. bins.Names.Zip(bins.Split(part.Rows), Row)]
        );
    }
}
