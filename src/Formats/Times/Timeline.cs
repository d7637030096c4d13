namespace Metocean.Formats;

/// <summary>Gathers the times of all files of a record, and then settles the order of their dates and their calendar.</summary>
internal sealed class Timeline(Setting load)
{
    private readonly Growing<long> stamps = new();

    /// <summary>The rows at which the count of lines jumps, from which any row's place follows.</summary>
    private readonly List<(int Row, Input Input, int Line)> marks = [];
    private Almanac? stated = Almanac.All.FirstOrDefault(almanac => almanac.Name == load["calendar"].Text);
    private Input? input;
    private int expectedLine;
    private bool allOrdered = true;

    public static IReadOnlyList<string> Orders { get; } = ["day-first", "month-first", "year-first"];

    public void Begin(Sheet sheet)
    {
        if (stated is not null && sheet.Almanac is { } own && own != stated)
            throw new RefusalException(
                "mixed-files",
                $"this file has the {own.Name} calendar, not the {stated.Name} one.",
                "Use files of one calendar, and leave calendar: out.",
                sheet.Input.At()
            );
        (stated, input, expectedLine) = (stated ?? sheet.Almanac, sheet.Input, -1);
    }

    public void Add(Stamp stamp, int line)
    {
        if (line != expectedLine && input is not null)
            marks.Add((stamps.Count, input, line));
        expectedLine = line == 0 ? 0 : line + 1;
        allOrdered &= stamp.IsOrdered;
        stamps.Add(stamp.Pack());
    }

    public (long[]? Times, Almanac Almanac) Resolve()
    {
        var times = stamps.Drain();
        var order = allOrdered ? 0 : Order(times);
        var almanac = stated ?? Calendar(times, order);
        long previous = -1,
            start = 0;
        for (var row = 0; row < times.Length; row++)
        {
            var stamp = Stamp.Unpack(times[row]);
            if (times[row] >> 21 != previous || !allOrdered)
            {
                var (year, month, day) = Date(stamp, order);
                if (!almanac.Has(year, month, day))
                    throw new RefusalException(
                        "bad-time",
                        $"there is no day {day} in month {month} of {year} in the {almanac.Name} calendar.",
                        "Correct it, or set calendar: or date-order: under load.",
                        PlaceOf(row)
                    );
                (previous, start) = (times[row] >> 21, almanac.Time(year, month, day));
            }
            times[row] = start + stamp.Seconds;
        }
        return (times, almanac);
    }

    private static (int Year, int Month, int Day) Date(Stamp stamp, int order) =>
        stamp.IsOrdered
            ? (stamp.A, stamp.B, stamp.C)
            : order switch
            {
                0 => (Stamp.FullYear(stamp.C), stamp.B, stamp.A),
                1 => (Stamp.FullYear(stamp.C), stamp.A, stamp.B),
                _ => (Stamp.FullYear(stamp.A), stamp.B, stamp.C),
            };

    /// <summary>The only order under which every date exists or, of several, the only one under which the rows are in sequence.</summary>
    private int Order(long[] packed)
    {
        if (load["date-order"].IsSet)
            return Orders.ToList().IndexOf(load["date-order"].Text);
        var trials = Enumerable
            .Range(0, 3)
            .Select(order =>
            {
                bool rises = true,
                    falls = true;
                long previous = -1,
                    digest = 0;
                for (var row = 0; row < packed.Length; row++)
                {
                    var (year, month, day) = Date(Stamp.Unpack(packed[row]), order);
                    if (month is < 1 or > 12 || day is < 1 or > 31)
                        return (Order: order, ValidRows: row, InSequence: false, Digest: 0L);
                    var key = year * 512L + month * 32 + day;
                    (rises, falls, previous, digest) = (
                        rises && key >= previous,
                        falls && (previous < 0 || key <= previous),
                        key,
                        unchecked(digest * 1_000_003 + key)
                    );
                }
                return (Order: order, ValidRows: packed.Length, InSequence: rises || falls, Digest: digest);
            })
            .ToArray();
        var valid = trials.Where(trial => trial.ValidRows == packed.Length).DistinctBy(trial => trial.Digest).ToArray();
        if (valid.Length == 0)
            return trials.MaxBy(trial => trial.ValidRows).Order;
        if ((valid.Length == 1 ? valid : Array.FindAll(valid, trial => trial.InSequence)) is [var only])
            return only.Order;
        var doubtful = Array.FindIndex(packed, bits =>
            Date(Stamp.Unpack(bits), valid[0].Order) != Date(Stamp.Unpack(bits), valid[1].Order)
        );
        var stamp = Stamp.Unpack(packed[doubtful]);
        throw new RefusalException(
            "ambiguous-date",
            $"the date {stamp.A:00}/{stamp.B:00}/{stamp.C:00} can be read in more than one way, and no row settles it.",
            $"Set date-order: under load to {string.Join(" or ", valid.Select(trial => Orders[trial.Order]))}.",
            PlaceOf(doubtful)
        );
    }

    /// <summary>360 days if there is a 30 February and never a 31st; 365 if the record steps over two leap days and has none.</summary>
    private static Almanac Calendar(long[] packed, int order)
    {
        bool hasLeapDay = false,
            hasLongFebruary = false,
            has31st = false;
        var (skipped, previous) = (0, (Year: 0, Month: 0, Day: 0));
        for (var row = 0; row < packed.Length; row++)
        {
            if (row > 0 && packed[row] >> 21 == packed[row - 1] >> 21)
                continue;
            var date = Date(Stamp.Unpack(packed[row]), order);
            (hasLeapDay, hasLongFebruary, has31st) = (
                hasLeapDay || date is (_, 2, 29),
                hasLongFebruary || date is (_, 2, 30),
                has31st || date.Day == 31
            );
            if (date is (var year, 3, 1) && previous == (year, 2, 28) && Almanac.Gregorian.Has(year, 2, 29))
                skipped++;
            previous = date;
        }
        return hasLongFebruary && !has31st ? Almanac.Days360
            : skipped >= 2 && !hasLeapDay ? Almanac.NoLeap
            : Almanac.Gregorian;
    }

    private Place PlaceOf(int row)
    {
        var (first, file, line) = marks.FindLast(mark => mark.Row <= row);
        return file.At(line == 0 ? 0 : line + row - first);
    }
}
