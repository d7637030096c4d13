using System.Globalization;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;

namespace Metocean.Formats;

/// <summary>
/// The points of a NetCDF grid as sites. A sea point is one at which every variable has a value at some time.
/// </summary>
internal sealed class GridSites
{
    /// <summary>The values that one pass over the files sets aside, unless a single tile's points have more.</summary>
    private const long PassValues = 32 << 20;

    private readonly Setting paths;
    private readonly IReadOnlyList<GridFile> files;
    private readonly GeoPoint[] places;
    private readonly int[] tiles;

    private readonly ReadingOptions options;
    private readonly string? sharedFolder;

    /// <summary>
    /// The record that all points share, whose values are the factors that convert their units. Null where they share
    /// none, and each is read by itself.
    /// </summary>
    private readonly RawRecord? template;

    /// <summary>The places that several cells have, which do not suffice as names.</summary>
    private readonly System.Collections.Generic.HashSet<GeoPoint> repeatedPlaces;

    private GridSites(string[] names, Setting paths, ReadingOptions options, string? sharedFolder)
    {
        var survey = new GridSurvey(options);
        foreach (var name in names)
            survey.AddFile(name);
        this.paths = paths;
        files = survey.Files;
        places = survey.Places;
        tiles = survey.Tiles;
        Axes = survey.Axes;
        this.sharedFolder = sharedFolder;
        this.options = options;
        template = survey.IsPlain ? survey.BuildTemplate() : null;
        RequireAllVariables();
        var repeats = places.CountBy(place => place).Where(count => count.Value > 1);
        repeatedPlaces = [.. repeats.Select(count => count.Key)];
    }

    /// <summary>The axes of the grid, land included.</summary>
    public GridAxes Axes { get; }

    /// <summary>What shards must agree on: the files by name and size, and the points.</summary>
    public string Outline
    {
        get
        {
            var sizes = files.Select(file => $"{file.Input.Name} {file.Steps}");
            return $"{Show.List(sizes)} {places.Length} {tiles[^1]}";
        }
    }

    /// <summary>Surveys the files of a grid, without reading their series yet.</summary>
    /// <param name="paths">The globs of its files.</param>
    /// <param name="load">The section <c>load:</c>.</param>
    /// <param name="sharedFolder">The results folder, in which shards share what they transpose; null for none.</param>
    public static Fin<GridSites> Open(Setting paths, Setting load, string? sharedFolder = null) =>
        from names in Globs.Expand(paths.Children)
        from sites in RefusalException.Catch(names[0], () =>
            new GridSites(names, paths, ReadingOptions.Read(load), sharedFolder)
        )
        select sites;

    /// <summary>A shard's cells, in passes of whole tiles, and within a pass in rising order.</summary>
    public int[][] PlanPasses(Shard shard)
    {
        var valuesPerCell = options.Variables.Count * files.Sum(file => (long)file.Steps);
        List<List<int>> passes = [];
        foreach (var cells in ShareOfTiles(shard))
        {
            var fitsLastPass = passes.Count > 0 && (passes[^1].Count + cells.Length) * valuesPerCell <= PassValues;
            if (!fitsLastPass)
                passes.Add([]);
            passes[^1].AddRange(cells);
        }
        return [.. passes.Where(pass => pass.Count > 0).Select(pass => pass.Order().ToArray())];
    }

    /// <summary>
    /// Reads the series of these cells, and hands over a function that gives a cell's site and record, or null for
    /// land.
    /// </summary>
    public Fin<T> ReadPass<T>(int[] cells, Work work, Func<Func<int, (Site Site, RawRecord Record)?>, T> use)
    {
        if (template is not { } shared)
            return ReadOneByOne(cells, work).Map(records => use(cell => AsSite(cell, records[cell])));
        return SetAside(cells, work).Map(UseAndDispose);

        T UseAndDispose(GridScratch scratch)
        {
            using (scratch)
                return use(cell => AsSite(cell, ReadRecord(cell, shared, scratch)));
        }
    }

    /// <summary>As in 54.5N or 7W.</summary>
    private static string FormatDegrees(double degrees, char positive, char negative)
    {
        var hemisphere = degrees < 0 ? negative : positive;
        return Math.Abs(degrees).ToString("0.#####", CultureInfo.InvariantCulture) + hemisphere;
    }

    /// <summary>
    /// A part of a tile costs as much to read as all of it, so the shards that divide one share a copy.
    /// </summary>
    private Fin<GridScratch> SetAside(int[] cells, Work work)
    {
        if (sharedFolder is null || FindDividedTile(cells) is not { } tile)
            return GridScratch.InTemporaryFile(GridPart.Divide(files, cells, GridPart.UsualBytes), options.Where, work);
        var parts = GridPart.Divide(files, tile, GridPart.UsualBytes);
        return GridScratch.InSharedCopy(new(sharedFolder, parts, options.Where), work);
    }

