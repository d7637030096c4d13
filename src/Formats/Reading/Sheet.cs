namespace Metocean.Formats;

/// <summary>Takes a row and the line on which it stands, or 0 in a file without lines.</summary>
internal delegate void RowSink(Stamp time, ReadOnlySpan<double> values, int line);

/// <summary>An open file of any format, seen as rows with a time and numbers.</summary>
internal abstract class Sheet(Input input) : IDisposable
{
    /// <summary>The line of every row in a file without lines.</summary>
    public const int NoLine = 0;

    public Input Input => input;

    public abstract IReadOnlyList<Column> Columns { get; }

    public abstract bool HasTimes { get; }

    /// <summary>True if the time of a row is only its year.</summary>
    public virtual bool HasOnlyYears => false;

    /// <summary>The calendar, if the file states one.</summary>
    public virtual Almanac? Almanac => null;

    /// <summary>The grid point that <see cref="Read"/> chose.</summary>
    public GeoPoint? Point { get; protected set; }

    /// <summary>What <see cref="Read"/> has to tell the user.</summary>
    public List<Notice> Warnings { get; } = [];

    /// <summary>What to tell a user who asks by name for a column of a file without usable headings.</summary>
    public virtual string? WhyUnnamed => null;

    /// <summary>True if it was read at the point at which an earlier sheet was.</summary>
    public virtual bool IsAt(GeoPoint? earlier) => earlier == Point;

    /// <summary>The text of the row that is being handed to the sink; null if the file is no table.</summary>
    public virtual Rows? Cells => null;

    /// <summary>The test for the rows of a table that <see cref="Read"/> is to pass over.</summary>
    public Predicate<Rows>? LeavesOut { get; set; }

    /// <summary>Hands every row to the sink, with the values of these columns and NaN for missing ones.</summary>
    public abstract void Read(int[] columns, RowSink sink);

    public virtual void Dispose() => GC.SuppressFinalize(this);
}
