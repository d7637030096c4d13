using System.Globalization;
using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace Metocean.Formats;

/// <summary>The points of a NetCDF grid as sites. A sea point is one at which every variable has a value at some time.</summary>
internal sealed class GridSites
{
    /// <summary>The values that one pass over the files sets aside, unless a single chunk's points have more.</summary>
    private const long PassValues = 32 << 20;

    private readonly List<GridFile> files = [];
    private readonly RawRecord template;
    private readonly Setting paths;
    private readonly System.Collections.Generic.HashSet<GeoPoint> repeated;
    private GeoPoint[] places = [];
    private int[] tiles = [];

    /// <summary>Reads the files as a record in which every value is 1. That settles times and units, and leaves each row's unit factor.</summary>
    private GridSites(string[] names, Setting paths, Setting load)
    {
        this.paths = paths;
        var (builder, rows) = (new RecordBuilder(load), 0);
        foreach (var name in names)
        {
            var members = RefusalException.Rethrow(name, () => FileSource.Members(name));
            foreach (var input in members)
                rows += RefusalException.Rethrow(name, () =>
                    FileFormat.Guarded(input, () => Survey(input, load, builder, rows, members.Length > 1))
                );
        }
        template = builder.Build();
        if (template.Variables.FirstOrDefault(variable => Kernels.CountValid(variable.Data) == 0) is { } absent)
            throw new RefusalException(
                paths.Mistake(
                    "no-values",
                    $"the grid holds no value of {absent.Name}.",
                    "Check its column, or leave the variable out."
                )
            );
        repeated = [.. places.CountBy(place => place).Where(each => each.Value > 1).Select(each => each.Key)];
    }

    /// <summary>What shards must agree on: the files by name and size, and the points.</summary>
    public string Outline =>
        $"{Show.List(files.Select(file => $"{file.Input.Name} {file.Steps}"))} {places.Length} {tiles[^1]}";

    public static Fin<GridSites> Open(Setting paths, Setting load) =>
        Globs
            .Expand(paths.Children)
            .Bind(names => RefusalException.Catch(names[0], () => new GridSites(names, paths, load)));

    /// <summary>A shard's cells, in passes of whole chunks. Shards share a chunk only if there are more of them than chunks across the map.</summary>
    public int[][] Passes(Shard shard)
    {
        var byTile = Enumerable
            .Range(0, places.Length)
            .Where(cell => double.IsFinite(places[cell].Latitude + places[cell].Longitude))
            .GroupBy(cell => tiles[cell])
            .ToArray();
        var groups = Math.Clamp(byTile.Length, 1, shard.Count);
        var own = (shard.Number - 1) % groups;
        var within = new Shard((shard.Number - 1) / groups + 1, (shard.Count - 1 - own) / groups + 1);
        List<List<int>> passes =
        [
            [],
        ];
        foreach (
            var cells in byTile
                .Where((_, i) => i % groups == own)
                .Select(tile => tile.Where((_, i) => within.Holds(i)).ToArray())
        )
        {
            if (
                (long)(passes[^1].Count + cells.Length) * template.Variables.Sum(variable => (long)variable.Data.Length)
                > PassValues
            )
                passes.Add([]);
            passes[^1].AddRange(cells);
        }
        return [.. passes.Where(pass => pass.Count > 0).Select(pass => pass.Order().ToArray())];
    }

    /// <summary>Reads the series of these cells, and hands over a function that gives a cell's site and record, or null for land.</summary>
    public Fin<T> Read<T>(int[] cells, Work work, Func<Func<int, (Site Site, RawRecord Record)?>, T> use) =>
        GridScratch
            .Of(files, cells, work)
            .Map(filled =>
            {
                using var scratch = filled;
                return use(cell => At(cell, scratch));
            });

    private (Site, RawRecord)? At(int cell, GridScratch scratch)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        List<Variable> variables = [];
        foreach (var (i, variable) in template.Variables.Index())
        {
            var values = (double[])variable.Data.Clone();
            scratch.MultiplyBy(i, cell, values);
            if (Kernels.CountValid(values) == 0)
                return null;
            variables.Add(variable.WithValues(values));
            hash.AppendData(MemoryMarshal.AsBytes(values.AsSpan()));
            hash.AppendData(
                System.Text.Encoding.UTF8.GetBytes($"{variable.Unit} {variable.Quantity} {template.Almanac.Name}")
            );
        }
        hash.AppendData(MemoryMarshal.AsBytes(template.Times.AsSpan()));
        var place = places[cell];
        var name = string.Create(
            CultureInfo.InvariantCulture,
            $"{Math.Abs(place.Latitude):0.#####}{(place.Latitude < 0 ? 'S' : 'N')}_{Math.Abs(place.Longitude):0.#####}{(place.Longitude < 0 ? 'W' : 'E')}"
        );
        // The hash is of the point's own series, since hashing a whole grid in every shard would cost more than the analysis.
        return (
            new(cell, repeated.Contains(place) ? $"{name}_{cell + 1}" : name, place)
            {
                Load = [paths.Named("path", paths.Place)],
            },
            template with
            {
                Variables = variables,
                Times = (long[]?)template.Times?.Clone(),
                Point = place,
                Files = [new(files[0].Input.Name, "netcdf-point", Convert.ToHexStringLower(hash.GetHashAndReset()))],
            }
        );
    }

    private int Survey(Input input, Setting load, RecordBuilder builder, int firstRow, bool isMember)
    {
        if (!CdfFile.Matches(input))
            throw new RefusalException(
                "unknown-format",
                "this is no NetCDF file.",
                "For a file for each site, use files: in place of grid:.",
                input.At()
            );
        using var grid = new CdfGrid(input);
        using var sheet = new Ones(input, grid);
        builder.Add(sheet, isMember);
        var found = load["variables"].Children.Select(variable => Headings.Find(sheet, variable).IfFail(-1)).ToArray();
        if (found.All(column => column < 0))
            return 0;
        if (grid.Places is null)
            throw new RefusalException(
                "no-point",
                "this file has no latitude and longitude.",
                "For a file for each site, use files: in place of grid:.",
                input.At()
            );
        if (files.Count == 0)
            (places, tiles) = (
                grid.Places,
                Kernels
                    .IndicesWhere(grid.Places.Length, _ => true)
                    .Select(cell => grid.TileOf(grid.Series[found.First(column => column >= 0)], cell))
                    .ToArray()
            );
        else if (!places.SequenceEqual(grid.Places))
            throw new RefusalException(
                "mixed-files",
                $"this file's grid is not that of {files[0].Input.Name}.",
                "Bring the files to one grid, or list the points in a table of sites.",
                input.At()
            );
        files.Add(new(input, found, firstRow, grid.Steps));
        return grid.Steps;
    }

    private sealed class Ones(Input input, CdfGrid grid) : Sheet(input)
    {
        public override IReadOnlyList<Column> Columns { get; } = NetCdfSheet.ColumnsOf(grid);

        public override bool HasTimes => true;

        public override Almanac Almanac => grid.Almanac;

        public override void Read(int[] columns, RowSink sink)
        {
            var ones = Kernels.Generate(columns.Length, _ => 1);
            foreach (var time in grid.Times())
                sink(time, ones, 0);
        }
    }
}
