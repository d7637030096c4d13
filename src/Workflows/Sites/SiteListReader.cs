namespace Metocean.Workflows;

/// <summary>Reads the table that <c>sites.table</c> names. A mistake in it throws a refusal.</summary>
internal sealed class SiteListReader
{
    /// <summary>The separators of cells, in the order in which they are looked for in the heading.</summary>
    private const string Separators = "\t;,";

    /// <summary>The characters with which a comment starts.</summary>
    private const string CommentSigns = "#%!/";

    /// <summary>The position of a column that the table lacks.</summary>
    private const int Absent = -1;

    private static readonly string[] NameHeadings = ["name", "site"];
    private static readonly string[] PathHeadings = ["path", "file"];
    private static readonly string[] HoldoutHeadings = ["holdout"];
    private static readonly string[] LatitudeHeadings = ["latitude", "lat"];
    private static readonly string[] LongitudeHeadings = ["longitude", "lon"];

    private static readonly string[][] KnownHeadings =
    [
        NameHeadings,
        PathHeadings,
        HoldoutHeadings,
        LatitudeHeadings,
        LongitudeHeadings,
    ];

    private readonly Input input;
    private readonly DelimitedRows rows;
    private readonly bool hasSharedPath;
    private readonly string[] headings;
    private readonly int nameColumn;
    private readonly int pathColumn;
    private readonly int holdoutColumn;
    private readonly int latitudeColumn;
    private readonly int longitudeColumn;

    private SiteListReader(Input input, DelimitedRows rows, bool hasSharedPath)
    {
        this.input = input;
        this.rows = rows;
        this.hasSharedPath = hasSharedPath;
        headings = ReadHeadings();
        nameColumn = FindColumn(NameHeadings);
        pathColumn = FindColumn(PathHeadings);
        holdoutColumn = FindColumn(HoldoutHeadings);
        latitudeColumn = FindColumn(LatitudeHeadings);
        longitudeColumn = FindColumn(LongitudeHeadings);
    }

    /// <summary>The sites of a table, in its order.</summary>
    /// <param name="input">The table.</param>
    /// <param name="hasSharedPath">True if <c>load.path</c> names a grid, in which a site needs only a point.</param>
    /// <param name="warn">Hears of columns that are not used, and of lines that may be sites or comments.</param>
    public static List<ListedSite> ReadSites(Input input, bool hasSharedPath, Action<Notice> warn)
    {
        using var rows = DelimitedRows.Open(input, FindSeparator(input));
        var reader = new SiteListReader(input, rows, hasSharedPath);
        reader.RequireColumns();
        reader.WarnOfUnusedColumns(warn);
        return reader.ReadRows(warn);
    }

    private static char FindSeparator(Input input)
    {
        var lines = input.HeadText.Split('\n', '\r');
        var heading = lines.FirstOrDefault(line => !IsBlankOrComment(line)) ?? "";
        return Separators.FirstOrDefault(heading.Contains, ',');
    }

    private static bool IsBlankOrComment(string line) => line.Trim() is [] or ['#' or '%' or '!', ..] or ['/', '/', ..];

    private static string CellAt(string[] cells, int column) => cells.ElementAtOrDefault(column) ?? "";

    private int FindColumn(string[] names) =>
        Array.FindIndex(headings, heading =>
            names.Contains(Headings.WithoutUnit(heading), StringComparer.OrdinalIgnoreCase)
        );

    private void RequireColumns()
    {
        var hasPointsInGrid = hasSharedPath && latitudeColumn != Absent && longitudeColumn != Absent;
        var hasRecords = pathColumn != Absent || hasPointsInGrid;
        if (nameColumn != Absent && hasRecords)
            return;
        throw RefuseRow(
            "a table of sites needs the columns name and path.",
            "Add them. With one grid under load.path, latitude and longitude take the place of path."
        );
    }

    private void WarnOfUnusedColumns(Action<Notice> warn)
    {
        int[] used = [nameColumn, pathColumn, holdoutColumn, latitudeColumn, longitudeColumn];
        string[] unused = [.. headings.Where((heading, column) => heading != "" && !used.Contains(column))];
        if (unused.Length == 0)
            return;
        var unusedNames = Show.List(unused.Select(heading => Show.Quote(heading)));
        var knownNames = Show.List(KnownHeadings.Select(names => names[0]));
        var message = $"{input.Name}: the columns {unusedNames} are not used. Known ones are {knownNames}.";
        warn(new Notice("unused-columns", message));
    }

    private List<ListedSite> ReadRows(Action<Notice> warn)
    {
        List<ListedSite> sites = [];
        while (rows.MoveNext())
        {
            var cells = rows.IsComment ? ReadSiteInComment(warn) : ReadCells();
            if (cells is not null)
                sites.Add(ReadSite(cells, sites.Count));
        }
        if (sites.Count == 0)
            throw RefuseRow("the table holds no site.", "Add a row for each.");
        return sites;
    }

