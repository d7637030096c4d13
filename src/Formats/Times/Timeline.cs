namespace Metocean.Formats;

/// <summary>The times of a record's rows, in seconds of their calendar.</summary>
internal sealed record SettledTimes(long[] Times, Almanac Almanac);

/// <summary>Gathers the times of all files of a record, and then settles the order of dates and the calendar.</summary>
internal sealed class Timeline(ReadingOptions options)
{
    private const int NoRowYet = -1;
    private const long DigestMultiplier = 1_000_003;

    private readonly ChunkedList<long> stamps = new();

    /// <summary>The rows at which the count of lines jumps, from which any row's place follows.</summary>
    private readonly List<LineJump> jumps = [];
    private Almanac? statedCalendar = options.Calendar;
    private Input? input;
    private int expectedLine;
    private bool isAllOrdered = true;

    /// <summary>Starts on the rows of a sheet, whose calendar must agree with any that was stated before.</summary>
    public void BeginSheet(Sheet sheet)
    {
        statedCalendar ??= sheet.Almanac;
        if (sheet.Almanac is { } own && statedCalendar is { } stated && own != stated)
        {
            throw new RefusalException(
                "mixed-files",
                $"this file has the {own.Name} calendar, not the {stated.Name} one.",
                "Use files of one calendar, and leave calendar: out.",
                sheet.Input.PlaceAt()
            );
        }
        input = sheet.Input;
        expectedLine = NoRowYet;
    }

    /// <summary>Appends the time of a row.</summary>
    public void Add(Stamp stamp, int line)
    {
        if (line != expectedLine && input is not null)
            jumps.Add(new(stamps.Count, input, line));
        expectedLine = line == Sheet.NoLine ? Sheet.NoLine : line + 1;
        isAllOrdered &= stamp.IsOrdered;
        stamps.Add(stamp.Pack());
    }

    /// <summary>The times of all rows. This empties the timeline.</summary>
    public SettledTimes Settle()
    {
        var times = stamps.Drain();
        // If all stamps are ordered, any order reads them alike.
        var order = isAllOrdered ? DateOrder.YearFirst : options.DateOrder ?? DetectOrder(times);
        if (!isAllOrdered)
            RequireOneOrder(times, order);
        var almanac = statedCalendar ?? DetectCalendar(times, order);
        ConvertToSeconds(times, order, almanac);
        return new(times, almanac);
    }

    /// <summary>Reads all dates in one order, as far as they are possible.</summary>
    private static OrderTrial TryOrder(long[] packed, DateOrder order)
    {
        var rises = true;
        var falls = true;
        var previous = -1L;
        var digest = 0L;
        for (var row = 0; row < packed.Length; row++)
        {
            var date = order.Arrange(packed[row]);
            if (!date.HasPossibleMonthAndDay)
                return new(order, ValidRows: row, IsInSequence: false, Digest: 0);
            var key = SortKey(date);
            rises &= key >= previous;
            falls &= previous < 0 || key <= previous;
            previous = key;
            digest = unchecked(digest * DigestMultiplier + key);
        }
        return new(order, packed.Length, rises || falls, digest);
    }

    /// <summary>A number that rises with the date, with five bits for the day and four for the month.</summary>
    private static long SortKey(Stamp date) => date.Year * 512L + date.Month * 32 + date.Day;

    /// <summary>
    /// 360 days if there is a 30 February and never a 31st; 365 if the record steps over two leap days and has none.
    /// </summary>
    private static Almanac DetectCalendar(long[] packed, DateOrder order)
    {
        var hasLeapDay = false;
        var has30February = false;
        var has31st = false;
        var skippedLeapDays = 0;
        Stamp previous = default;
        for (var row = 0; row < packed.Length; row++)
        {
            if (row > 0 && Stamp.DateBits(packed[row]) == Stamp.DateBits(packed[row - 1]))
                continue;
            var date = order.Arrange(packed[row]);
            hasLeapDay |= date is { Month: 2, Day: 29 };
            has30February |= date is { Month: 2, Day: 30 };
            has31st |= date.Day == 31;
            if (SkipsLeapDay(previous, date))
                skippedLeapDays++;
            previous = date;
        }
        if (has30February && !has31st)
            return Almanac.Days360;
        return skippedLeapDays >= 2 && !hasLeapDay ? Almanac.NoLeap : Almanac.Gregorian;
    }

    private static bool SkipsLeapDay(Stamp previous, Stamp date)
    {
        var stepsIntoMarch = previous is { Month: 2, Day: 28 } && date is { Month: 3, Day: 1 };
        return stepsIntoMarch && previous.Year == date.Year && Almanac.Gregorian.HasDate(date.Year, 2, 29);
    }

