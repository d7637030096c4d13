namespace Metocean.Formats;

/// <summary>
/// A time as written, before the whole column has settled the order of its date and the calendar. It packs into the 64 bits
/// that the settled time will take.
/// </summary>
/// <param name="A">The first number of the date.</param>
/// <param name="B">The second.</param>
/// <param name="C">The third.</param>
/// <param name="Seconds">The UTC time since the start of that day, which an offset can take outside it.</param>
/// <param name="IsOrdered">True if the three are known to be year, month and day.</param>
internal readonly record struct Stamp(int A, int B, int C, int Seconds, bool IsOrdered = true)
{
    public const int LastYear = 9999;
    private const int Bias = 1 << 19;

    public static Stamp Of(long time, Almanac almanac)
    {
        var (year, month, day) = almanac.Date(time);
        return new(year, month, day, (int)(time - almanac.Time(year, month, day)));
    }

    public static Stamp Of(DateTime time) =>
        new(time.Year, time.Month, time.Day, (int)Math.Round(time.TimeOfDay.TotalSeconds));

    public static Stamp Unpack(long bits) =>
        new(
            (int)(bits >> 42),
            (int)(bits >> 35) & 0x7F,
            (int)(bits >> 21) & 0x3FFF,
            ((int)(bits >> 1) & 0xFFFFF) - Bias,
            (bits & 1) == 1
        );

    public long Pack() =>
        ((long)A << 42) | ((long)B << 35) | ((long)C << 21) | ((long)(Seconds + Bias) << 1) | (IsOrdered ? 1L : 0);

    /// <summary>Years 50 to 99 belong to the 1900s.</summary>
    public static int FullYear(int year) => year >= 100 ? year : year + (year >= 50 ? 1900 : 2000);
}