    /// <summary>The cells of the first row that is no comment.</summary>
    private string[] ReadHeadings()
    {
        while (rows.MoveNext())
        {
            if (!rows.IsComment)
                return ReadCells();
        }
        return [];
    }

    private string[] ReadCells() =>
        [.. rows.Cells().Select(cell => cell.Replace("\"\"", "\"", StringComparison.Ordinal))];

    /// <summary>
    /// The cells of a line that starts as a comment but is a site with a name such as #4; null for a comment. A line
    /// that could be either is a site unless a space follows the sign, and the user is told which it was taken for.
    /// </summary>
    private string[]? ReadSiteInComment(Action<Notice> warn)
    {
        var cells = ReadCells();
        if (!NamesRecord(cells))
            return null;

        var line = rows.WholeLine.TrimStart();
        var afterSigns = line.TrimStart(CommentSigns);
        var signs = line[..^afterSigns.Length].ToString();
        var isSite = nameColumn == 0 && afterSigns is not [' ', ..];
        cells[0] = signs + cells[0];
        var reading = isSite
            ? $"was read as the site {Show.Quote(cells[0])}. Put that name in quotes, or remove the line if it is none."
            : "was skipped as a comment. If it is a site, put its first cell in quotes.";
        warn(new Notice("site-or-comment", $"{input.Name}: line {rows.Line} starts with {signs} and {reading}"));
        return isSite ? cells : null;
    }

    /// <summary>True if a row has a point, or what looks like a path, in the column for it.</summary>
    private bool NamesRecord(string[] cells)
    {
        if (Numbers.IsNumber(CellAt(cells, latitudeColumn)) && Numbers.IsNumber(CellAt(cells, longitudeColumn)))
            return true;
        var path = CellAt(cells, pathColumn);
        var besideTable = Path.Combine(Path.GetDirectoryName(input.Path) ?? "", path);
        return Path.HasExtension(path) || path.Contains('*') || File.Exists(besideTable);
    }

    private ListedSite ReadSite(string[] cells, int index)
    {
        if (cells.Skip(headings.Length).Any(cell => cell != ""))
        {
            throw RefuseRow(
                "this row has more cells than there are headings.",
                "Put quotes around a cell that holds the separator."
            );
        }

        var point = ReadPoint(cells);
        var name = CellAt(cells, nameColumn);
        var path = CellAt(cells, pathColumn);
        var holdout = CellAt(cells, holdoutColumn);
        if (name == "")
            throw RefuseEmptyCell("name");
        var isPointInGrid = point is not null && hasSharedPath;
        if (path == "" && !isPointInGrid)
            throw RefuseEmptyCell("path");

        var place = input.PlaceAt(rows.Line);
        List<Setting> ownKeys = [];
        if (path != "")
            ownKeys.Add(CreatePathKey(LoadKeys.Path, path, place));
        if (holdout != "")
            ownKeys.Add(CreatePathKey(LoadKeys.Holdout, holdout, place));
        if (point is not null)
            ownKeys.Add(CreatePointKey(point, place));
        return new(new Site(index, name, point) { Load = [.. ownKeys] }, place);
    }

    /// <summary>Null if the row has neither coordinate.</summary>
    private GeoPoint? ReadPoint(string[] cells)
    {
        var latitude = CellAt(cells, latitudeColumn);
        var longitude = CellAt(cells, longitudeColumn);
        if (latitude == "" && longitude == "")
            return null;
        var point = new GeoPoint(Numbers.ParseOrNaN(latitude), Numbers.ParseOrNaN(longitude));
        if (point is { Latitude: >= -90 and <= 90, Longitude: >= -360 and <= 360 })
            return point;
        throw RefuseRow(
            "these are no latitude and longitude.",
            "Give both in degrees north and east, as in 54.5 and -3.25."
        );
    }

    private static Setting CreatePathKey(OptionKey key, string path, Place place) =>
        SiteList.CreateFileKey(key, Paths.ShownAsTyped(Setting.Scalar(place, path)));

    private static Setting CreatePointKey(GeoPoint point, Place place)
    {
        var latitude = CreateNumberKey(PointKeys.Latitude, point.Latitude, place);
        var longitude = CreateNumberKey(PointKeys.Longitude, point.Longitude, place);
        return Setting.Map(place, [latitude, longitude]).UnderKey(LoadKeys.Point, place);
    }

    private static Setting CreateNumberKey(OptionKey key, double value, Place place) =>
        Setting.Scalar(place, Show.Exact(value)).WithTypedValue(value).UnderKey(key, place);

    private RefusalException RefuseEmptyCell(string column) =>
        RefuseRow($"this site has no {column}.", "Fill it in, or remove the row.");

    private RefusalException RefuseRow(string cause, string remedy) =>
        new("bad-site", cause, remedy, input.PlaceAt(rows.Line));
}
