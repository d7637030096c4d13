namespace Metocean.Formats;

/// <summary>The series of a NetCDF file at the sea point that is nearest to the pipeline's.</summary>
internal sealed class NetCdfSheet(Input input, ReadingOptions options) : Sheet(input)
{
    private readonly CdfGrid grid = new(input);

    public override IReadOnlyList<Column> Columns => field ??= grid.ListColumns();

    public override bool HasTimes => true;

    public override Almanac Almanac => grid.Time.Almanac;

    public override void Read(int[] columns, RowSink sink)
    {
        var variables = Array.ConvertAll(columns, column => grid.Series[column]);
        var cell = ChooseCell(variables);
        var place = grid.Space.Places?[cell];
        Point = place is not null && CdfSpace.IsLocated(place) ? place : null;

        var times = grid.Time.ReadTimes();
        var series = Array.ConvertAll(variables, variable => grid.ReadSeries(variable, cell));
        var row = new double[columns.Length];
        for (var step = 0; step < times.Length; step++)
        {
            for (var index = 0; index < row.Length; index++)
                row[index] = series[index][step];
            sink(times[step], row, NoLine);
        }
    }

    public override void Dispose()
    {
        grid.Dispose();
        base.Dispose();
    }

    private int ChooseCell(CdfVariable[] variables)
    {
        if (grid.Space.Places is not { Length: > 1 } places)
            return 0;
        var finder = new SeaPointFinder(places, grid.FindSea(variables), Input);
        return finder.FindNearest(options.Point, Warnings);
    }
}
