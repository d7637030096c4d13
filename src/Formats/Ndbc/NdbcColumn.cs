namespace Metocean.Formats;

/// <summary>A column of NDBC's standard meteorological files, or of its summaries of spectra (.spec).</summary>
/// <param name="Names">Its headings, which differ between eras, and for a part of the sea its name in words.</param>
/// <param name="Unit">Its unit.</param>
/// <param name="MissingCode">What stands for a missing value.</param>
/// <param name="IsWave">True if it describes the sea state.</param>
internal sealed record NdbcColumn(string[] Names, string Unit, double MissingCode, bool IsWave = false)
{
    /// <summary>A code belongs to its column: 99 is a missing wave height, but a real direction.</summary>
    private static readonly NdbcColumn[] Known =
    [
        new(["WDIR", "WD"], "deg", 999),
        new(["WSPD"], "m/s", 99),
        new(["GST"], "m/s", 99),
        new(["WVHT", "H0"], "m", 99, IsWave: true),
        new(["DPD"], "s", 99, IsWave: true),
        new(["APD", "AVP"], "s", 99, IsWave: true),
        new(["MWD"], "deg", 999, IsWave: true),
        new(["SwH", "swell height"], "m", 99, IsWave: true),
        new(["SwP", "swell period"], "s", 99, IsWave: true),
        new(["SwD", "swell direction"], "deg", 999, IsWave: true),
        new(["WWH", "wind wave height"], "m", 99, IsWave: true),
        new(["WWP", "wind wave period"], "s", 99, IsWave: true),
        new(["WWD", "wind wave direction"], "deg", 999, IsWave: true),
        new(["PRES", "BAR", "BARO"], "hPa", 9999),
        new(["ATMP"], "degC", 999),
        new(["WTMP"], "degC", 999),
        new(["DEWP"], "degC", 999),
        new(["VIS"], "nmi", 99),
        new(["PTDY"], "hPa", 99),
        new(["TIDE"], "ft", 99),
    ];

    /// <summary>The column with this heading; null if NDBC has none.</summary>
    public static NdbcColumn? FindByHeading(string heading) =>
        Array.Find(Known, known => known.Names.Contains(heading));
}
