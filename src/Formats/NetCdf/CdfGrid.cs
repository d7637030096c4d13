namespace Metocean.Formats;

/// <summary>
/// A NetCDF file as the CF conventions describe it: a time axis, places, and the variables that run along both. The places
/// may be a regular or curved grid, a list of stations, or a single point. A cell is a place's index.
/// </summary>
internal sealed class CdfGrid : IDisposable
{
    /// <summary>ERA5 keeps final and preliminary data side by side in this dimension, with one of them missing at each time.</summary>
    private const string Versions = "expver";

    private const int MaskSamples = 12;
    private readonly CdfFile file;
    private readonly Input input;
    private readonly CdfVariable time;
    private readonly (string Name, int Length)[] space;

    public CdfGrid(Input input)
    {
        (this.input, file) = (input, CdfFile.Open(input));
        try
        {
            time = file.Variables.Where(each =>
                    each.Shape.Length == 1 && each.Text("units").Contains(" since ", StringComparison.Ordinal)
                )
                .OrderByDescending(each => each.Shape[0])
                .ThenBy(each => each.Name != "valid_time")
                .ThenBy(each => each.Name != "time")
                .FirstOrDefault()
                ?? throw new RefusalException(
                    "no-times",
                    "no variable has units of time, such as \"hours since 1900-01-01\".",
                    "Add them, or export the record as CSV.",
                    input.At()
                );
            Almanac = time.Text("calendar").ToLowerInvariant() switch
            {
                "" or "standard" or "gregorian" or "proleptic_gregorian" => Almanac.Gregorian,
                "noleap" or "365_day" => Almanac.NoLeap,
                "360_day" => Almanac.Days360,
                var other => throw new RefusalException(
                    "bad-time",
                    $"the calendar {Show.Quote(other)} is not supported.",
                    "Convert it to the standard, 365-day or 360-day calendar.",
                    input.At()
                ),
            };
            CdfVariable? latitude = Coordinate("latitude", "lat", "degrees_north"),
                longitude = Coordinate("longitude", "lon", "degrees_east");
            space =
            [
                .. new[] { latitude, longitude }
                    .SelectMany(each => each?.Dimensions.Zip(each.Shape) ?? [])
                    .Where(each => each.Item1 != time.Dimensions[0])
                    .Distinct(),
            ];
            Places = latitude is null || longitude is null ? null : PlacesOf(latitude, longitude);
            Series =
            [
                .. file.Variables.Where(each =>
                    each != time
                    && each != latitude
                    && each != longitude
                    && each.Dimensions.Contains(time.Dimensions[0])
                    && !each.Text("units").Contains(" since ", StringComparison.Ordinal)
                ),
            ];
        }
        catch
        {
            file.Handle.Dispose();
            throw;
        }
    }

    public Almanac Almanac { get; }

    /// <summary>The place of each cell; null for a file without coordinates, which has one cell.</summary>
    public GeoPoint[]? Places { get; }

    public CdfVariable[] Series { get; }

    public int Steps => time.Shape[0];

    public Stamp[] Times()
    {
        var serial = SerialTime.Since(time.Text("units"), Almanac)
            ?? throw new RefusalException(
                "bad-time",
                $"the units of time, {Show.Quote(time.Text("units"))}, are not supported.",
                "Use days, hours, minutes or seconds since a date.",
                input.At()
            );
        // Before October 1582 the standard calendar is the Julian one.
        if (
            Almanac == Almanac.Gregorian
            && time.Text("calendar") != "proleptic_gregorian"
            && Stamp.Of(serial.Origin, Almanac) is { A: < 1582 } origin
            && origin.A - (origin.B < 3 ? 1 : 0) is var year
        )
            serial = serial with { Origin = serial.Origin + (year / 100 - year / 400 - 2) * Almanac.Day };
        return Array.ConvertAll(time.ReadAll(), value =>
            serial.TryRead(value, out var stamp)
                ? stamp
                : throw new RefusalException(
                    "bad-time",
                    $"the time {Show.Number(value)} in {time.Name} is missing or impossible.",
                    "Download or write the file again.",
                    input.At()
                )
        );
    }

    /// <summary>For each cell, whether every one of these variables has a value at one of a dozen times spread over the file.</summary>
    public bool[] Sea(IEnumerable<CdfVariable> variables)
    {
        int[] lengths = [.. space.Select(each => each.Length)];
        var sea = Enumerable.Repeat(true, Places?.Length ?? 1).ToArray();
        foreach (var variable in variables)
        {
            var slices = Enumerable
                .Range(0, Math.Min(Steps, MaskSamples))
                .Select(i =>
                    Block(
                        variable,
                        (int)((long)i * Steps / Math.Min(Steps, MaskSamples)),
                        1,
                        new int[space.Length],
                        lengths
                    )
                );
            var valid = new bool[sea.Length];
            foreach (var slice in slices)
                for (var cell = 0; cell < valid.Length; cell++)
                    valid[cell] |= !double.IsNaN(slice[cell]);
            for (var cell = 0; cell < sea.Length; cell++)
                sea[cell] &= valid[cell];
        }
        return sea;
    }

    /// <summary>The whole series of a variable in one cell.</summary>
    public double[] At(CdfVariable variable, int cell) =>
        Block(variable, 0, Steps, Indices(cell), [.. space.Select(_ => 1)]);

