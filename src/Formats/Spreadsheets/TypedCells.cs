using System.Globalization;

namespace Metocean.Formats;

/// <summary>Gives typed cells as text, so that they pass the same checks as those of a text file.</summary>
internal static class TypedCells
{
    /// <summary>The number of rows from which a layout is judged.</summary>
    public const int HeadRows = 300;

    /// <summary>Added before the fraction of a second is cut off, to round it.</summary>
    private static readonly TimeSpan HalfSecond = TimeSpan.FromMilliseconds(500);

    /// <summary>A cell as a text file would hold it.</summary>
    public static string Format(object? cell) =>
        cell switch
        {
            DateTime time => FormatTime(time),
            DateTimeOffset time => FormatTime(time.UtcDateTime),
            DateOnly date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
            TimeSpan clock => FormatClock(clock),
            _ => Convert.ToString(cell, CultureInfo.InvariantCulture)?.Trim() ?? "",
        };

    /// <summary>The sortable form is far quicker to write than a custom one.</summary>
    private static string FormatTime(DateTime time) =>
        time.Add(HalfSecond).ToString("s", CultureInfo.InvariantCulture).Replace('T', ' ');

    /// <summary>Hours are counted on, so that the end of a day is 24:00 and not its start.</summary>
    private static string FormatClock(TimeSpan clock)
    {
        var rounded = clock.Duration() + HalfSecond;
        var sign = clock < TimeSpan.Zero ? "-" : "";
        var hours = (long)rounded.TotalHours;
        return string.Create(
            CultureInfo.InvariantCulture,
            $"{sign}{hours:00}:{rounded.Minutes:00}:{rounded.Seconds:00}"
        );
    }
}
