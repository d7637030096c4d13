namespace Metocean.Formats;

/// <summary>One file of a grid.</summary>
/// <param name="Source">The file on disk, which may be an archive.</param>
/// <param name="Input">Its content.</param>
/// <param name="Columns">For each variable of the pipeline, its index among the file's series, or Absent.</param>
/// <param name="FirstRow">Where its times start within those of all files.</param>
/// <param name="Steps">The number of its times.</param>
internal sealed record GridFile(GridSource Source, Input Input, int[] Columns, int FirstRow, int Steps)
{
    /// <summary>The column of a variable that the file lacks.</summary>
    public const int Absent = -1;

    /// <summary>True for one of an archive's several members, which may lack variables.</summary>
    public bool IsMember { get; init; }

    /// <summary>
    /// How each variable that it has is set aside, by its index in the pipeline. Only for a plain grid.
    /// </summary>
    public (int Variable, GridStorage Storage)[] Storages { get; init; } = [];
}

/// <summary>
/// Reads the files of a grid as a record in which every value is 1. That settles times and units, and leaves each
/// row's unit factor.
/// </summary>
internal sealed class GridSurvey(ReadingOptions options)
{
    private const string UseFiles = "For a file for each site, use files: in place of grid:.";

    private readonly RecordBuilder builder = new(options);
    private readonly List<GridFile> files = [];
    private int rows;

    /// <summary>The files that hold any of the variables.</summary>
    public IReadOnlyList<GridFile> Files => files;

    /// <summary>The place of each cell.</summary>
    public GeoPoint[] Places { get; private set; } = [];

    /// <summary>The axes of the first file.</summary>
    public GridAxes Axes { get; private set; } = GridAxes.None;

    /// <summary>The tile of each cell, by the chunks of the first variable in the first file.</summary>
    public int[] Tiles { get; private set; } = [];

    /// <summary>False if sites differ in more than their values, as in their times, levels or flags.</summary>
    public bool IsPlain { get; private set; } = true;

    /// <summary>Surveys a file, or each member of an archive.</summary>
    public void AddFile(string path)
    {
        var source = GridSource.FromPath(path);
        var members = RefusalException.Rethrow(path, () => FileSource.ListMembers(path));
        var hasSeveral = members.Length > 1;
        foreach (var member in members)
            RefusalException.Rethrow(path, () =>
                FileFormat.CatchDamage(member, () => AddMember(source, member, hasSeveral))
            );
    }

    /// <summary>The record whose values are the unit factors, and NaN where a file lacks a variable.</summary>
    public RawRecord BuildTemplate() => builder.Build();

    private Unit AddMember(GridSource source, Input input, bool isOneOfSeveral)
    {
        if (!Signatures.IsNetCdf(input))
            throw new RefusalException("unknown-format", "this is no NetCDF file.", UseFiles, input.PlaceAt());
        using var dataset = new CdfDataset(input, options.Where);
        using var sheet = new SheetOfOnes(dataset);
        var finder = new ColumnFinder(sheet);
        int[] columns =
        [
            .. options.Variables.Select(variable => finder.FindVariable(variable).IfFail(GridFile.Absent)),
        ];
        var grids = dataset.GroupColumns(Array.FindAll(columns, column => column != GridFile.Absent));
        IsPlain &= grids.Length <= 1 && grids.All(grid => grid.IsPlain) && !UsesFlags(sheet, columns, isOneOfSeveral);
        if (IsPlain)
            builder.AddSheet(sheet, isOneOfSeveral);
        if (grids.Length == 0)
            return Unit.Default;

        foreach (var grid in grids)
            AdoptPlaces(grid, input);
        var steps = grids[0].Frame.Steps.Length;
        var storages = IsPlain ? ListStorages(grids[0], columns) : [];
        files.Add(
            new(source, input, columns, FirstRow: rows, steps) { IsMember = isOneOfSeveral, Storages = storages }
        );
        rows += steps;
        return Unit.Default;
    }

    private static (int Variable, GridStorage Storage)[] ListStorages(CdfGrid grid, int[] columns) =>
        [
            .. from column in columns.Index()
            where column.Item != GridFile.Absent
            select (column.Index, GridStorage.ForSeries(grid, grid.Dataset.Series[column.Item])),
        ];

    private bool UsesFlags(Sheet sheet, int[] columns, bool isMember)
    {
        var variables = options.Variables.Zip(columns, (wanted, column) => new ScreenedColumn(wanted, column));
        ScreenedColumn[] present = [.. variables.Where(variable => variable.Column != GridFile.Absent)];
        return FlagPlan.Create(sheet, present, options, isMember).Rules.Length > 0;
    }

    /// <summary>Takes the places and tiles of the first file. Later files must have the same places.</summary>
    private void AdoptPlaces(CdfGrid grid, Input input)
    {
        if (grid.Frame.Latitude is null)
            throw new RefusalException(
                "no-point",
                "this file has no latitude and longitude.",
                UseFiles,
                input.PlaceAt()
            );
        // A cell that where: leaves out is no site, like one without coordinates.
        var places = Array.ConvertAll(grid.Places, _ => CdfSpace.Nowhere);
        foreach (var cell in grid.ListKeptCells())
            places[cell] = grid.Places[cell];

        if (Places.Length == 0)
        {
            var series = grid.Dataset.Series[grid.Columns[0]];
            Places = places;
            Axes = GridAxes.FromFrame(grid.Frame);
            Tiles = [.. Enumerable.Range(0, places.Length).Select(cell => grid.Space.TileOf(series, cell))];
        }
        else if (!Places.SequenceEqual(places))
        {
            var cause =
                files.Count == 0
                    ? "the variables of this file lie on different grids."
                    : $"this file's grid is not that of {files[0].Input.Name}.";
            const string Remedy = "Bring the files to one grid, or list the points in a table of sites.";
            throw new RefusalException("mixed-files", cause, Remedy, input.PlaceAt());
        }
    }

    /// <summary>The columns and times of a grid, with 1 for every value.</summary>
    private sealed class SheetOfOnes(CdfDataset dataset) : Sheet(dataset.Input)
    {
        public override IReadOnlyList<Column> Columns { get; } = dataset.ListColumns();

        public override bool HasTimes => true;

        public override Almanac Almanac => dataset.Almanac;

        public override void Read(int[] columns, RowSink sink)
        {
            var ones = Kernels.Generate(columns.Length, _ => 1);
            foreach (var time in dataset.GroupColumns(columns)[0].ReadTimes())
                sink(time, ones, NoLine);
        }
    }
}
