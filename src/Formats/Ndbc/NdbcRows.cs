namespace Metocean.Formats;

/// <summary>
/// The rows of an NDBC file, with the tide that those of 2000 lack, and points of the compass in degrees.
/// </summary>
internal sealed class NdbcRows : Rows
{
    private const string Missing = "MM";

    private static readonly string[] CompassPoints = "N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".Split(' ');

    private static readonly string[] CompassDegrees =
    [
        .. CompassPoints.Select((_, point) => Show.Exact(360.0 * point / CompassPoints.Length)),
    ];

    private readonly DelimitedRows rows;

    /// <summary>The position of the tide where it is the last column and follows the visibility; else -1.</summary>
    private readonly int tideColumn;
    private readonly bool[] isCompassColumn;
    private bool lacksTide;

    public NdbcRows(Input input)
    {
        var headings = NdbcHeader.ReadWords(input);
        tideColumn = headings is [.., "VIS", "TIDE"] ? headings.Length - 1 : -1;
        isCompassColumn = Array.ConvertAll(headings, heading => heading is "SwD" or "WWD");
        rows = DelimitedRows.Open(input, NamedMark.Blanks);
    }

    public override IReadOnlyList<HeadRow> Head => rows.Head;

    public override char? Separator => rows.Separator;

    public override int Line => rows.Line;

    public override int Count => lacksTide ? rows.Count + 1 : rows.Count;

    public override bool IsComment => rows.IsComment;

    public override ReadOnlySpan<char> this[int cell]
    {
        get
        {
            if (lacksTide && cell == tideColumn)
                return Missing;
            var isCompass = cell < isCompassColumn.Length && isCompassColumn[cell];
            return isCompass ? ToDegrees(rows[cell]) : rows[cell];
        }
    }

    public override bool MoveNext()
    {
        if (!rows.MoveNext())
            return false;
        // The tide has two decimals and the visibility one, so a row that has lost another cell is still refused.
        lacksTide = rows.Count == tideColumn && rows[tideColumn - 1] is [.., '.', _];
        return true;
    }

    public override void Dispose() => rows.Dispose();

    private static ReadOnlySpan<char> ToDegrees(ReadOnlySpan<char> cell)
    {
        for (var point = 0; point < CompassPoints.Length; point++)
            if (cell.SequenceEqual(CompassPoints[point]))
                return CompassDegrees[point];
        return cell;
    }
}
