namespace Metocean.Formats;

/// <summary>Finds where dates change between day-first and month-first, as in a file joined from several.</summary>
internal static class OrderChanges
{
    public const int None = -1;

    /// <summary>So many days in a row do not fall on the same day of successive months by chance.</summary>
    private const int TellingDays = 3;

    /// <summary>
    /// The first row that can only be read in one order, after a row that can only be read in the other.
    /// </summary>
    public static int FindContradiction(long[] packed)
    {
        var dayFirst = Array.FindIndex(packed, bits => Needs(bits, DateOrder.DayFirst, DateOrder.MonthFirst));
        var monthFirst = Array.FindIndex(packed, bits => Needs(bits, DateOrder.MonthFirst, DateOrder.DayFirst));
        // One such row may be a slip of the pen, but it is then the row to point at as well.
        return dayFirst == None || monthFirst == None ? None : Math.Max(dayFirst, monthFirst);
    }

    /// <summary>
    /// Up to the 12th, a date in the other order is still a date. It shows as a record that steps by days elsewhere,
    /// but here by months, and that has several rows a day here or goes back in time. Gives the first such row.
    /// </summary>
    public static int FindSwappedDays(long[] packed, DateOrder order)
    {
        var firstSwapped = None;
        var daySteps = 0;
        var goesBack = false;
        var goesOn = false;
        var hasRowsWithinDay = false;
        var monthSteps = 0;
        var runStart = 0;
        for (var row = 1; row < packed.Length; row++)
        {
            if (Stamp.DateBits(packed[row]) == Stamp.DateBits(packed[row - 1]))
            {
                hasRowsWithinDay |= monthSteps > 0 && packed[row] != packed[row - 1];
                continue;
            }
            var before = order.Arrange(packed[row - 1]);
            var date = order.Arrange(packed[row]);
            var direction = (date.Year, date.Month, date.Day).CompareTo((before.Year, before.Month, before.Day));
            goesBack |= direction < 0;
            goesOn |= direction > 0;
            if (date.Year == before.Year && date.Month == before.Month && Math.Abs(date.Day - before.Day) == 1)
                daySteps++;
            monthSteps = IsDayApartIfSwapped(before, date) ? monthSteps + 1 : 0;
            if (monthSteps == 1)
                runStart = row;
            if (monthSteps == TellingDays && firstSwapped == None)
                firstSwapped = runStart;
        }
        var isOutOfPlace = hasRowsWithinDay || (goesBack && goesOn);
        return daySteps >= TellingDays && isOutOfPlace ? firstSwapped : None;
    }

    private static bool Needs(long bits, DateOrder order, DateOrder other) =>
        order.Arrange(bits).HasPossibleMonthAndDay && !other.Arrange(bits).HasPossibleMonthAndDay;

    private static bool IsDayApartIfSwapped(Stamp before, Stamp date) =>
        date.Year == before.Year
        && date.Day == before.Day
        && date.Day <= Stamp.LastMonth
        && Math.Abs(date.Month - before.Month) == 1;
}