    /// <summary>All cells of the tile of which these are only some; null if they are not.</summary>
    private int[]? FindDividedTile(int[] cells)
    {
        var tile = tiles[cells[0]];
        if (cells.Any(cell => tiles[cell] != tile))
            return null;
        int[] whole = [.. ListLocatedCells().Where(cell => tiles[cell] == tile)];
        return whole.Length > cells.Length ? whole : null;
    }

    private IEnumerable<int> ListLocatedCells() =>
        Enumerable.Range(0, places.Length).Where(cell => CdfSpace.IsLocated(places[cell]));

    private void RequireAllVariables()
    {
        var absent = options
            .Variables.Where((_, index) => files.All(file => file.Steps == 0 || file.Columns[index] == GridFile.Absent))
            .FirstOrDefault();
        if (absent is null)
            return;
        var cause = $"the grid holds no value of {absent.Name}.";
        throw new RefusalException(paths.Mistake("no-values", cause, "Check its column, or leave the variable out."));
    }

    /// <summary>
    /// A shard's cells, tile by tile. Tiles are dealt out to teams of shards, which have several members only if there
    /// are more shards than tiles; a team deals out the cells of its tiles among its members.
    /// </summary>
    private IEnumerable<int[]> ShareOfTiles(Shard shard)
    {
        var cellsByTile = ListLocatedCells().GroupBy(cell => tiles[cell]).ToArray();
        var teams = Math.Clamp(cellsByTile.Length, 1, shard.Count);
        var team = (shard.Number - 1) % teams;
        var numberInTeam = (shard.Number - 1) / teams + 1;
        var teamSize = (shard.Count - 1 - team) / teams + 1;
        var member = new Shard(numberInTeam, teamSize);
        for (var tile = team; tile < cellsByTile.Length; tile += teams)
            yield return [.. cellsByTile[tile].Where((_, rank) => member.Holds(rank))];
    }

    private Site SiteAt(int cell)
    {
        var place = places[cell];
        var name = $"{FormatDegrees(place.Latitude, 'N', 'S')}_{FormatDegrees(place.Longitude, 'E', 'W')}";
        if (repeatedPlaces.Contains(place))
            name += $"_{cell + 1}";
        return new(cell, name, place) { Load = [paths.WithName(LoadKeys.Path.Name, paths.Place)] };
    }

    /// <summary>The site of a cell with its record; null for land.</summary>
    private (Site Site, RawRecord Record)? AsSite(int cell, RawRecord record)
    {
        // A point whose values are all flagged is a site that fails, and no land.
        bool IsFlagged(Variable variable) =>
            record.Flags.Any(count => count.Variable == variable.Name && count.ValuesRemoved > 0);
        if (record.Variables.Any(variable => variable.Summary.Count == 0 && !IsFlagged(variable)))
            return null;
        var source = new SourceFile(files[0].Input.Name, "netcdf-point", HashSeries(record));
        return (SiteAt(cell), record with { Point = places[cell], Files = [source] });
    }

    private static RawRecord ReadRecord(int cell, RawRecord shared, GridScratch scratch)
    {
        double[][] values = [.. shared.Variables.Select(factors => factors.Values.ToArray())];
        scratch.MultiplyBy(cell, values);
        List<Variable> variables = [.. shared.Variables.Select((factors, index) => factors.WithValues(values[index]))];
        return shared with { Variables = variables };
    }

    /// <summary>Reads each cell as a single site would be read.</summary>
    private Fin<Dictionary<int, RawRecord>> ReadOneByOne(int[] cells, Work work)
    {
        Dictionary<int, RawRecord> records = [];
        foreach (var cell in work.TrackProgress("Reading the grid", cells))
        {
            work.Cancellation.ThrowIfCancellationRequested();
            if (
                RefusalException.Catch(files[0].Input.Path, () => ReadAlone(cell)).Failed(out var record, out var error)
            )
                return error;
            records[cell] = record;
        }
        return records;
    }

    private RawRecord ReadAlone(int cell)
    {
        var builder = new RecordBuilder(options);
        foreach (var file in files)
            RefusalException.Rethrow(file.Input.Path, () => FileFormat.CatchDamage(file.Input, () => AddFile(file)));
        return builder.Build();

        Unit AddFile(GridFile file)
        {
            using var sheet = new NetCdfSheet(file.Input, options) { Cell = cell };
            builder.AddSheet(sheet, file.IsMember);
            return Unit.Default;
        }
    }

    /// <summary>
    /// The hash is of the point's own series, since hashing a whole grid in every shard would cost more than the
    /// analysis.
    /// </summary>
    private static string HashSeries(RawRecord record)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var variable in record.Variables)
        {
            hash.AppendData(MemoryMarshal.AsBytes(variable.Data.AsSpan()));
            hash.AppendData(Encoding.UTF8.GetBytes($"{variable.Unit} {variable.Quantity} {record.Almanac.Name}"));
        }
        hash.AppendData(MemoryMarshal.AsBytes(record.Times.AsSpan()));
        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }
}
