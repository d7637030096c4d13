namespace Metocean.Formats;

/// <summary>Finds the columns of a table that give the time, from its headings and first rows.</summary>
internal sealed class TimeColumnFinder(Layout layout, Input input, ReadingOptions options)
{
    private readonly ColumnSamples samples = new(layout);

    private ShortYears ShortYears => new(samples, options);

    private int Width => layout.Columns.Count;

    /// <summary>The columns that the pipeline names or the first rows show; null for a table without times.</summary>
    public TimeColumns? FindTimes()
    {
        if (options.IgnoresTimes)
            return null;
        if (options.TimeColumns.Count > 0)
            return UseNamedColumns();
        return FindDates()
            ?? FindHeadedParts()
            ?? FindSplitAfterMonth()
            ?? FindUnheadedParts()
            ?? FindSerialTimes()
            ?? FindDaysOfYear()
            ?? FindEvenParts()
            ?? FindLoneYears();
    }

    private static bool HasTimeOfDay(string cell) => Stamps.TryParse(cell, out var stamp) && stamp.Seconds != 0;

    /// <summary>The columns under <c>time:</c>.</summary>
    private TimeColumns UseNamedColumns()
    {
        var finder = new ColumnFinder(layout.Columns, input, layout.WhyUnnamed);
        var columns = RefusalException.ValueOrThrow(options.TimeColumns.Select(finder.FindColumn).Gather());
        if (columns is [var only] && options.TimeFormat is null && samples.HoldsYears(only))
            return new(columns) { IsOnlyYear = true };
        if (columns is [var months, var days] && IsSplitAfterMonth(months, days))
            return new(columns) { IsSplitAfterMonth = true };
        if (columns.Length > 1 && IsYearAndItsDay(columns[0], columns[1]))
            return FromDayOfYear(columns);
        var startsWithDate = samples.HoldsDates(columns[0], isTimeExpected: true);
        if (columns.Length >= TimeColumns.DateParts && !startsWithDate)
            return FromParts(columns);
        var serial = startsWithDate ? options.TimeFormat : FindSerial(columns[0]);
        return FromDates(columns, serial);
    }

    /// <summary>The first column of dates, unless the pipeline says that times are counts.</summary>
    private TimeColumns? FindDates()
    {
        if (options.TimeFormat is not null)
            return null;
        // KMA heads its dates TM. Anywhere else that is a mean period, which must not pass for a clock.
        var dates = samples.FirstColumn(column =>
            samples.HoldsDates(column, samples.IsHeadedAsTime(column) || samples.NameOf(column) == "tm")
        );
        return dates is null ? null : FromDates(WithClockColumns(dates.Value));
    }

    /// <summary>Columns headed year, month and day, and as many of the later parts as follow without a gap.</summary>
    private TimeColumns? FindHeadedParts()
    {
        // The Bureau gives local time first. Its later sets, standard time and UTC, have no daylight saving.
        var start = Enumerable
            .Range(0, Width)
            .LastOrDefault(column => TimeHeadings.IsBureauYear(samples.NameOf(column)));
        List<int> parts = [];
        foreach (var isPart in TimeHeadings.Parts)
        {
            var part = samples.FirstColumn(column =>
                column >= start && isPart(samples.NameOf(column)) && !parts.Contains(column)
            );
            if (part is null)
                break;
            parts.Add(part.Value);
        }
        if (parts.Count == TimeColumns.DateParts && RepeatsDay(parts))
            parts.AddRange(FindClockColumns([.. parts]));
        return parts.Count >= TimeColumns.DateParts ? FromParts([.. parts]) : null;
    }

    private TimeColumns? FindSplitAfterMonth()
    {
        var months = samples.FirstColumn(column => column + 1 < Width && IsSplitAfterMonth(column, column + 1));
        return months is { } first ? new([first, first + 1]) { IsSplitAfterMonth = true } : null;
    }

    private bool IsSplitAfterMonth(int months, int days) =>
        samples.NameOf(months) is "ccyymm" or "yyyymm" && samples.NameOf(days) is "ddhhmm";

