namespace Metocean.Formats;

/// <summary>
/// The stations of a file whose rows each belong to one: a ragged array (CF 9.3.3 and 9.3.4), or a table with a name or
/// a position in each row, as ERDDAP writes it.
/// </summary>
internal sealed class CdfStations
{
    /// <summary>Rows without a name are of one station within this distance, which exceeds a mooring's swing.</summary>
    private const double MooringKm = 10;

    /// <summary>The same in a file that holds two places at one time.</summary>
    private const double NeighbourKm = 1;

    /// <summary>
    /// A platform has moved if more than <see cref="StrayShare"/> of its fixes lie further from the middle.
    /// </summary>
    private const double MovedKm = 25;

    private const double StrayShare = 0.01;
    private const int MostFixes = 1000;
    private const int MostUnnamedStations = 10_000;
    private const int RowsInRun = 1 << 18;
    private const int Unknown = -1;

    private readonly CdfDataset dataset;
    private readonly CdfFrame frame;

    /// <summary>For each station, positions that are spread over its rows.</summary>
    private readonly List<GeoPoint>[] fixes;

    private CdfStations(CdfDataset dataset, CdfFrame frame, CdfLabels? names)
    {
        this.dataset = dataset;
        this.frame = frame;
        if (frame.Steps.Length > Limits.Rows)
        {
            var cause = $"the record has more than {Show.Count(Limits.Rows)} rows.";
            throw new RefusalException("too-large", cause, "Split it.", dataset.Input.PlaceAt());
        }
        Names = frame.Stations is { } stations ? dataset.File.LabelsAlong(stations) : names;
        OfRow = AssignRows();
        var count = frame.Stations?.Length ?? Math.Max(1, OfRow.DefaultIfEmpty().Max() + 1);
        fixes = SampleFixes(count);
        Places = Array.ConvertAll(fixes, ChoosePlace);
    }

    /// <summary>The station of each row, or -1.</summary>
    public int[] OfRow { get; }

    public GeoPoint[] Places { get; }

    /// <summary>What names the stations, if anything does.</summary>
    public CdfLabels? Names { get; }

    /// <summary>The stations of a frame; null if all its rows are at the same places.</summary>
    public static CdfStations? Find(CdfDataset dataset, CdfFrame frame)
    {
        if (frame.Axes.Length > 0 || frame.Steps.Name == "")
            return null;
        var names = dataset
            .File.Labels.Where(labels => labels.Dimension == frame.Steps.Name && labels.Name != frame.Steps.Name)
            .Where(labels => labels.NamesStations)
            .MaxBy(labels => labels.Role != "");
        var hasPositionInRows = frame.Latitude?.NamedShape.Contains(frame.Steps) ?? false;
        return frame.Stations is not null || names is not null || hasPositionInRows ? new(dataset, frame, names) : null;
    }

    /// <summary>The stations that have rows which the pipeline keeps.</summary>
    public int[] ListKept()
    {
        var keptRows = dataset.Choice.KeptAlong(frame.Steps);
        var keptStations = frame.Stations is { } stations ? dataset.Choice.KeptAlong(stations) : null;
        var hasRows = new bool[Places.Length];
        for (var row = 0; row < OfRow.Length; row++)
            if (OfRow[row] != Unknown && keptRows?[row] != false)
                hasRows[OfRow[row]] = true;
        return Kernels.IndicesWhere(Places.Length, station => hasRows[station] && keptStations?[station] != false);
    }

    /// <summary>What a user of one station's rows should know.</summary>
    public IEnumerable<Notice> ListWarnings(int station)
    {
        double[] distances = [.. fixes[station].Select(fix => SeaPointFinder.DistanceKm(fix, Places[station]))];
        var strays = distances.Count(distance => distance > MovedKm);
        if (strays > StrayShare * distances.Length)
        {
            var message =
                $"about {Show.Percent((double)strays / distances.Length)} of the positions lie more than {MovedKm} km "
                + $"from the platform's usual one, and up to {Show.Number(distances.Max(), 3)} km. "
                + "All rows were read as one site; a period step can keep one deployment.";
            yield return new("moving-platform", message);
        }
        // A ragged array may have room for rows that are not written yet.
        var unplaced = frame.Stations is null ? OfRow.Count(each => each == Unknown) : 0;
        if (unplaced > 0)
            yield return new("rows-without-station", $"left out {Show.Count(unplaced, "row")} of no known station.");
    }

    /// <summary>The first position, unless it lies far from the median one, as when a buoy is started ashore.</summary>
    private static GeoPoint ChoosePlace(List<GeoPoint> positions)
    {
        if (positions.Count == 0)
            return CdfSpace.Nowhere;
        var middle = positions.Count / 2;
        var latitude = positions.Select(position => position.Latitude).Order().ElementAt(middle);
        var longitude = positions.Select(position => position.Longitude).Order().ElementAt(middle);
        var median = new GeoPoint(latitude, longitude);
        return SeaPointFinder.DistanceKm(positions[0], median) > MovedKm ? median : positions[0];
    }

    private int[] AssignRows()
    {
        if (frame is { RaggedLink: { } link, Stations: { } stations })
            return link.NamedShape[0] == stations ? AssignByCounts(link) : AssignByIndices(link, stations.Length);
        return Names is null ? AssignWithoutNames() : AssignByNames(Names);
    }

