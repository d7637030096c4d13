namespace Metocean.Formats;

/// <summary>The variable that gives the times of a NetCDF file, with its calendar.</summary>
internal sealed class CdfTimeAxis
{
    private const string ProlepticGregorian = "proleptic_gregorian";
    private const int FirstGregorianYear = 1582;

    private readonly Input input;

    /// <summary>Finds the time axis among a file's variables.</summary>
    public CdfTimeAxis(IEnumerable<CdfVariable> variables, Input input)
    {
        this.input = input;
        Variable = ChooseVariable(variables) ?? throw NoTimes();
        Almanac = ReadCalendar();
    }

    public CdfVariable Variable { get; }

    public Almanac Almanac { get; }

    public string Dimension => Variable.Dimensions[0];

    public int Steps => Variable.Shape[0];

    private string CalendarName => Variable.TextAttribute(CdfAttributes.Calendar);

    /// <summary>The time of each step.</summary>
    public Stamp[] ReadTimes()
    {
        var stated = SerialTime.ParseUnits(Variable.Units, Almanac) ?? throw UnsupportedUnits();
        var serial = CorrectJulianOrigin(stated);
        var counts = Variable.ReadAll();
        var times = new Stamp[counts.Length];
        for (var step = 0; step < counts.Length; step++)
            if (!serial.TryRead(counts[step], out times[step]))
                throw ImpossibleTime(counts[step]);
        return times;
    }

    /// <summary>The longest list of times; of equals, valid_time and then time.</summary>
    private static CdfVariable? ChooseVariable(IEnumerable<CdfVariable> variables) =>
        variables
            .Where(variable => variable.Shape.Length == 1 && variable.HoldsTimes)
            .OrderByDescending(variable => variable.Shape[0])
            .ThenBy(variable => variable.Name != "valid_time")
            .ThenBy(variable => variable.Name != "time")
            .FirstOrDefault();

    private Almanac ReadCalendar() =>
        CalendarName.ToLowerInvariant() switch
        {
            "" or "standard" or "gregorian" or ProlepticGregorian => Almanac.Gregorian,
            "noleap" or "365_day" => Almanac.NoLeap,
            "360_day" => Almanac.Days360,
            var other => throw UnsupportedCalendar(other),
        };

    /// <summary>Before October 1582 the standard calendar is the Julian one, so an early origin is moved.</summary>
    private SerialTime CorrectJulianOrigin(SerialTime serial)
    {
        if (Almanac != Almanac.Gregorian || CalendarName == ProlepticGregorian)
            return serial;
        var origin = Stamp.FromTime(serial.Origin, Almanac);
        if (origin.Year >= FirstGregorianYear)
            return serial;
        // The calendars part by a day at the end of February in each century year that 400 does not divide.
        var yearFromMarch = origin.Month < 3 ? origin.Year - 1 : origin.Year;
        var daysApart = yearFromMarch / 100 - yearFromMarch / 400 - 2;
        return serial with { Origin = serial.Origin + daysApart * Almanac.Day };
    }

    private RefusalException NoTimes() =>
        new(
            "no-times",
            "no variable has units of time, such as \"hours since 1900-01-01\".",
            "Add them, or export the record as CSV.",
            input.PlaceAt()
        );

    private RefusalException UnsupportedCalendar(string name) =>
        new(
            "bad-time",
            $"the calendar {Show.Quote(name)} is not supported.",
            "Convert it to the standard, 365-day or 360-day calendar.",
            input.PlaceAt()
        );

    private RefusalException UnsupportedUnits() =>
        new(
            "bad-time",
            $"the units of time, {Show.Quote(Variable.Units)}, are not supported.",
            "Use days, hours, minutes or seconds since a date.",
            input.PlaceAt()
        );

    private RefusalException ImpossibleTime(double count) =>
        new(
            "bad-time",
            $"the time {Show.Number(count)} in {Variable.Name} is missing or impossible.",
            "Download or write the file again.",
            input.PlaceAt()
        );
}
