namespace Metocean.Workflows;

/// <summary>The sites of a glob or of a table.</summary>
internal static class SiteList
{
    private static readonly string[][] Known =
    [
        ["name", "site"],
        ["path", "file"],
        ["holdout"],
        ["latitude", "lat"],
        ["longitude", "lon"],
    ];

    /// <summary>A site is named by its file's path below the glob's first wildcard, so that further files change no name.</summary>
    public static Fin<Site[]> OfFiles(Setting globs) =>
        globs
            .Children.Select(glob =>
                Paths
                    .Resolve(glob)
                    .Bind(pattern =>
                        Globs
                            .Expand(pattern, glob.Place)
                            .Map(files =>
                            {
                                var root = Path.GetDirectoryName(
                                    pattern.IndexOfAny(['*', '?']) is >= 0 and var wildcard && !File.Exists(pattern)
                                        ? pattern[..(wildcard + 1)]
                                        : pattern
                                );
                                return files.Select(file =>
                                    (
                                        Name: Bare(Path.GetRelativePath(root is null or "" ? "." : root, file)),
                                        File: file
                                    )
                                );
                            })
                    )
            )
            .Gather()
            .Bind(groups =>
                Distinct(
                    [
                        .. groups
                            .SelectMany(group => group)
                            .DistinctBy(each => Path.GetFullPath(each.File))
                            .Select(
                                (each, i) =>
                                    new Site(i, each.Name, null) { Load = [Files("path", Paths.Exactly(each.File))] }
                            ),
                    ],
                    _ => globs.Place
                )
            );

    public static Fin<Site[]> OfTable(Setting table, Setting load, Action<Notice> warn) =>
        Paths
            .Resolve(table)
            .Bind(path =>
                !File.Exists(path)
                    ? TextFiles.Unreadable(path, new FileNotFoundException(), table.Place)
                    : RefusalException
                        .Catch(path, () => Read(new(path, () => File.OpenRead(path)), load, warn))
                        .Bind(rows => Distinct([.. rows.Select(row => row.Site)], site => rows[site.Index].Place))
            );

    private static string Bare(string path) =>
        Path.ChangeExtension(path.EndsWith(".gz", StringComparison.Ordinal) ? path[..^3] : path, null)
            .Replace(Path.DirectorySeparatorChar, '/');

    private static Setting Files(string key, Setting file) => Setting.List(file.Place, [file]).Named(key, file.Place);

    private static Fin<Site[]> Distinct(Site[] sites, Func<Site, Place> place) =>
        sites.GroupBy(site => site.Name, StringComparer.OrdinalIgnoreCase).FirstOrDefault(group => group.Count() > 1)
            is { } twins
            ? Problem.Input(
                "duplicate",
                $"two sites are named {Show.Quote(twins.Key)}.",
                "Give each a name of its own.",
                place(twins.Last())
            )
            : sites;

    private static List<(Site Site, Place Place)> Read(Input input, Setting load, Action<Notice> warn)
    {
        var heading = Dialect
            .HeadText(input)
            .Split('\n', '\r')
            .FirstOrDefault(line => line.Trim() is not ([] or ['#', ..]))
            ?? "";
        using var rows = DelimitedRows.Open(input, "\t;,".FirstOrDefault(heading.Contains, ','));
        string[]? Next()
        {
            while (rows.MoveNext())
                if (!rows.IsComment)
                    return [.. rows.Cells().Select(cell => cell.Replace("\"\"", "\"", StringComparison.Ordinal))];
            return null;
        }
        RefusalException Refuse(string cause, string remedy) => new("bad-site", cause, remedy, input.At(rows.Line));
        var headings = Next() ?? [];
        var columns = Array.ConvertAll(Known, names =>
            Array.FindIndex(headings, each => names.Contains(Headings.Name(each), StringComparer.OrdinalIgnoreCase))
        );
        if (columns[0] < 0 || (columns[1] < 0 && (!load["path"].IsSet || columns[3] < 0 || columns[4] < 0)))
            throw Refuse(
                "a table of sites needs the columns name and path.",
                "Add them. With one grid under load.path, latitude and longitude take the place of path."
            );
        if (headings.Where((each, i) => each != "" && !columns.Contains(i)).ToArray() is { Length: > 0 } unused)
            warn(
                new(
                    "unused-columns",
                    $"{input.Name}: the columns {Show.List(unused.Select(each => Show.Quote(each)))} are not used. Known ones are {Show.List(Known.Select(names => names[0]))}."
                )
            );
        List<(Site, Place)> sites = [];
        while (Next() is { } cells)
        {
            var (place, cell) = (
                input.At(rows.Line),
                Array.ConvertAll(columns, column => cells.ElementAtOrDefault(column) ?? "")
            );
            if (cells.Skip(headings.Length).Any(each => each != ""))
                throw Refuse(
                    "this row has more cells than there are headings.",
                    "Put quotes around a cell that holds the separator."
                );
            var point =
                cell[3] + cell[4] == "" ? null : new GeoPoint(Numbers.Lenient(cell[3]), Numbers.Lenient(cell[4]));
            if (point is not (null or { Latitude: >= -90 and <= 90, Longitude: >= -360 and <= 360 }))
                throw Refuse(
                    "these are no latitude and longitude.",
                    "Give both in degrees north and east, as in 54.5 and -3.25."
                );
            if (cell[0] == "" || (cell[1] == "" && (point is null || !load["path"].IsSet)))
                throw Refuse(
                    $"this site has no {(cell[0] == "" ? "name" : "path")}.",
                    "Fill it in, or remove the row."
                );
            Setting Degrees(string key, double value) =>
                Setting.Scalar(place, Show.Exact(value)).Typed(value).Named(key, place);
            IEnumerable<Setting> own = Enumerable
                .Range(1, 2)
                .Where(i => cell[i] != "")
                .Select(i => Files(Known[i][0], Paths.Typed(Setting.Scalar(place, cell[i]))));
            if (point is not null)
                own = own.Append(
                    Setting
                        .Map(place, [Degrees("latitude", point.Latitude), Degrees("longitude", point.Longitude)])
                        .Named("point", place)
                );
            sites.Add((new(sites.Count, cell[0], point) { Load = [.. own] }, place));
        }
        return sites.Count > 0 ? sites : throw Refuse("the table holds no site.", "Add a row for each.");
    }
}