    private bool RepeatsDay(List<int> date)
    {
        var days = layout.Data.Select(row => string.Join(' ', date.Select(row.CellOrEmpty)));
        return days.Distinct().Count() < layout.Data.Count;
    }

    /// <summary>
    /// A year and the day within it. With one row a year, the table is a list of annual maxima instead.
    /// </summary>
    private TimeColumns? FindDaysOfYear()
    {
        if (samples.FirstColumn(samples.HoldsYears) is not { } year)
            return null;
        var years = samples.SampleOf(year);
        if (years.Distinct().Count() == years.Length)
            return null;
        if (samples.FirstColumn(column => IsYearAndItsDay(year, column)) is not { } day)
            return null;
        return FromDayOfYear([year, day, .. FindClockColumns([year, day])]);
    }

    /// <summary>
    /// A plain "day" counts through the year only if it passes 31, or follows the year and precedes the hour.
    /// </summary>
    private bool IsYearAndItsDay(int year, int day)
    {
        if (!TimeHeadings.IsYear(samples.NameOf(year)))
            return false;
        if (TimeHeadings.IsDayOfYear(samples.NameOf(day)))
            return true;
        var hasMonths = samples.FirstColumn(column => TimeHeadings.IsMonth(samples.NameOf(column))) is not null;
        if (hasMonths || !TimeHeadings.IsDay(samples.NameOf(day)))
            return false;
        var isBetween = day == year + 1 && day + 1 < Width && TimeHeadings.IsHour(samples.NameOf(day + 1));
        return isBetween || layout.Data.Any(row => Numbers.ParseOrNaN(row.CellOrEmpty(day)) > Stamp.LastDay);
    }

    /// <summary>
    /// Under headings in any other language: adjacent columns that, read as year, month, day, hour and perhaps minute,
    /// step evenly through a midnight. Other numbers do not do that by chance.
    /// </summary>
    private TimeColumns? FindEvenParts()
    {
        bool HoldsLikelyYears(int column) =>
            samples.HoldsWholeNumbers(column, ColumnSamples.FirstLikelyYear, ColumnSamples.LastLikelyYear);

        if (samples.FirstColumn(HoldsLikelyYears) is not { } year)
            return null;
        int[][] trials =
        [
            [.. Enumerable.Range(year, 4)],
            [.. Enumerable.Range(year, 5)],
        ];
        return trials.Where(parts => parts[^1] < Width).Select(FromParts).FirstOrDefault(StepsEvenly);
    }

    private bool StepsEvenly(TimeColumns trial)
    {
        List<long> times = [];
        foreach (var row in layout.Data)
        {
            if (
                !trial.TryRead(new OneRow(row, Width), out var at)
                || !Almanac.Gregorian.HasDate(at.Year, at.Month, at.Day)
            )
                return false;
            times.Add(Almanac.Gregorian.StartOfDay(at.Year, at.Month, at.Day) + at.Seconds);
        }
        if (times.Count < ColumnSamples.SampleRows)
            return false;
        var steps = times.Zip(times.Skip(1), (earlier, later) => later - earlier).ToArray();
        var usual = steps.CountBy(step => step).MaxBy(count => count.Value).Key;
        bool PassesMidnight(int row) => times[row] / Almanac.Day != times[row + 1] / Almanac.Day;
        return usual is > 0 and < Almanac.Day
            && steps.All(step => step > 0 && step % usual == 0)
            && Enumerable.Range(0, steps.Length).Any(row => steps[row] == usual && PassesMidnight(row));
    }

    /// <summary>Without headings, first columns that look like year, month, day, hour and perhaps minute.</summary>
    private TimeColumns? FindUnheadedParts()
    {
        if (layout.WhyUnnamed is null)
            return null;
        var startsWithDateAndHour =
            samples.HoldsWholeNumbers(column: 0, 100, ColumnSamples.LastLikelyYear)
            && samples.HoldsWholeNumbers(column: 1, 1, Stamp.LastMonth)
            && samples.HoldsWholeNumbers(column: 2, 1, Stamp.LastDay)
            && samples.HoldsWholeNumbers(column: 3, 0, 24);
        if (!startsWithDateAndHour)
            return null;
        // A fifth column is the minute only if another is left for the values.
        var hasMinutes = samples.HoldsWholeNumbers(column: 4, 0, 59) && Width > 5;
        return FromParts(hasMinutes ? [0, 1, 2, 3, 4] : [0, 1, 2, 3]);
    }

