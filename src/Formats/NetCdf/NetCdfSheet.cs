namespace Metocean.Formats;

/// <summary>The series of a NetCDF file at the station or sea point that the pipeline chooses.</summary>
internal sealed class NetCdfSheet(Input input, ReadingOptions options) : Sheet(input)
{
    /// <summary>How far a buoy may lie from where it lay in another of its files.</summary>
    private const double RedeploymentKm = 5;

    private readonly CdfDataset dataset = new(input, options.Where);
    private bool hasOnePlace;

    public override IReadOnlyList<Column> Columns => field ??= dataset.ListColumns();

    public override bool HasTimes => true;

    public override Almanac Almanac => dataset.Almanac;

    public override string? WhyUnnamed =>
        dataset.HoldsRaggedProfiles ? "Its ragged profiles are not supported; export one level as a series." : null;

    /// <summary>The cell to read, where every cell of a grid is a site; null to let the pipeline choose.</summary>
    public int? Cell { get; init; }

    public override bool IsAt(GeoPoint? earlier)
    {
        if (hasOnePlace && earlier is not null && Point is not null)
            return SeaPointFinder.DistanceKm(earlier, Point) <= RedeploymentKm;
        return base.IsAt(earlier);
    }

    /// <summary>Variables with different time axes come in separate rows, which are joined by time later.</summary>
    public override void Read(int[] columns, RowSink sink)
    {
        foreach (var grid in dataset.GroupColumns(columns))
        {
            RequireCalendarOfFile(grid);
            var cell = Cell ?? new SeaPointFinder(grid).Choose(options.Point, Warnings);
            if (Point is null && CdfSpace.IsLocated(grid.Places[cell]))
            {
                Point = grid.Places[cell];
                hasOnePlace = grid.Places.Length == 1;
            }
            var reader = new CdfRowReader(grid, cell, columns);
            reader.Read(sink);
            Warnings.AddRange(reader.Warnings);
        }
    }

    public override void Dispose()
    {
        dataset.Dispose();
        base.Dispose();
    }

    private void RequireCalendarOfFile(CdfGrid grid)
    {
        if (grid.Time.Almanac == Almanac)
            return;
        var cause = $"{grid.Frame.Time.Name} has another calendar than the file's other times, which is not supported.";
        throw new RefusalException("bad-time", cause, "Export its variables to a file of their own.", Input.PlaceAt());
    }
}
