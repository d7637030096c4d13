namespace Metocean.Pipeline;

/// <summary>The adopted wave height with its storms and periods, from which all design waves follow.</summary>
/// <param name="Options">The section <c>design:</c>.</param>
/// <param name="Adopted">The fit of the wave height.</param>
/// <param name="Record">The record.</param>
/// <param name="Storms">Its storms. In a list of events, each is a single row.</param>
/// <param name="Periods">Null if the record has too few.</param>
/// <param name="Heights">The distribution of single wave heights.</param>
/// <param name="Crests">The distribution of single crests.</param>
internal sealed record DesignSea(
    DesignOptions Options,
    AdoptedFit Adopted,
    SeaRecord Record,
    WholeStorms Storms,
    DesignPeriods? Periods,
    ShortTermDistribution Heights,
    ShortTermDistribution Crests
)
{
    /// <summary>Between the usual ratios of the highest wave and of the highest crest to Hs.</summary>
    private const double UsualLargestOverHs = 1.5;

    /// <summary>The duration of the record's states; null for a list of events, which does not say.</summary>
    public double? RecordStateHours => Record.HasGivenLength ? Record.GivenStateHours : Record.StateHours;

    /// <summary>The duration of the design sea states; null if neither the record nor the pipeline says.</summary>
    public double? StateHours => Options.Settings.Get(DesignOptions.StateDurationKey) ?? RecordStateHours;

    /// <summary>True if the rows follow each other in time, so that storms have a course.</summary>
    public bool HasWholeStorms => !Record.HasGivenLength && Adopted.Variable.BinEdges is null;

    /// <summary>What to multiply a height in the record's unit by for metres.</summary>
    public double ToMetres => Units.ToBase(Adopted.Variable.Unit);

    /// <summary>The waves of each return period under <c>assess:</c> that the fit has a value for.</summary>
    public Fin<DesignRow[]> FindRows()
    {
        double[] periods = [.. Adopted.Fit.ReturnValues.Select(value => value.Years)];
        if (periods.Length == 0)
            return Array.Empty<DesignRow>();
        var maxima = JoinStorms(PeakRates.FromMargin(Adopted.Margin), RateOf(periods.Max()));
        return periods.Select(years => FindRow(years, maxima)).Gather();
    }

    /// <summary>
    /// The record's storms, with the severe ones replaced by a tail; null without whole storms and periods.
    /// </summary>
    public StormMaxima<ShortTermState>? JoinStorms(PeakRates? tail, double lowestRate)
    {
        if (!HasWholeStorms || Periods is not { } periods)
            return null;
        var toMetres = ToMetres;
        var depth = Options.DepthOrInfinity;
        var waves = new SingleWaves<ShortTermState>(
            row => periods.TzOfRow(row, Storms.Sizes[row]),
            periods.Exponent,
            state => periods.DescribeState(state.Size * toMetres, state.Period, depth),
            UsualLargestOverHs * toMetres
        );
        return new(Storms, waves, tail, lowestRate);
    }

    /// <summary>The sea state of a row at its median period; null without periods.</summary>
    public ShortTermState? StateOf(DesignRow row) =>
        row is { Hs: { } hs, Tz: { } tz }
            ? Periods?.DescribeState(hs.Value * ToMetres, tz.Median, Options.DepthOrInfinity)
            : null;

    /// <summary>What the Hs of the record's states is multiplied by for the design's duration.</summary>
    /// <param name="tz">The median Tz of the state, if it is known.</param>
    public Fin<double> FindDurationFactor(double? tz)
    {
        const double SameWithin = 1e-3;
        if (StateHours is not { } hours || RecordStateHours is not { } recordHours)
            return 1;
        if (Math.Abs(hours / recordHours - 1) < SameWithin)
            return 1;

        var given = Options.Settings[DesignOptions.StateDurationKey];
        Problem Refuse(string cause) => given.Mistake("no-duration", cause, "Remove state-duration under design.");
        if (hours < recordHours)
        {
            return tz is null
                ? Refuse("Hs cannot be converted to a shorter state without a wave period.")
                : DurationFactor.ForShorterState(recordHours, hours, tz.Value);
        }
        var factor = HasWholeStorms ? DurationFactor.ForLongerState(Record, Storms, hours) : null;
        return factor is null ? Refuse($"no severe storm was observed for {Show.Hours(hours)} on end.") : factor.Value;
    }

    private double RateOf(double years) => PeakRates.RateOfPeriod(years, Adopted.Margin.Counts);

    private Fin<DesignRow> FindRow(double years, StormMaxima<ShortTermState>? maxima)
    {
        var ofRecord = Adopted.ValueOf(years) ?? throw new ArgumentOutOfRangeException(nameof(years));

        // The storm is the same whatever its Hs is averaged over, and so are its periods and its highest wave.
        var row = new DesignRow(years)
        {
            Period = Periods?.RangeAt(ofRecord.Value, Periods.Type),
            Tz = Periods?.RangeAt(ofRecord.Value, PeriodType.Tz),
            Tp = Periods?.RangeAt(ofRecord.Value, PeriodType.Tp),
            OfStorms = maxima is null ? null : FindLargestOfStorms(maxima, years),
        };
        return from factor in FindDurationFactor(row.Tz?.Median)
            select WithLargestOfState(row with { Hs = ofRecord.Times(factor) });
    }

    private LargestWave? FindLargestOfStorms(StormMaxima<ShortTermState> maxima, double years)
    {
        var height = maxima.LevelAt(RateOf(years), Heights.Exceedance);
        var crest = maxima.LevelAt(RateOf(years), Crests.Exceedance);
        return height is null || crest is null ? null : new(height.Value / ToMetres, crest.Value / ToMetres);
    }

    private DesignRow WithLargestOfState(DesignRow row)
    {
        if (StateOf(row) is not { } state || StateHours is not { } hours)
            return row;
        var height = StateMaxima.FindMedian(Heights, state, hours);
        var crest = StateMaxima.FindMedian(Crests, state, hours);
        return row with
        {
            OfState = new(height / ToMetres, crest / ToMetres),
            WavePeriods = WaveLimits.PeriodsOfExtremeWave(state.Hs),
        };
    }
}