    /// <summary>The first column that is headed as a time and counts one. Whole counts may have a clock.</summary>
    private TimeColumns? FindSerialTimes()
    {
        for (var column = 0; column < Width; column++)
        {
            var isHeaded =
                samples.IsHeadedAsTime(column) || samples.NameOf(column).Contains("since", StringComparison.Ordinal);
            if (!isHeaded || FindSerial(column) is not { } serial)
                continue;
            var isWhole = samples.SampleOf(column).All(cell => Numbers.ParseOrNaN(cell) % 1 == 0);
            return FromDates(isWhole ? WithClockColumns(column) : [column], serial);
        }
        return null;
    }

    /// <summary>The years of a list of annual maxima, unless the pipeline says how long the rows took.</summary>
    private TimeColumns? FindLoneYears()
    {
        var years = options.GivesLength ? null : samples.FirstColumn(samples.HoldsYears);
        return years is null ? null : new([years.Value]) { IsOnlyYear = true };
    }

    private TimeColumns FromParts(int[] parts) =>
        new(parts, hasShortYears: ShortYears.AreIn(parts[0]))
        {
            Warning = ShortYears.WarnOfCentury(parts[0]),
            Digits = samples.DigitsOf(parts, TimeColumns.DateParts),
            HalfOfDay = FindHalfOfDay(parts, TimeColumns.DateParts),
        };

    private TimeColumns FromDayOfYear(int[] parts) =>
        new(parts, hasShortYears: ShortYears.AreIn(parts[0]))
        {
            Warning = ShortYears.WarnOfCentury(parts[0]),
            DayOfYearIn = options.Calendar ?? Almanac.Gregorian,
            Digits = samples.DigitsOf(parts, clock: 2),
            HalfOfDay = FindHalfOfDay(parts, clock: 2),
        };

    private TimeColumns FromDates(int[] parts, SerialTime? serial = null) =>
        new(parts, ExcelCalendar.AdaptSerial(serial, options))
        {
            Digits = samples.DigitsOf(parts, clock: 1),
            HalfOfDay = FindHalfOfDay(parts, clock: 1),
        };

    /// <summary>The column after the time, if the time has a clock and that column says AM or PM.</summary>
    private int? FindHalfOfDay(int[] parts, int clock)
    {
        var next = parts[^1] + 1;
        var saysHalf =
            clock < parts.Length && next < Width && samples.SampleOf(next).All(cell => Clocks.IsHalfOfDay(cell));
        return saysHalf ? next : null;
    }

    /// <summary>A column of dates and, if they have no time of day, the columns of the clock.</summary>
    private int[] WithClockColumns(int dates) =>
        samples.SampleOf(dates).Any(HasTimeOfDay) ? [dates] : [dates, .. FindClockColumns([dates])];

    /// <summary>The column of the clock that goes with a date, and any minutes and seconds that follow it.</summary>
    private int[] FindClockColumns(int[] date)
    {
        if (samples.FirstColumn(column => !date.Contains(column) && samples.HoldsClockTimes(column)) is not { } clock)
            return [];
        if (clock + 1 == Width || !TimeHeadings.IsMinute(samples.NameOf(clock + 1)))
            return [clock];
        var hasSeconds =
            clock + 2 < Width
            && TimeHeadings.IsSecond(samples.NameOf(clock + 2))
            && samples.HoldsWholeNumbers(clock + 2, 0, 60);
        return hasSeconds ? [clock, clock + 1, clock + 2] : [clock, clock + 1];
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
        if (hasKnownUnit || !samples.HoldsMostly(column, cell => Numbers.IsNumber(cell)))
            return null;
        var numbers = samples.SampleOf(column).Select(cell => Numbers.ParseOrNaN(cell));
        return SerialTime.GuessFrom(numbers.Where(double.IsFinite));
    }
}
