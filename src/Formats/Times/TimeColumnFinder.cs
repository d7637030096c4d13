namespace Metocean.Formats;

/// <summary>Finds the columns of a table that give the time, from its headings and first rows.</summary>
internal sealed class TimeColumnFinder(Layout layout, Input input, ReadingOptions options)
{
    private const int SampleRows = 20;

    // The years within which a plain number such as 20010203 is taken for a date.
    private const int FirstLikelyYear = 1800;
    private const int LastLikelyYear = 2300;

    private static readonly string[] HourNames = ["hour", "hh", "hr", "h", "hours", "stunde"];
    private static readonly string[] MinuteNames = ["minute", "min", "mn", "mm", "mi", "minutes"];

    /// <summary>The headings of the parts of a time, from the year to the second.</summary>
    private static readonly string[][] PartNames =
    [
        ["year", "yyyy", "yy", "yr", "y", "jahr"],
        ["month", "mo", "mm", "mon", "m", "monat"],
        ["day", "dd", "dy", "d", "tag"],
        HourNames,
        MinuteNames,
        ["second", "sec", "ss", "seconds"],
    ];

    /// <summary>Words that mark a heading as that of a time, wherever they stand in it.</summary>
    private static readonly string[] TimeWords = ["time", "date", "zeit", "datum", "epoch", "serial"];

    /// <summary>Whole headings of a time.</summary>
    private static readonly string[] TimeNames = ["t", "utc", "yyyymmdd", "yyyymmddhh", "yyyymmddhhmm"];

    private int Width => layout.Columns.Count;

    /// <summary>The columns that the pipeline names or the first rows show; null for a table without times.</summary>
    public TimeColumns? FindTimes()
    {
        if (options.IgnoresTimes)
            return null;
        if (options.TimeColumns.Count > 0)
            return UseNamedColumns();
        return FindDates() ?? FindHeadedParts() ?? FindUnheadedParts() ?? FindSerialTimes() ?? FindLoneYears();
    }

    /// <summary>True for a date. A plain number is one only where a time is expected, and in a likely year.</summary>
    private static bool IsDate(string cell, bool isTimeExpected)
    {
        if (!Stamps.TryParse(cell, out var stamp))
            return false;
        var isLikelyYear = stamp.Year is >= FirstLikelyYear and <= LastLikelyYear;
        return !Numbers.IsNumber(cell) || (isTimeExpected && isLikelyYear);
    }

    private static bool HasTimeOfDay(string cell) => Stamps.TryParse(cell, out var stamp) && stamp.Seconds != 0;

    private static bool IsWholeWithin(string cell, int least, int most)
    {
        var number = Numbers.ParseOrNaN(cell);
        return number >= least && number <= most && !cell.Contains('.');
    }

    /// <summary>The columns under <c>time:</c>.</summary>
    private TimeColumns UseNamedColumns()
    {
        var finder = new ColumnFinder(layout.Columns, input, layout.WhyUnnamed);
        var columns = RefusalException.ValueOrThrow(options.TimeColumns.Select(finder.FindColumn).Gather());
        if (columns is [var only] && options.TimeFormat is null && HoldsYears(only))
            return new(columns) { IsOnlyYear = true };
        var startsWithDate = HoldsDates(columns[0], isTimeExpected: true);
        if (columns.Length >= TimeColumns.DateParts && !startsWithDate)
            return FromParts(columns);
        var serial = startsWithDate ? options.TimeFormat : FindSerial(columns[0]);
        return new(columns, serial);
    }

    /// <summary>The first column of dates, unless the pipeline says that times are counts.</summary>
    private TimeColumns? FindDates()
    {
        if (options.TimeFormat is not null)
            return null;
        var dates = FirstColumn(column => HoldsDates(column, IsHeadedAsTime(column)));
        return dates is null ? null : new(WithClockColumns(dates.Value));
    }

    /// <summary>Columns headed year, month and day, and as many of the later parts as follow without a gap.</summary>
    private TimeColumns? FindHeadedParts()
    {
        List<int> parts = [];
        foreach (var names in PartNames)
        {
            var part = FirstColumn(column => names.Contains(NameOf(column)) && !parts.Contains(column));
            if (part is null)
                break;
            parts.Add(part.Value);
        }
        return parts.Count >= TimeColumns.DateParts ? FromParts([.. parts]) : null;
    }

    /// <summary>Without headings, first columns that look like year, month, day, hour and perhaps minute.</summary>
    private TimeColumns? FindUnheadedParts()
    {
        if (layout.WhyUnnamed is null)
            return null;
        var startsWithDateAndHour =
            HoldsWholeNumbers(column: 0, 100, LastLikelyYear)
            && HoldsWholeNumbers(column: 1, 1, Stamp.LastMonth)
            && HoldsWholeNumbers(column: 2, 1, Stamp.LastDay)
            && HoldsWholeNumbers(column: 3, 0, 24);
        if (!startsWithDateAndHour)
            return null;
        // A fifth column is the minute only if another is left for the values.
        var hasMinutes = HoldsWholeNumbers(column: 4, 0, 59) && Width > 5;
        return FromParts(hasMinutes ? [0, 1, 2, 3, 4] : [0, 1, 2, 3]);
    }

