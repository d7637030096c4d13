namespace Metocean.Formats;

/// <summary>A column of a file.</summary>
/// <param name="Heading">Its heading as written; empty if it has none.</param>
/// <param name="Unit">The unit that the file states; empty if it states none.</param>
internal sealed record Column(string Heading, string Unit)
{
    /// <summary>Words that mark a part of the sea, which must not be taken for the whole.</summary>
    private static readonly string[] Partial =
    [
        "swell",
        "wind wave",
        "wind_wave",
        "wind sea",
        "wind_sea",
        "windsea",
        "max",
    ];

    /// <summary>Other names that it answers to.</summary>
    public IReadOnlyList<string> Aliases { get; init; } = [];

    /// <summary>False for a column of text or times, or one whose first rows hold no number.</summary>
    public bool HasNumbers { get; init; } = true;

    public IEnumerable<string> Names => [Heading, Headings.Name(Heading), .. Aliases];

    public Quantity Quantity =>
        Names
            .Where(name =>
                !Partial.Any(word => name.Contains(word, StringComparison.OrdinalIgnoreCase))
                || name.Contains("combined", StringComparison.Ordinal)
            )
            .Select(Quantities.Recognise)
            .FirstOrDefault(quantity => quantity != Quantity.Other);
}

/// <summary>An open file of any format, seen as rows with a time and numbers.</summary>
internal abstract class Sheet(Input input) : IDisposable
{
    public Input Input => input;

    public abstract IReadOnlyList<Column> Columns { get; }

    public abstract bool HasTimes { get; }

    /// <summary>The calendar, if the file states one.</summary>
    public virtual Almanac? Almanac => null;

    /// <summary>The grid point that <see cref="Read"/> chose.</summary>
    public GeoPoint? Point { get; protected set; }

    public List<Notice> Warnings { get; } = [];

    /// <summary>What to tell a user who asks by name for a column of a file without usable headings.</summary>
    public virtual string? WhyUnnamed => null;

    /// <summary>Hands every row to the sink, with the values of these columns and NaN for missing ones.</summary>
    public abstract void Read(int[] columns, RowSink sink);

    public virtual void Dispose() => GC.SuppressFinalize(this);
}

/// <summary>Takes a row and the line on which it stands, or 0 in a file without lines.</summary>
internal delegate void RowSink(Stamp time, ReadOnlySpan<double> values, int line);

/// <summary>A kind of file.</summary>
/// <param name="Name">Its name after <c>format:</c>.</param>
/// <param name="Matches">Whether a file's first bytes belong to it.</param>
/// <param name="Open">Opens such a file with the settings under <c>load:</c>.</param>
internal sealed record FileFormat(string Name, Func<Input, bool> Matches, Func<Input, Setting, Sheet> Open)
{
    /// <summary>In the order in which they are tried.</summary>
    public static IReadOnlyList<FileFormat> All { get; } =
    [
        new("netcdf", CdfFile.Matches, (input, load) => new NetCdfSheet(input, load)),
        new("parquet", ParquetRows.Matches, ParquetRows.Open),
        new("excel", ExcelRows.Matches, ExcelRows.Open),
        new("ndbc", NdbcSheet.Matches, (input, load) => new NdbcSheet(input, load)),
        new("ndbc-spectra", SpectrumSheet.Matches, (input, load) => new SpectrumSheet(input, load)),
        new("nora10", Nora10.Matches, Nora10.Open),
        new("delimited", _ => true, (input, load) => new TableSheet(input, DelimitedRows.Open(input, load), load)),
    ];

    /// <summary>Runs a reader. The libraries behind the binary formats throw all kinds of exceptions at a damaged file.</summary>
    public static T Guarded<T>(Input input, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure)
            when (failure is not (RefusalException or OperationCanceledException or UnauthorizedAccessException)
                && (CdfFile.Matches(input) || ParquetRows.Matches(input) || ExcelRows.Matches(input))
            )
        {
            throw new InvalidDataException(failure.Message, failure);
        }
    }

    public static FileFormat Of(Input input, Setting load) =>
        All.First(format => load["format"].IsSet ? format.Name == load["format"].Text : format.Matches(input));
}