    /// <summary>A number that the cells of one column of chunks share.</summary>
    public int TileOf(CdfVariable variable, int cell) =>
        Indices(cell)
            .Index()
            .Aggregate(0, (tile, each) =>
                tile * space[each.Index].Length
                + each.Item / (ChunkAlong(variable, space[each.Index].Name) ?? int.MaxValue)
            );

    public int StepsInChunk(CdfVariable variable) => ChunkAlong(variable, time.Dimensions[0]) ?? 1;

    public SearchBox BoxAround(int[] cells)
    {
        var all = Array.ConvertAll(cells, Indices);
        int[] corner = [.. space.Select((_, k) => all.Min(indices => indices[k]))],
            size = [.. space.Select((_, k) => all.Max(indices => indices[k]) - corner[k] + 1)];
        return new(
            corner,
            size,
            Array.ConvertAll(all, indices =>
                indices.Index().Aggregate(0, (at, each) => at * size[each.Index] + each.Item - corner[each.Index])
            )
        );
    }

    /// <summary>Some steps of the wanted cells of a box, cell by cell.</summary>
    public ReadOnlySpan<double> In(CdfVariable variable, SearchBox box, int firstStep, int steps)
    {
        var block = Block(variable, firstStep, steps, box.Corner, box.Size);
        foreach (var (rank, at) in box.Wanted.Index())
            Array.Copy(block, at * steps, block, rank * steps, steps);
        return block.AsSpan(0, box.Wanted.Length * steps);
    }

    public void Dispose() => file.Handle.Dispose();

    private static int? ChunkAlong(CdfVariable variable, string dimension) =>
        Array.IndexOf(variable.Dimensions, dimension) is >= 0 and var k ? variable.Chunk?[k] : null;

    private int[] Indices(int cell)
    {
        var indices = new int[space.Length];
        for (var k = space.Length - 1; k >= 0; cell /= space[k--].Length)
            indices[k] = cell % space[k].Length;
        return indices;
    }

    /// <summary>The values of some steps in a box of cells, cell by cell, whatever the order of the variable's dimensions.</summary>
    private double[] Block(CdfVariable variable, int firstStep, int steps, int[] corner, int[] size)
    {
        var rank = variable.Shape.Length;
        int[] start = new int[rank],
            count = new int[rank],
            stride = new int[rank];
        for (var k = 0; k < rank; k++)
        {
            var (name, axis) = (
                variable.Dimensions[k],
                Array.FindIndex(space, each => each.Name == variable.Dimensions[k])
            );
            (start[k], count[k], stride[k]) =
                name == time.Dimensions[0] ? (firstStep, steps, 1)
                : axis >= 0
                    ? (corner[axis], size[axis], size.Skip(axis + 1).Aggregate(steps, (product, n) => product * n))
                : name == Versions || variable.Shape[k] == 1 ? (0, variable.Shape[k], 0)
                : throw new RefusalException(
                    "extra-dimension",
                    $"{variable.Name} also runs along {Show.Quote(name)}, which has {variable.Shape[k]} values.",
                    "Cut the file to one of them.",
                    input.At()
                );
        }
        var (values, block) = (
            variable.Read(start, count),
            new double[size.Aggregate(steps, (product, n) => product * n)]
        );
        Array.Fill(block, double.NaN);
        var index = new int[rank];
        for (int i = 0, at = 0; i < values.Length; i++)
        {
            if (double.IsNaN(block[at]))
                block[at] = values[i];
            for (var k = rank - 1; k >= 0; k--)
            {
                at += stride[k];
                if (++index[k] < count[k])
                    break;
                (at, index[k]) = (at - count[k] * stride[k], 0);
            }
        }
        return block;
    }

    private CdfVariable? Coordinate(string name, string brief, string units) =>
        file
            .Variables.Where(each => each.Shape.Length <= 2)
            .FirstOrDefault(each =>
                each.Text("standard_name") == name
                || each.Name.ToLowerInvariant() is var own && (own == name || own == brief)
                || (each.Text("units") == units && each.Dimensions is [var only] && only == each.Name)
            );

    private GeoPoint[] PlacesOf(CdfVariable latitude, CdfVariable longitude)
    {
        double[] north = latitude.ReadAll(),
            east = longitude.ReadAll();
        if (
            space.Aggregate(1.0, (product, each) => product * each.Length) is < 1 or > 2e7
            || north.Length * east.Length == 0
        )
            throw new InvalidDataException("its grid is empty or too large");
        // A moored buoy may give its position at every time; the first stands for all.
        double Value(CdfVariable variable, double[] values, int[] indices) =>
            Math.Round(
                values[
                    variable
                        .Dimensions.Index()
                        .Aggregate(0, (at, each) =>
                            at * variable.Shape[each.Index]
                            + (
                                Array.FindIndex(space, axis => axis.Name == each.Item) is >= 0 and var k
                                    ? indices[k]
                                    : 0
                            )
                        )
                ],
                5
            );
        return
        [
            .. Enumerable
                .Range(0, space.Aggregate(1, (product, each) => product * each.Length))
                .Select(Indices)
                .Select(indices => new GeoPoint(Value(latitude, north, indices), Value(longitude, east, indices))),
        ];
    }
}

/// <summary>A box of cells, with the places within it of the wanted ones, in rising order.</summary>
internal sealed record SearchBox(int[] Corner, int[] Size, int[] Wanted)
{
    public int Cells => Size.Aggregate(1, (product, length) => product * length);
}
