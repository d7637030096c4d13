namespace Metocean.Formats;

/// <summary>How a column of whole numbers gives the time of day.</summary>
internal enum ClockDigits
{
    /// <summary>Each cell tells by its own length: 3 is 03:00, and 330 is 03:30.</summary>
    AsWritten,

    /// <summary>HHmm that has lost its leading zeros: 30 is 00:30.</summary>
    HoursAndMinutes,

    /// <summary>HHmmss that has lost its leading zeros: 3000 is 00:30.</summary>
    HoursToSeconds,
}

/// <summary>Reads clock times that were stored as numbers, and so lost their leading zeros.</summary>
internal static class CompactClocks
{
    private const int LastHour = 24;
    private const int OneOClock = 100;
    private const int OneOClockWithSeconds = 10_000;

    /// <summary>
    /// Judges a column by its first cells. A stray large number does not turn a column of hours into one of minutes.
    /// </summary>
    public static ClockDigits Detect(string name, IEnumerable<string> cells)
    {
        // Notes below a short table are among its first rows.
        double[] numbers = [.. cells.Select(cell => Numbers.ParseOrNaN(cell)).Where(double.IsFinite)];
        if (numbers.Length == 0 || !numbers.All(double.IsInteger))
            return ClockDigits.AsWritten;
        var possibleHours = numbers.Count(number => number is > 0 and <= LastHour);
        var withMinutes = numbers.Count(number => number is >= OneOClock and < OneOClockWithSeconds);
        var withSeconds = numbers.Count(number => number >= OneOClockWithSeconds);
        if (name == "hhmmss" || withSeconds > withMinutes + possibleHours)
            return ClockDigits.HoursToSeconds;
        var hasMinutes = TimeHeadings.IsHourAndMinute(name) || withMinutes > possibleHours;
        return hasMinutes ? ClockDigits.HoursAndMinutes : ClockDigits.AsWritten;
    }

    /// <summary>The seconds since midnight of HHmm or HHmmss.</summary>
    public static bool TryRead(double number, ClockDigits digits, out int seconds)
    {
        seconds = 0;
        var full = digits == ClockDigits.HoursAndMinutes ? 100 * number : number;
        if (!double.IsInteger(number) || full is < 0 or > LastHour * OneOClockWithSeconds)
            return false;
        var hour = (int)full / OneOClockWithSeconds;
        var minute = (int)full / 100 % 100;
        var second = (int)full % 100;
        seconds = hour * Clocks.SecondsPerHour + minute * Clocks.SecondsPerMinute + second;
        return minute < 60 && second < 60;
    }
}
