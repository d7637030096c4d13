using System.Text.RegularExpressions;

namespace Metocean.Formats;

/// <summary>
/// The headings of times and of their parts, in the languages of the usual providers. All are in lower case, without
/// unit and punctuation.
/// </summary>
internal static partial class TimeHeadings
{
    private static readonly string[] Years = Words(
        "year yyyy yy yr y jahr año ano anio anyo aa aaaa année annee an anno jaar år aar vuosi rok yıl год 年 년"
    );

    private static readonly string[] Months = Words(
        "month mo mm mon m mth monat mes mês mois mese maand måned månad mnd kuukausi kk miesiąc ay месяц 月 월"
    );

    private static readonly string[] Days = Words(
        "day dd dy d tag día dia jour jj giorno gg dag päivä pv dzień gün день 日 일"
    );

    private static readonly string[] Hours = Words(
        "hour hh hr h hours hh24 stunde hora heure ora uur timme tunti klo godzina saat час 時 时 시"
    );

    private static readonly string[] HoursWithMinutes = Words("hhmm hhmn hhmi hrmn hrmin hourminute");

    private static readonly string[] Minutes = Words("minute min mn mm mi minutes minuto minuut minutt minut 分 분");

    private static readonly string[] Seconds = Words("second sec ss seconds sekunde segundo seconde secondo 秒 초");

    private static readonly string[] DaysOfYear = Words("doy dayofyear yday yearday jday julianday dayofyr ddd");

    /// <summary>Words that mark a heading as that of a time, wherever they stand in it.</summary>
    private static readonly string[] TimeWords = Words("time date zeit datum epoch serial fecha tijd 日時 时间 일시");

    /// <summary>Whole headings of a time.</summary>
    private static readonly string[] TimeNames = Words("t utc gmt tid dato aika 年月日 日期 дата время");

    /// <summary>The tests for the parts of a time, from the year to the second.</summary>
    public static IReadOnlyList<Func<string, bool>> Parts { get; } =
    [IsYear, IsMonth, IsDay, IsHour, IsMinute, IsSecond];

    public static bool IsYear(string name) => Years.Contains(name) || IsBureauYear(name);

    /// <summary>
    /// The Australian Bureau of Meteorology spreads one sentence over five columns: "Year Month Day Hour Minutes in
    /// YYYY,MM,DD,HH24,MI format in Local time".
    /// </summary>
    public static bool IsBureauYear(string name) => name.EndsWith("inyyyy", StringComparison.Ordinal);

    public static bool IsMonth(string name) => Months.Contains(name);

    public static bool IsDay(string name) => Days.Contains(name);

    public static bool IsDayOfYear(string name) => DaysOfYear.Contains(name);

    public static bool IsHour(string name) =>
        Hours.Contains(ZoneSuffix().Replace(name, "")) || IsHourAndMinute(name) || name == "hhmmss";

    /// <summary>True for a heading that says that 30 is half past midnight.</summary>
    public static bool IsHourAndMinute(string name) => HoursWithMinutes.Contains(name);

    public static bool IsMinute(string name) =>
        Minutes.Contains(name) || name.StartsWith("miformat", StringComparison.Ordinal);

    public static bool IsSecond(string name) => Seconds.Contains(name);

    /// <summary>True for the heading of a date, a time or both.</summary>
    public static bool IsTime(string name) =>
        TimeWords.Any(name.Contains) || TimeNames.Contains(name) || DatePattern().IsMatch(name);

    /// <summary>The zone after the name of an hour, as in "Hora UTC".</summary>
    [GeneratedRegex("(utc|gmt|lst|local)$")]
    private static partial Regex ZoneSuffix();

    private static string[] Words(string text) => text.Split(' ');

    /// <summary>
    /// A heading that spells out its date, as YYYYMMDDHH, the French AAAAMMJJ or the German JJJJMMTT.
    /// </summary>
    [GeneratedRegex("^(yy|yyyy|aaaa|jjjj)mm(dd|jj|tt|gg)")]
    private static partial Regex DatePattern();
}
