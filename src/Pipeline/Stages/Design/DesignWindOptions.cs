namespace Metocean.Pipeline;

/// <summary>The keys of <c>design:</c> that say what the record's wind is, and which winds are wanted.</summary>
/// <param name="Settings">The section as written.</param>
internal sealed record DesignWindOptions(Setting Settings)
{
    public const string Froya = "froya";
    public const string PowerLaw = "power-law";

    /// <summary>That of the extreme wind model of IEC 61400-1.</summary>
    private const double UsualExponent = 0.11;

    private const double HighestExponent = 0.5;
    private const double LowestHeight = 1;
    private const double GreatestHeight = 500;
    private const double LongestRecordHours = 6;

    public static readonly OptionKey<double?> RecordHeightKey = OptionKey.OptionalValue(
        "record-wind-height",
        OptionTypes.Positive,
        "The height of the record's wind above the sea, in metres; 10 is assumed if left out."
    );

    public static readonly OptionKey<double?> RecordAveragingKey = OptionKey.OptionalValue(
        "record-wind-averaging",
        OptionTypes.Hours,
        "The averaging time of the record's wind; 1h is assumed if left out."
    );

    private static readonly OptionKey<double[]> HeightsKey = OptionKey.WithFallback(
        "wind-heights",
        OptionTypes.ListOf(OptionTypes.Positive),
        [10, 100],
        "The heights in metres at which to give the wind; 10 and 100 by default."
    );

    private static readonly OptionKey<double[]> AveragingKey = OptionKey.WithFallback(
        "wind-averaging",
        OptionTypes.ListOf(OptionTypes.Hours),
        [1, 1 / 6.0, 1 / 60.0, 3.0 / Physics.SecondsPerHour],
        "The averaging times for which to give the wind; 1h, 10min, 1min and 3s by default."
    );

    private static readonly OptionKey<string> ProfileKey = OptionKey.WithFallback(
        "wind-profile",
        OptionTypes.Choice(Froya, PowerLaw),
        Froya,
        "How the hourly mean wind grows with height; froya by default."
    );

    private static readonly OptionKey<double> ExponentKey = OptionKey.WithFallback(
        "wind-exponent",
        OptionTypes.Positive,
        UsualExponent,
        "The exponent of the power law; 0.11 by default."
    );

    /// <summary>The keys, for the type of the section.</summary>
    public static OptionInfo[] Keys =>
        [RecordHeightKey, RecordAveragingKey, HeightsKey, AveragingKey, ProfileKey, ExponentKey];

    public bool IsHeightAssumed => !Settings[RecordHeightKey].IsSet;

    public bool IsAveragingAssumed => !Settings[RecordAveragingKey].IsSet;

    /// <summary>The height and averaging time of the record's wind, as stated or assumed.</summary>
    public WindReference OfRecord =>
        new(
            Settings.Get(RecordHeightKey) ?? WindReference.Standard.Height,
            Settings.Get(RecordAveragingKey) is { } hours ? ToSeconds(hours) : WindReference.Standard.Seconds
        );

    /// <summary>Each wanted height with each wanted averaging time.</summary>
    public IEnumerable<WindReference> Wanted =>
        from height in Settings.Get(HeightsKey).Distinct()
        from seconds in Settings.Get(AveragingKey).Select(ToSeconds).Distinct()
        select new WindReference(height, seconds);

    public string ProfileName => Settings.Get(ProfileKey);

    public WindProfile Profile => new(ProfileName == PowerLaw ? Settings.Get(ExponentKey) : null);

    /// <summary>Keys that would have no effect, and values for which the profiles do not hold.</summary>
    public IEnumerable<Problem> FindMistakes()
    {
        var stated = Settings.Children.FirstOrDefault(setting =>
            setting.IsSet && Keys.Any(key => key.Name == setting.Name)
        );
        if (stated is not null && !Settings[DesignOptions.WindKey].IsSet)
            yield return stated.Mistake("missing-key", "design adopts no wind.", "Add wind: with the name of a fit.");

        var exponent = Settings[ExponentKey];
        if (exponent.IsSet && ProfileName != PowerLaw)
            yield return exponent.Mistake(
                "bad-value",
                "only a power law has an exponent.",
                "Add wind-profile: power-law."
            );
        if (Settings.Get(ExponentKey) > HighestExponent)
            yield return exponent.Mistake(
                "bad-value",
                "no wind grows so fast with height.",
                "At sea it is 0.1 to 0.14."
            );

        const string NoHeight = "the wind profiles do not hold at this height.";
        const string GiveHeight = "Give 1 to 500, in metres.";
        if (!IsInProfile(OfRecord.Height))
            yield return Settings[RecordHeightKey].Mistake("bad-value", NoHeight, GiveHeight);
        if (!Settings.Get(HeightsKey).All(IsInProfile))
            yield return Settings[HeightsKey].Mistake("bad-value", NoHeight, GiveHeight);

        const string NoTime = "the gust factor does not hold for this averaging time.";
        if (OfRecord.Seconds is < 1 or > LongestRecordHours * Physics.SecondsPerHour)
            yield return Settings[RecordAveragingKey].Mistake("bad-value", NoTime, "Give 1s to 6h.");
        if (Wanted.Any(wanted => wanted.Seconds is < 1 or > Physics.SecondsPerHour))
            yield return Settings[AveragingKey].Mistake("bad-value", NoTime, "Give 1s to 1h.");
    }

    /// <summary>True for a height, in metres, at which the wind profiles are used.</summary>
    public static bool IsInProfile(double height) => height is >= LowestHeight and <= GreatestHeight;

    /// <summary>Rounded, so that 10min and 600s are the same.</summary>
    private static double ToSeconds(double hours) => Math.Round(hours * Physics.SecondsPerHour, digits: 6);
}
