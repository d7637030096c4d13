namespace Metocean.Formats;

/// <summary>What a pipeline says about reading its files. What is null is detected from the file.</summary>
internal sealed record ReadingOptions
{
    /// <summary>The <see cref="HeaderLine"/> of a file that has no headings. Lines count from 1.</summary>
    public const int NoHeader = 0;

    /// <summary>The options for a file about which nothing is said.</summary>
    public static ReadingOptions DetectAll { get; } = new();

    public IReadOnlyList<WantedVariable> Variables { get; init; } = [];

    public FileFormat? Format { get; init; }

    public char? Separator { get; init; }

    public char? DecimalMark { get; init; }

    /// <summary>The line of the headings, or <see cref="NoHeader"/>.</summary>
    public int? HeaderLine { get; init; }

    /// <summary>The headings or positions of the columns that give the time; empty to detect them.</summary>
    public IReadOnlyList<Setting> TimeColumns { get; init; } = [];

    public bool IgnoresTimes => TimeColumns is [{ Text: ReadingKeys.None }];

    /// <summary>True if the pipeline says how long a record without times took to observe.</summary>
    public bool GivesLength { get; init; }

    public SerialTime? TimeFormat { get; init; }

    /// <summary>True if the workbook that is being read counts its days from 1904.</summary>
    public bool ExcelCountsFrom1904 { get; init; }

    public DateOrder? DateOrder { get; init; }

    /// <summary>The name of a workbook's sheet, as written.</summary>
    public Setting? Sheet { get; init; }

    public WantedPoint? Point { get; init; }

    /// <summary>The conditions that a row must all meet.</summary>
    public IReadOnlyList<RowCondition> Where { get; init; } = [];

    public FlagChoice Flags { get; init; } = FlagChoice.Default;

    public Almanac? Calendar { get; init; }

    /// <summary>Reads the section <c>load:</c>.</summary>
    public static ReadingOptions Read(Setting load) =>
        new()
        {
            Variables = [.. load.Get(LoadKeys.Variables).Select(WantedVariable.Read)],
            Format = load.Get(ReadingKeys.Format),
            Separator = load.Get(ReadingKeys.Separator)?.Mark,
            DecimalMark = load.Get(ReadingKeys.DecimalMark)?.Mark,
            HeaderLine = ReadHeaderLine(load.Get(ReadingKeys.Header)),
            TimeColumns = load.Get(ReadingKeys.Time),
            GivesLength = load[LoadKeys.Years].IsSet || load[LoadKeys.StateDuration].IsSet,
            TimeFormat = load.Get(ReadingKeys.TimeFormat),
            DateOrder = load.Get(ReadingKeys.OrderOfDates),
            Sheet = load.Get(ReadingKeys.Sheet),
            Point = load.Get(ReadingKeys.Point),
            Where = load.Get(ReadingKeys.Where),
            Flags = load.Get(ReadingKeys.Flags),
            Calendar = load.Get(ReadingKeys.Calendar),
        };

    private static int? ReadHeaderLine(Setting? header)
    {
        if (header is null)
            return null;
        return header.IsNumber ? header.Whole : NoHeader;
    }
}

/// <summary>A variable that the pipeline wants from its files.</summary>
/// <param name="Name">Its name in the pipeline.</param>
/// <param name="Column">The heading or position of its column; null if the pipeline gives none.</param>
/// <param name="Unit">Its unit as written; empty if the pipeline gives none.</param>
/// <param name="StatedQuantity">What it measures, if the pipeline says so.</param>
/// <param name="Entry">Its entry under <c>variables:</c>, for the place of a mistake.</param>
internal sealed record WantedVariable(
    string Name,
    Setting? Column,
    string Unit,
    Quantity? StatedQuantity,
    Setting Entry
)
{
    /// <summary>The unit of the file's numbers as the pipeline gives it; empty if that is left to the file.</summary>
    public string FileUnit => Entry.Get(VariableKeys.FileUnit);

    /// <summary>The convention of a direction, if the pipeline gives it.</summary>
    public DirectionConvention? Convention => Entry.Get(VariableKeys.Convention);

    /// <summary>What the pipeline says it measures, or else what its name suggests.</summary>
    public Quantity Quantity => StatedQuantity ?? Quantities.Recognise(Name);

    /// <summary>Reads an entry of <c>variables:</c>, in which a bare value stands for the column.</summary>
    public static WantedVariable Read(Setting entry)
    {
        var column = entry.Kind == SettingKind.Scalar ? entry : entry.Get(VariableKeys.Column);
        return new(entry.Name, column, entry.Get(VariableKeys.Unit), entry.Get(VariableKeys.Quantity), entry);
    }
}

/// <summary>The place in a grid that the pipeline wants.</summary>
/// <param name="Position">Its latitude and longitude.</param>
/// <param name="Setting">The setting <c>point:</c>, for the place of a mistake.</param>
internal sealed record WantedPoint(GeoPoint Position, Setting Setting)
{
    /// <summary>Reads the setting <c>point:</c>.</summary>
    public static WantedPoint Read(Setting point)
    {
        var position = new GeoPoint(point.Get(PointKeys.Latitude), point.Get(PointKeys.Longitude));
        return new(position, point);
    }
}
