namespace Metocean.Pipeline;

/// <summary>A quantity with its names.</summary>
/// <param name="Quantity">The quantity.</param>
/// <param name="Key">Its word after <c>quantity:</c>.</param>
/// <param name="Name">The usual name of its variable.</param>
/// <param name="Unit">Its usual unit.</param>
/// <param name="Words">Headings that stand for it, as <see cref="Quantities.ToLetters"/> gives them.</param>
/// <param name="Phrases">Parts of such headings.</param>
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
        new(Quantity.Direction, "direction", "other_direction", "deg", [], []),
    ];

    /// <summary>The same for all periods, and for all directions.</summary>
    public static Quantity KindOf(Quantity quantity)
    {
        if (quantity.IsPeriod())
            return Quantity.MeanPeriod;
        return quantity.IsDirection() ? Quantity.WaveDirection : quantity;
    }

    /// <summary>A name in lower case, without spaces and punctuation.</summary>
    public static string ToLetters(string name) => string.Concat(name.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    /// <summary>
    /// The quantity that a name or heading suggests: it matches a word exactly, or contains a phrase.
    /// </summary>
    public static Quantity Recognise(string name)
    {
        var letters = ToLetters(name);
        var match = Known.FirstOrDefault(known => known.Words.Contains(letters) || known.Phrases.Any(letters.Contains));
        return match?.Quantity ?? Quantity.Other;
    }

    /// <summary>What the pipeline says of a variable, or else what its name suggests.</summary>
    public static Quantity FromSettings(Setting variable) =>
        variable.Get(VariableKeys.Quantity) ?? Recognise(variable.Name);
}