    /// <summary>
    /// Times that are a dimension of their own, and never at two places at once, are those of one platform.
    /// </summary>
    private int[] AssignWithoutNames()
    {
        if (!frame.Time.IsOwnDimension)
            return AssignByPositions(HoldsTwoPlacesAtOnce(NeighbourKm) ? NeighbourKm : MooringKm);
        return HoldsTwoPlacesAtOnce(MooringKm) ? AssignByPositions(MooringKm) : new int[frame.Steps.Length];
    }

    private int[] AssignByCounts(CdfVariable link)
    {
        var stations = new int[frame.Steps.Length];
        Array.Fill(stations, Unknown);
        var first = 0;
        foreach (var (station, stated) in link.ReadAll().Index())
        {
            var count = double.IsNaN(stated) ? 0 : stated;
            if (count < 0 || first + count > stations.Length)
                throw new InvalidDataException($"the counts in {link.Name} do not fit its rows");
            Array.Fill(stations, station, first, (int)count);
            first += (int)count;
        }
        return stations;
    }

    private int[] AssignByIndices(CdfVariable link, int count)
    {
        return [.. ReadRows(link).Select(ToStation)];

        int ToStation(double index)
        {
            if (index < 0 || index >= count)
                throw new InvalidDataException($"{link.Name} names a station that it does not have; they count from 0");
            return double.IsNaN(index) ? Unknown : (int)index;
        }
    }

    private int[] AssignByNames(CdfLabels names)
    {
        var stations = new int[frame.Steps.Length];
        Array.Fill(stations, Unknown);
        Dictionary<string, int> known = [];
        foreach (var (row, name) in names.ReadAll().Take(stations.Length).Index())
        {
            if (name is "" or "NaN")
                continue;
            known.TryAdd(name, known.Count);
            stations[row] = known[name];
        }
        if (known.Count == 0)
            return AssignWithoutNames();
        if (known.Count == 1)
            Array.Clear(stations);
        return stations;
    }

    private int[] AssignByPositions(double radiusKm)
    {
        var stations = new int[frame.Steps.Length];
        List<GeoPoint> centres = [];
        var previous = CdfSpace.Nowhere;
        var station = Unknown;
        foreach (var (row, position) in ReadPositions().Index())
        {
            if (position != previous)
                station = CdfSpace.IsLocated(position) ? FindOrAddCentre(centres, position, radiusKm) : Unknown;
            stations[row] = station;
            previous = position;
        }
        if (centres.Count <= 1)
            Array.Clear(stations);
        return stations;
    }

    private int FindOrAddCentre(List<GeoPoint> centres, GeoPoint position, double radiusKm)
    {
        var known = centres.FindLastIndex(centre => SeaPointFinder.DistanceKm(centre, position) <= radiusKm);
        if (known >= 0)
            return known;
        if (centres.Count == MostUnnamedStations)
        {
            const string Cause = "this file's rows lie along tracks or at scattered places, which is not supported.";
            throw new RefusalException("no-point", Cause, "Export the rows of one site.", dataset.Input.PlaceAt());
        }
        centres.Add(position);
        return centres.Count - 1;
    }

    /// <summary>
    /// True if the time stands still, or runs against its course, between two rows at different places.
    /// </summary>
    private bool HoldsTwoPlacesAtOnce(double apartKm)
    {
        var previousTime = double.NaN;
        var previous = CdfSpace.Nowhere;
        var course = 0;
        foreach (var (time, position) in ReadRows(frame.Time).Zip(ReadPositions()))
        {
            var direction = double.IsNaN(time - previousTime) ? (int?)null : Math.Sign(time - previousTime);
            if (course == 0)
                course = direction ?? 0;
            var isOutOfCourse = direction == 0 || direction == -course;
            if (isOutOfCourse && SeaPointFinder.DistanceKm(previous, position) > apartKm)
                return true;
            previousTime = time;
            previous = position;
        }
        return false;
    }

    private List<GeoPoint>[] SampleFixes(int count)
    {
        List<GeoPoint>[] sampled = [.. Enumerable.Range(0, count).Select(_ => new List<GeoPoint>())];
        if (frame is not { Latitude: { } latitude, Longitude: { } longitude })
            return sampled;
        if (frame.Stations is { } stations && !latitude.NamedShape.Contains(frame.Steps))
        {
            var all = CdfRange.AllOf([stations]);
            var places = latitude.ReadRanges(all).Zip(longitude.ReadRanges(all), CdfSpace.ToPlace);
            return [.. places.Select(place => CdfSpace.IsLocated(place) ? new List<GeoPoint> { place } : [])];
        }

        var rowsBetween = Math.Max(1, OfRow.Length / count / MostFixes);
        var seen = new int[count];
        foreach (var (row, position) in ReadPositions().Index())
        {
            var station = OfRow[row];
            if (station == Unknown || !CdfSpace.IsLocated(position))
                continue;
            if (seen[station] % rowsBetween == 0)
                sampled[station].Add(position);
            seen[station]++;
        }
        return sampled;
    }

    private IEnumerable<GeoPoint> ReadPositions() =>
        frame is { Latitude: { } latitude, Longitude: { } longitude }
            ? ReadRows(latitude).Zip(ReadRows(longitude), CdfSpace.ToPlace)
            : [];

    private IEnumerable<double> ReadRows(CdfVariable variable) =>
        CdfRange.Divide(frame.Steps, RowsInRun).SelectMany(rows => variable.ReadRanges([rows]));
}