    /// <summary>The first column that is headed as a time and counts one. Whole counts may have a clock.</summary>
    private TimeColumns? FindSerialTimes()
    {
        for (var column = 0; column < Width; column++)
        {
            var isHeaded = IsHeadedAsTime(column) || NameOf(column).Contains("since", StringComparison.Ordinal);
            if (!isHeaded || FindSerial(column) is not { } serial)
                continue;
            var isWhole = SampleOf(column).All(cell => Numbers.ParseOrNaN(cell) % 1 == 0);
            return new(isWhole ? WithClockColumns(column) : [column], serial);
        }
        return null;
    }

    /// <summary>The years of a list of annual maxima, unless the pipeline says how long the rows took.</summary>
    private TimeColumns? FindLoneYears()
    {
        var years = options.GivesLength ? null : FirstColumn(HoldsYears);
        return years is null ? null : new([years.Value]) { IsOnlyYear = true };
    }

    private bool HoldsYears(int column) =>
        PartNames[0].Contains(NameOf(column)) && HoldsWholeNumbers(column, 100, LastLikelyYear);

    private TimeColumns FromParts(int[] parts) => new(parts, hasShortYears: NameOf(parts[0]) == "yy");

    /// <summary>A column of dates and, if they have no time of day, the columns of the clock and its minutes.</summary>
    private int[] WithClockColumns(int dates)
    {
        if (SampleOf(dates).Any(HasTimeOfDay))
            return [dates];
        if (FirstColumn(column => column != dates && HoldsClockTimes(column)) is not { } clock)
            return [dates];
        var next = clock + 1;
        var hasMinutes = next < Width && MinuteNames.Contains(NameOf(next));
        return hasMinutes ? [dates, clock, next] : [dates, clock];
    }

    /// <summary>What a column counts: as the pipeline says, as its heading or unit says, or as guessed.</summary>
    private SerialTime? FindSerial(int column)
    {
        var (heading, unit) = layout.Columns[column];
        var unitInHeading = Headings.Split(heading).Unit;
        return options.TimeFormat
            ?? SerialTime.ParseUnits(unitInHeading == "" ? heading : unitInHeading, Almanac.Gregorian)
            ?? SerialTime.ParseUnits(unit, Almanac.Gregorian)
            ?? GuessSerial(column);
    }

    private SerialTime? GuessSerial(int column)
    {
        var hasKnownUnit = Units.StandardName(layout.Columns[column].Unit) is not null;
        if (hasKnownUnit || !HoldsMostly(column, cell => Numbers.IsNumber(cell)))
            return null;
        var numbers = SampleOf(column).Select(cell => Numbers.ParseOrNaN(cell));
        return SerialTime.GuessFrom(numbers.Where(double.IsFinite));
    }

    /// <summary>True if most cells are dates; in a column of plain numbers, every one must read as a date.</summary>
    private bool HoldsDates(int column, bool isTimeExpected)
    {
        if (!HoldsMostly(column, cell => IsDate(cell, isTimeExpected)))
            return false;
        var cells = SampleOf(column);
        var isAllNumbers = cells.All(cell => Numbers.IsNumber(cell));
        return !isAllNumbers || cells.All(cell => Stamps.IsDate(cell));
    }

    private bool HoldsClockTimes(int column)
    {
        if (HoldsMostly(column, cell => Clocks.IsClockTime(cell)) || HourNames.Contains(NameOf(column)))
            return true;
        return column > 0 && IsHeadedAsTime(column) && HoldsMostly(column, cell => Clocks.TryParse(cell, out _));
    }

    private bool HoldsWholeNumbers(int column, int least, int most) =>
        column < Width && SampleOf(column).All(cell => IsWholeWithin(cell, least, most));

    private bool HoldsMostly(int column, Func<string, bool> test)
    {
        var cells = SampleOf(column);
        return 2 * cells.Count(test) > cells.Length;
    }

    /// <summary>True for the heading of a time, and for a first column without a heading.</summary>
    private bool IsHeadedAsTime(int column)
    {
        var name = NameOf(column);
        return TimeWords.Any(name.Contains) || TimeNames.Contains(name) || (column == 0 && name == "");
    }

    private int? FirstColumn(Func<int, bool> test)
    {
        for (var column = 0; column < Width; column++)
            if (test(column))
                return column;
        return null;
    }

    /// <summary>A column's heading in lower case, without unit and punctuation.</summary>
    private string NameOf(int column) => Quantities.ToLetters(Headings.WithoutUnit(layout.Columns[column].Heading));

    /// <summary>The first cells of a column.</summary>
    private string[] SampleOf(int column) => [.. layout.Data.Take(SampleRows).Select(row => row.CellOrEmpty(column))];
}
