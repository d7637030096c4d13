namespace Metocean.Pipeline;

/// <summary>What a variable measures, which decides how it is averaged, screened and drawn.</summary>
internal enum Quantity
{
    Other,
    WaveHeight,
    ZeroCrossingPeriod,
    PeakPeriod,
    MeanPeriod,
    WindSpeed,
    WaveDirection,
    WindDirection,
}

/// <summary>A quantity with its word in pipelines, its usual name and unit, and the headings that it has in files.</summary>
internal sealed record KnownQuantity(
    Quantity Quantity,
    string Key,
    string Name,
    string Unit,
    string[] Words,
    string[] Phrases
);

/// <summary>The usual names of the usual variables.</summary>
internal static class Quantities
{
    /// <summary>Headings are given as <see cref="Letters"/> gives them. A heading matches a word exactly, or contains a phrase.</summary>
    public static IReadOnlyList<KnownQuantity> Known { get; } =
    [
        new(
            Quantity.WaveHeight,
            "wave-height",
            "hs",
            "m",
            ["hs", "hm0", "hsig", "swh", "wvht", "vhm0", "hmo", "h13", "waveheight", "sigwaveheight"],
            ["significantwaveheight", "significantheight"]
        ),
        new(
            Quantity.ZeroCrossingPeriod,
            "zero-crossing-period",
            "tz",
            "s",
            ["tz", "tm02", "t02", "tm2", "apd", "mp2", "vtm02", "vtza"],
            ["zeroupcrossing", "zerocrossing", "zerodowncrossing"]
        ),
        new(
            Quantity.PeakPeriod,
            "peak-period",
            "tp",
            "s",
            ["tp", "dpd", "pp1d", "vtpk", "tpeak"],
            ["peakperiod", "peakwaveperiod", "dominantwaveperiod", "dominantperiod"]
        ),
        new(
            Quantity.MeanPeriod,
            "mean-period",
            "tm",
            "s",
            ["tm", "te", "tm01", "tm1", "tm10", "mwp", "vtm10", "period", "waveperiod"],
            ["energyperiod", "meanperiod", "meanwaveperiod"]
        ),
        new(
            Quantity.WindSpeed,
            "wind-speed",
            "v",
            "m/s",
            ["wspd", "ws", "wind", "w10", "ff", "wsp", "ws10", "si10"],
            ["windspeed"]
        ),
        new(
            Quantity.WaveDirection,
            "wave-direction",
            "direction",
            "deg",
            ["direction", "dir", "mwd", "dm", "dirm", "dirp", "dp", "vmdr", "thq", "pdir", "mdir"],
            ["wavedirection", "wavedir", "wavefromdirection"]
        ),
        new(
            Quantity.WindDirection,
            "wind-direction",
            "wind_direction",
            "deg",
            ["wdir", "wd", "d10", "dd"],
            ["winddirection", "winddir", "windfromdirection"]
        ),
    ];

    public static bool IsDirection(this Quantity quantity) =>
        quantity is Quantity.WaveDirection or Quantity.WindDirection;

    public static bool IsPeriod(this Quantity quantity) =>
        quantity is Quantity.ZeroCrossingPeriod or Quantity.PeakPeriod or Quantity.MeanPeriod;

    /// <summary>The same for all periods, and for all directions.</summary>
    public static Quantity Kind(Quantity quantity) =>
        quantity.IsPeriod() ? Quantity.MeanPeriod
        : quantity.IsDirection() ? Quantity.WaveDirection
        : quantity;

    /// <summary>A name in lower case, without spaces and punctuation.</summary>
    public static string Letters(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    public static Quantity Recognise(string name)
    {
        var letters = Letters(name);
        return Known
            .FirstOrDefault(known => known.Words.Contains(letters) || known.Phrases.Any(letters.Contains))
            ?.Quantity
            ?? Quantity.Other;
    }

    /// <summary>What the pipeline says, or else what its name suggests.</summary>
    public static Quantity FromSettings(Setting variable) =>
        variable["quantity"].IsSet
            ? Known.FirstOrDefault(known => known.Key == variable["quantity"].Text)?.Quantity ?? Quantity.Other
            : Recognise(variable.Name);
}
