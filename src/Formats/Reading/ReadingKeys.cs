namespace Metocean.Formats;

/// <summary>The keys under <c>load:</c> that steer the reading of a file.</summary>
internal static class ReadingKeys
{
    /// <summary>The word that says a file has no headings, or that its times are to be ignored.</summary>
    public const string None = "none";

    private const int LastHeaderLine = 100_000;

    public static readonly OptionKey<FileFormat?> Format = OptionKey.Optional(
        "format",
        OptionTypes.ChoiceAmong(FileFormat.Known, format => format.Name),
        "The kind of file. Detected from its content by default."
    );

    public static readonly OptionKey<NamedMark?> Separator = OptionKey.Optional(
        "separator",
        OptionTypes.ChoiceAmong(NamedMark.Separators, separator => separator.Name),
        "What stands between the cells of a text file."
    );

    public static readonly OptionKey<NamedMark?> DecimalMark = OptionKey.Optional(
        "decimal",
        OptionTypes.ChoiceAmong(NamedMark.DecimalMarks, mark => mark.Name),
        "The decimal mark. The other mark may then group thousands."
    );

    public static readonly OptionKey<Setting?> Header = OptionKey.Optional(
        "header",
        OptionTypes.Unread(OptionType.OneOf(OptionType.Whole(1, LastHeaderLine), OptionType.Choice(None))),
        "The line of the headings, or none."
    );

    public static readonly OptionKey<Setting[]> Time = OptionKey.WithFallback(
        "time",
        OptionTypes.ListOf(OptionTypes.Unread(VariableKeys.ColumnType)),
        [],
        "The column of the times, or those of date and time, or of year, month, day, hour and minute; "
            + "none to ignore the times."
    );

    public static readonly OptionKey<SerialTime?> TimeFormat = OptionKey.Optional(
        "time-format",
        OptionTypes.ChoiceAmong(SerialTime.Known, serial => serial.Name),
        "What a time that is a plain number counts."
    );

    public static readonly OptionKey<DateOrder?> OrderOfDates = OptionKey.Optional(
        "date-order",
        OptionTypes.ChoiceAmong(DateOrder.Known, order => order.Name),
        "How to read a date such as 01/02/2003, if the column does not settle it."
    );

    public static readonly OptionKey<Setting?> Sheet = OptionKey.Optional(
        "sheet",
        OptionTypes.Unread(OptionType.Text),
        "The sheet of a workbook, if several hold numbers."
    );

    public static readonly OptionKey<WantedPoint?> Point = OptionKey.Optional(
        LoadKeys.Point.Name,
        OptionType.Group(PointKeys.Latitude, PointKeys.Longitude).ReadAs(WantedPoint.Read),
        "In a NetCDF grid, the place whose nearest sea point is read."
    );

    public static readonly OptionKey<Almanac?> Calendar = OptionKey.Optional(
        "calendar",
        OptionTypes.ChoiceAmong(Almanac.All, almanac => almanac.Name),
        "The calendar. Detected from the dates by default."
    );

    public static readonly OptionKey<RowCondition[]> Where = OptionKey.WithFallback(
        "where",
        RowCondition.Type,
        [],
        "Only the rows with this text or number in a column, as in {station: M1}. A list takes several."
    );

    public static readonly OptionKey<FlagChoice> Flags = OptionKey.WithFallback(
        "flags",
        FlagChoice.Type,
        FlagChoice.Default,
        "What quality flags remove: by default the bad and suspect values. A map says so for each column of flags."
    );

    /// <summary>All the keys, in the order in which they are listed.</summary>
    public static IReadOnlyList<OptionInfo> Options { get; } =
    [Format, Separator, DecimalMark, Header, Time, TimeFormat, OrderOfDates, Sheet, Point, Where, Flags, Calendar];
}
