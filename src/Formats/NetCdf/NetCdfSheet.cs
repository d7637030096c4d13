namespace Metocean.Formats;

/// <summary>The series of a NetCDF file at the sea point that is nearest to the pipeline's.</summary>
internal sealed class NetCdfSheet(Input input, Setting load) : Sheet(input)
{
    private const double EarthRadius = 6371,
        Nearby = 100;
    private readonly CdfGrid grid = new(input);

    public static OptionInfo Option { get; } =
        new(
            "point",
            OptionType.Group(
                new(
                    "latitude",
                    OptionType.Number.Where(
                        (value, _) =>
                            Math.Abs(value.Number) <= 90
                                ? []
                                : [value.Mistake("bad-value", "a latitude lies between -90 and 90.", "")]
                    ),
                    "Degrees north."
                )
                {
                    IsRequired = true,
                },
                new("longitude", OptionType.Number, "Degrees east.") { IsRequired = true }
            ),
            "In a NetCDF grid, the place whose nearest sea point is read."
        );

    public override IReadOnlyList<Column> Columns => field ??= ColumnsOf(grid);

    public override bool HasTimes => true;

    public override Almanac Almanac => grid.Almanac;

    public static Column[] ColumnsOf(CdfGrid grid) =>
        [
            .. grid.Series.Select(variable => new Column(variable.Name, variable.Text("units"))
            {
                Aliases = [variable.Text("standard_name"), variable.Text("long_name")],
            }),
        ];

    public override void Read(int[] columns, RowSink sink)
    {
        CdfVariable[] variables = [.. columns.Select(column => grid.Series[column])];
        var cell = grid.Places is { Length: > 1 } places ? Nearest(places, grid.Sea(variables)) : 0;
        Point = grid.Places?[cell] is { } place && double.IsFinite(place.Latitude + place.Longitude) ? place : null;
        var (times, series, row) = (
            grid.Times(),
            Array.ConvertAll(variables, variable => grid.At(variable, cell)),
            new double[columns.Length]
        );
        for (var step = 0; step < times.Length; step++)
        {
            for (var i = 0; i < row.Length; i++)
                row[i] = series[i][step];
            sink(times[step], row, 0);
        }
    }

    public override void Dispose()
    {
        grid.Dispose();
        base.Dispose();
    }

    private static double Kilometres(GeoPoint a, GeoPoint b) =>
        2
        * EarthRadius
        * Math.Asin(
            Math.Min(
                1,
                Math.Sqrt(
                    Math.Pow(double.SinPi((a.Latitude - b.Latitude) / 360), 2)
                        + double.CosPi(a.Latitude / 180)
                            * double.CosPi(b.Latitude / 180)
                            * Math.Pow(double.SinPi((a.Longitude - b.Longitude) / 360), 2)
                )
            )
        );

    private int Nearest(GeoPoint[] places, bool[] sea)
    {
        var known = Kernels.IndicesWhere(places.Length, cell =>
            double.IsFinite(places[cell].Latitude + places[cell].Longitude)
        );
        var wet = Array.FindAll(known, cell => sea[cell]);
        if (wet.Length == 0)
            throw new RefusalException(
                "no-values",
                "no point of the grid has values of all the variables.",
                "Check the variables and the area.",
                Input.At()
            );
        var extent =
            $"latitudes {Show.Number(known.Min(cell => places[cell].Latitude))} to {Show.Number(known.Max(cell => places[cell].Latitude))} "
            + $"and longitudes {Show.Number(known.Min(cell => places[cell].Longitude))} to {Show.Number(known.Max(cell => places[cell].Longitude))}";
        if (!load["point"].IsSet)
            throw new RefusalException(
                "no-point",
                $"this file holds {Show.Count(places.Length)} points, at {extent}.",
                "Choose one with point: {latitude: ..., longitude: ...} under load.",
                Input.At()
            );
        var wanted = new GeoPoint(load["point"]["latitude"].Number, load["point"]["longitude"].Number);
        int nearest = known.MinBy(cell => Kilometres(places[cell], wanted)),
            chosen = wet.MinBy(cell => Kilometres(places[cell], wanted));
        var (distance, spacing) = (
            Kilometres(places[chosen], wanted),
            known
                .Where(cell => cell != nearest)
                .Select(cell => Kilometres(places[cell], places[nearest]))
                .DefaultIfEmpty()
                .Min()
        );
        var where =
            $"at latitude {Show.Number(places[chosen].Latitude, 6)} and longitude {Show.Number(places[chosen].Longitude, 6)}, {Show.Number(distance, 2)} km away";
        if (distance > Math.Max(Nearby, 4 * spacing))
            throw new RefusalException(
                load["point"]
                    .Mistake(
                        "far-point",
                        $"the nearest sea point of {Input.Name} is {where}.",
                        $"The file covers {extent}; check the point and its signs."
                    )
            );
        if (chosen != nearest || distance > 1.5 * spacing)
            Warnings.Add(
                new(
                    "distant-point",
                    $"the point is on land or off the grid, so the nearest sea point was read, {where}."
                )
            );
        return chosen;
    }
}
