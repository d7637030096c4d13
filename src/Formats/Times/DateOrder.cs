namespace Metocean.Formats;

/// <summary>A way to read a date of three numbers, such as 01/02/03.</summary>
internal sealed class DateOrder
{
    private DateOrder(string name) => Name = name;

    public static DateOrder DayFirst { get; } = new("day-first");

    public static DateOrder MonthFirst { get; } = new("month-first");

    public static DateOrder YearFirst { get; } = new("year-first");

    public static IReadOnlyList<DateOrder> Known { get; } = [DayFirst, MonthFirst, YearFirst];

    /// <summary>Its name after <c>date-order:</c>.</summary>
    public string Name { get; }

    /// <summary>A packed stamp with its numbers as year, month and day. One that is ordered stays as it is.</summary>
    public Stamp Arrange(long packed)
    {
        var stamp = Stamp.Unpack(packed);
        var (first, second, third, seconds, isOrdered) = stamp;
        if (isOrdered)
            return stamp;
        if (this == DayFirst)
            return new(Stamp.FullYear(third), Month: second, Day: first, seconds);
        if (this == MonthFirst)
            return new(Stamp.FullYear(third), Month: first, Day: second, seconds);
        return new(Stamp.FullYear(first), Month: second, Day: third, seconds);
    }
}
