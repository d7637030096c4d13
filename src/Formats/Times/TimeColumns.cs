namespace Metocean.Formats;

/// <summary>The columns of a table that give the time: one, a date with its clock time, or year, month, day and so on.</summary>
internal sealed class TimeColumns(int[] columns, SerialTime? serial, bool hasShortYears)
{
    private static readonly string[][] PartNames =
    [
        ["year", "yyyy", "yy", "yr", "y", "jahr"],
        ["month", "mo", "mm", "mon", "m", "monat"],
        ["day", "dd", "dy", "d", "tag"],
        ["hour", "hh", "hr", "h", "hours", "stunde"],
        ["minute", "min", "mn", "mm", "mi", "minutes"],
        ["second", "sec", "ss", "seconds"],
    ];

    private static readonly string[] TimeWords = ["time", "date", "zeit", "datum", "epoch", "serial"];

    /// <summary>The time columns that the pipeline names or the first rows show; null for a table without times.</summary>
    public static TimeColumns? Find(Layout layout, Input input, Setting load)
    {
        var given = load["time"];
        if (given.Texts is ["none"])
            return null;
        string[] Cells(int column) =>
            [.. layout.Data.Take(20).Select(row => row.Cells.ElementAtOrDefault(column) ?? "")];
        bool Mostly(int column, Func<string, bool> test) =>
            column < layout.Columns.Count && Cells(column) is var cells && 2 * cells.Count(test) > cells.Length;
        string Name(int column) => Quantities.Letters(Headings.Name(layout.Columns[column].Heading));
        bool IsTitled(int column) =>
            TimeWords.Any(Name(column).Contains)
            || Name(column) is "t" or "utc" or "yyyymmdd" or "yyyymmddhh" or "yyyymmddhhmm"
            || (column == 0 && Name(column) == "");
        int First(Func<int, bool> test) =>
            Enumerable.Range(0, layout.Columns.Count).Where(test).DefaultIfEmpty(-1).First();
        bool IsDate(int column, bool trusted) =>
            Mostly(column, cell =>
                Stamps.TryParse(cell, out var stamp)
                && (!Numbers.IsNumber(cell) || (trusted && stamp.A is >= 1800 and <= 2300))
            )
            && (
                !Cells(column).All(cell => Numbers.IsNumber(cell))
                || Cells(column).All(cell => Stamps.TryParse(cell, out _))
            );
        SerialTime? Serial(int column) =>
            load["time-format"].IsSet
                ? SerialTime.All.First(each => each.Name == load["time-format"].Text)
                : SerialTime.Since(
                    Headings.Split(layout.Columns[column].Heading) is { Unit.Length: > 0 } split
                        ? split.Unit
                        : layout.Columns[column].Heading,
                    Almanac.Gregorian
                )
                    ?? SerialTime.Since(layout.Columns[column].Unit, Almanac.Gregorian)
                    ?? (
                        Units.StandardName(layout.Columns[column].Unit) is null
                        && Mostly(column, cell => Numbers.IsNumber(cell))
                            ? SerialTime.Guess(
                                Cells(column).Select(cell => Numbers.Lenient(cell)).Where(double.IsFinite)
                            )
                            : null
                    );
        TimeColumns Split(int[] parts) => new(parts, null, Name(parts[0]) == "yy");
        int[] WithClock(int date)
        {
            var isDateOnly = Cells(date).All(cell => !Stamps.TryParse(cell, out var stamp) || stamp.Seconds == 0);
            var clock = First(i =>
                i != date
                && (
                    Mostly(i, cell => Stamps.TryParseClock(cell, out _))
                    || PartNames[3].Contains(Name(i))
                    || (IsTitled(i) && i > 0 && Mostly(i, cell => Stamps.Clock(cell, out _)))
                )
            );
            var minute = First(i => i == clock + 1 && PartNames[4].Contains(Name(i)));
            return !isDateOnly || clock < 0 ? [date]
                : minute < 0 ? [date, clock]
                : [date, clock, minute];
        }

        if (given.IsSet)
        {
            if (
                given
                    .Children.Select(each =>
                        Headings.Find(layout.Columns, each, Quantity.Other, input, layout.WhyUnnamed)
                    )
                    .Gather()
                    .Failed(out var named, out var error)
            )
                throw new RefusalException(error);
            return named.Length >= 3 && !IsDate(named[0], true)
                ? Split(named)
                : new(named, !load["time-format"].IsSet && IsDate(named[0], true) ? null : Serial(named[0]), false);
        }
        if (!load["time-format"].IsSet && First(i => IsDate(i, IsTitled(i))) is >= 0 and var dated)
            return new(WithClock(dated), null, false);
        List<int> parts = [];
        foreach (var names in PartNames)
        {
            if (First(i => names.Contains(Name(i)) && !parts.Contains(i)) is not (>= 0 and var part))
                break;
            parts.Add(part);
        }
        if (parts.Count >= 3)
            return Split([.. parts]);
        bool IsWhole(int column, int min, int max) =>
            column < layout.Columns.Count
            && Cells(column).All(cell => Numbers.Lenient(cell) is var x && x >= min && x <= max && !cell.Contains('.'));
        if (
            layout.WhyUnnamed is not null
            && IsWhole(0, 100, 2300)
            && IsWhole(1, 1, 12)
            && IsWhole(2, 1, 31)
            && IsWhole(3, 0, 24)
        )
            return Split(IsWhole(4, 0, 59) && layout.Columns.Count > 5 ? [0, 1, 2, 3, 4] : [0, 1, 2, 3]);
        return
            First(i => (IsTitled(i) || Name(i).Contains("since", StringComparison.Ordinal)) && Serial(i) is not null)
                is >= 0
                    and var counted
            ? new(
                Cells(counted).All(cell => Numbers.Lenient(cell) % 1 == 0) ? WithClock(counted) : [counted],
                Serial(counted),
                false
            )
            : null;
    }

