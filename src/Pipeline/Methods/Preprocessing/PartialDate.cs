using System.Globalization;

namespace Metocean.Pipeline;

/// <summary>A whole year, a whole month or a day, as in 1996, 1996-07 or 1996-07-31.</summary>
internal sealed record PartialDate(int Year, int? Month = null, int? Day = null)
{
    private const int December = 12;
    private const int MostDigits = 4;
    private const int NotANumber = -1;

    public static OptionType<PartialDate> Type { get; } =
        Scalars
            .CheckedText("a date such as 1996, 1996-07 or 1996-07-31", (date, _) =>
                Parse(date.Text) is null ? null : date
            )
            .ReadAs(date => Parse(date.Text)!);

    /// <summary>The time at which it starts.</summary>
    public long StartTime(Almanac almanac) => almanac.StartOfDay(Year, Month ?? 1, Day ?? 1);

    /// <summary>The time at which the next year, month or day starts.</summary>
    public long EndTime(Almanac almanac)
    {
        var lastMonth = Month ?? December;
        return Day is { } day
            ? almanac.StartOfDay(Year, lastMonth, day + 1)
            : almanac.StartOfDay(Year, lastMonth + 1, 1);
    }

    /// <summary>Null for a text that is no date in any calendar.</summary>
    private static PartialDate? Parse(string text) =>
        Array.ConvertAll(text.Split('-'), ParsePart) switch
        {
            [NotANumber, ..] => null,
            [var year] => new(year),
            [var year, var month] when month is >= 1 and <= December => new(year, month),
            [var year, var month, var day] when IsInSomeCalendar(year, month, day) => new(year, month, day),
            _ => null,
        };

    private static int ParsePart(string part)
    {
        var isNumber = int.TryParse(part, NumberStyles.None, CultureInfo.InvariantCulture, out var number);
        return isNumber && part.Length <= MostDigits ? number : NotANumber;
    }

    private static bool IsInSomeCalendar(int year, int month, int day) =>
        Almanac.All.Any(almanac => almanac.HasDate(year, month, day));
}