    /// <summary>Replaces each packed stamp by its time. Rows of one day share the work on their date.</summary>
    private void ConvertToSeconds(long[] times, DateOrder order, Almanac almanac)
    {
        var previousDate = -1L;
        var midnight = 0L;
        for (var row = 0; row < times.Length; row++)
        {
            var packed = times[row];
            if (Stamp.DateBits(packed) != previousDate || !isAllOrdered)
            {
                midnight = StartOfDay(order.Arrange(packed), almanac, row);
                previousDate = Stamp.DateBits(packed);
            }
            times[row] = midnight + Stamp.Unpack(packed).Seconds;
        }
    }

    private long StartOfDay(Stamp date, Almanac almanac, int row)
    {
        if (almanac.HasDate(date.Year, date.Month, date.Day))
            return almanac.StartOfDay(date.Year, date.Month, date.Day);
        throw new RefusalException(
            "bad-time",
            $"there is no day {date.Day} in month {date.Month} of {date.Year} in the {almanac.Name} calendar.",
            RemedyForAbsentDay(date, almanac),
            PlaceOf(row)
        );
    }

    /// <summary>
    /// Names a key only where it can be the cause. Another calendar would shift every time of a sound record.
    /// </summary>
    private string RemedyForAbsentDay(Stamp date, Almanac almanac)
    {
        if (!date.HasPossibleMonthAndDay && !isAllOrdered && options.DateOrder is { } order)
            return $"Correct it, or remove date-order: {order.Name} if the file has another order.";
        if (options.Calendar is not null && Almanac.Gregorian.HasDate(date.Year, date.Month, date.Day))
            return $"Correct it, or remove calendar: {almanac.Name} if the file has real dates.";
        return "Correct it, or remove the row.";
    }

    /// <summary>
    /// Refuses dates that are day-first in one part and month-first in another, which no key can settle.
    /// </summary>
    private void RequireOneOrder(long[] packed, DateOrder order)
    {
        if (order == DateOrder.YearFirst && TryOrder(packed, order).ValidRows == packed.Length)
            return;
        var row = OrderChanges.FindContradiction(packed);
        if (row == OrderChanges.None && TryOrder(packed, order).ValidRows == packed.Length)
            row = OrderChanges.FindSwappedDays(packed, order);
        if (row == OrderChanges.None)
            return;
        var (first, second, third, _, _) = Stamp.Unpack(packed[row]);
        throw new RefusalException(
            "mixed-date-order",
            "the order of day and month changes within the record: "
                + $"{first:00}/{second:00}/{third:00} is not written in the order of the other dates.",
            "Rewrite the dates of each part in one form, such as 2001-02-03 04:00. No single order reads them all.",
            PlaceOf(row)
        );
    }

    /// <summary>
    /// The only order under which every date exists or, of several, the only one under which the rows are in sequence.
    /// If there is none, the one that gets furthest, so that its first impossible date is reported.
    /// </summary>
    private DateOrder DetectOrder(long[] packed)
    {
        OrderTrial[] trials = [.. DateOrder.Known.Select(order => TryOrder(packed, order))];
        var complete = trials.Where(trial => trial.ValidRows == packed.Length);
        OrderTrial[] rivals = [.. complete.DistinctBy(trial => trial.Digest)];
        if (rivals.Length == 0)
            return trials.OrderByDescending(trial => trial.ValidRows).First().Order;
        if (rivals.Length == 1)
            return rivals[0].Order;
        var inSequence = Array.FindAll(rivals, trial => trial.IsInSequence);
        return inSequence.Length == 1 ? inSequence[0].Order : throw AmbiguousDate(packed, rivals);
    }

    /// <summary>Points at the first date that two rival orders read differently.</summary>
    private RefusalException AmbiguousDate(long[] packed, OrderTrial[] rivals)
    {
        var row = Array.FindIndex(packed, bits => rivals[0].Order.Arrange(bits) != rivals[1].Order.Arrange(bits));
        var (first, second, third, _, _) = Stamp.Unpack(packed[row]);
        var choices = string.Join(" or ", rivals.Select(trial => trial.Order.Name));
        return new(
            "ambiguous-date",
            $"the date {first:00}/{second:00}/{third:00} can be read in more than one way, and no row settles it.",
            $"Set date-order: under load to {choices}.",
            PlaceOf(row)
        );
    }

    private Place PlaceOf(int row)
    {
        var jump = jumps.FindLast(each => each.Row <= row);
        return jump.Line == Sheet.NoLine ? jump.Input.PlaceAt() : jump.Input.PlaceAt(jump.Line + row - jump.Row);
    }

    /// <summary>A row that does not stand on the line after the one before it.</summary>
    private readonly record struct LineJump(int Row, Input Input, int Line);

    /// <summary>How the dates read in one order.</summary>
    /// <param name="Order">The order.</param>
    /// <param name="ValidRows">The number of rows before the first impossible date.</param>
    /// <param name="IsInSequence">True if the dates only rise or only fall.</param>
    /// <param name="Digest">A hash of the dates, which orders that read them alike share.</param>
    private sealed record OrderTrial(DateOrder Order, int ValidRows, bool IsInSequence, long Digest);
}