    public bool Uses(int column) => columns.Contains(column);

    public string Text(Rows rows) => string.Join(' ', columns.Select(column => rows[column].ToString()));

    public bool TryRead(Rows rows, out Stamp stamp)
    {
        var first = rows[columns[0]];
        if (!(serial?.TryRead(Numbers.Lenient(first), out stamp) ?? Stamps.TryParse(first, out stamp)))
            return columns.Length >= 3 && serial is null && TryReadParts(rows, out stamp);
        var (clock, minutes) = (0, columns.Length > 2 ? Whole(rows[columns[2]], 59) : 0);
        if (minutes < 0 || (columns.Length > 1 && !TryReadClock(rows[columns[1]], out clock)))
            return false;
        stamp = stamp with { Seconds = stamp.Seconds + clock + 60 * minutes };
        return true;
    }

    private bool TryReadParts(Rows rows, out Stamp stamp)
    {
        int year = Whole(rows[columns[0]], Stamp.LastYear),
            month = Whole(rows[columns[1]], 12),
            day = Whole(rows[columns[2]], 31),
            clock = 0;
        int minute = columns.Length > 4 ? Whole(rows[columns[4]], 59) : 0,
            second = columns.Length > 5 ? Whole(rows[columns[5]], 60) : 0;
        var valid =
            year >= 0
            && month >= 1
            && day >= 1
            && minute >= 0
            && second >= 0
            && (columns.Length == 3 || TryReadClock(rows[columns[3]], out clock));
        stamp = new(hasShortYears ? Stamp.FullYear(year) : year, month, day, clock + 60 * minute + second);
        return valid;
    }

    /// <summary>A clock time, or hours as a plain number.</summary>
    private static bool TryReadClock(ReadOnlySpan<char> cell, out int seconds)
    {
        var hours = cell.ContainsAny('.', ',') ? Numbers.Lenient(cell) : double.NaN;
        seconds = hours is >= 0 and <= 24 ? 60 * (int)Math.Round(hours * 60) : -1;
        return seconds >= 0 || Stamps.Clock(cell, out seconds);
    }

    private static int Whole(ReadOnlySpan<char> cell, int max) =>
        Numbers.Lenient(cell) is var x && x >= 0 && x <= max && x % 1 == 0 ? (int)x : -1;
}
