using Days = System.Collections.Generic.HashSet<long>;

namespace Metocean.Formats;

/// <summary>
/// Follows a table's latitudes and longitudes, to tell several stations from one buoy that swings about its mooring. A
/// buoy is at one place at a time, and its positions hang together.
/// </summary>
/// <param name="columns">The columns of the table.</param>
/// <param name="latitude">The index of its latitudes.</param>
/// <param name="longitude">The index of its longitudes.</param>
internal sealed class PositionWatch(IReadOnlyList<Column> columns, int latitude, int longitude)
{
    /// <summary>Positions are gathered in squares of this size, about a kilometre.</summary>
    private const double SquareDegrees = 0.01;

    /// <summary>Positions hang together if no gap between them is wider.</summary>
    private const double WidestGapKm = 2.5;

    /// <summary>A mooring that is laid again within this distance is still the same station.</summary>
    public const double FarthestMoveKm = 25;

    /// <summary>A place with a smaller share of the busiest one's rows is a bad fix, or a spell adrift.</summary>
    private const double SmallestShare = 0.05;

    private const int FewestRows = 3;
    private const int MostSquares = 2000;
    private const int MostTimes = 100_000;
    private const double KmPerDegree = 111.2;

    private readonly Dictionary<(int North, int East), Square> squares = [];
    private readonly Dictionary<long, Fix> firstAtTime = [];
    private readonly System.Collections.Generic.HashSet<long> sharedTimes = [];

    /// <summary>The rows at each of the first exact positions.</summary>
    private readonly Dictionary<Fix, int> rowsAtFix = [];

    /// <summary>Takes note of a row's position, unless that is missing.</summary>
    public void Note(Rows row, long? time)
    {
        var fix = new Fix(
            Numbers.ParseOrNaN(row.CellOrEmpty(latitude)),
            Numbers.ParseOrNaN(row.CellOrEmpty(longitude))
        );
        if (!fix.IsOnEarth)
            return;
        if (rowsAtFix.TryGetValue(fix, out var rows) || rowsAtFix.Count < MostSquares)
            rowsAtFix[fix] = rows + 1;
        if (time is not { } stamp)
        {
            SquareOf(fix)?.Add(fix, null);
            return;
        }

        SquareOf(fix)?.Add(fix, Stamp.DateBits(stamp));
        if (firstAtTime.TryGetValue(stamp, out var first) && first != fix)
            sharedTimes.Add(stamp);
        else if (firstAtTime.Count < MostTimes)
            firstAtTime[stamp] = fix;
    }

    /// <summary>Refuses a table whose positions are those of several stations.</summary>
    /// <param name="input">The file.</param>
    /// <param name="isOneByName">
    /// True if all rows name one station, which may then have been moved any distance.
    /// </param>
    public void RequireOne(Input input, bool isOneByName)
    {
        var places = FindPlaces();
        var isSeveral = places.Any(first =>
            places.Any(second => first != second && AreDifferentStations(first, second, isOneByName))
        );
        if (isSeveral)
            throw Refuse(input, [.. places.Select(place => place.First)], places.TrueForAll(place => place.IsFixed));

        // Points of a model may lie closer together than a buoy swings, but they report at the same times.
        var fixes = rowsAtFix.Where(each => each.Value >= FewestRows).Select(each => each.Key).ToArray();
        var areFixed = fixes.Length == rowsAtFix.Count;
        if (areFixed && fixes.Length > 1 && 2 * sharedTimes.Count > firstAtTime.Count)
            throw Refuse(input, fixes, areFixed: true);
    }

    /// <summary>The place that has the most rows; null if too few have a position.</summary>
    public GeoPoint? FindUsualPlace()
    {
        var busiest = FindPlaces().MaxBy(place => place.Rows);
        return busiest is null ? null : new GeoPoint(busiest.First.Latitude, busiest.First.Longitude);
    }

    private static bool AreDifferentStations(Square first, Square second, bool isOneByName)
    {
        // One day is shared whenever a buoy is moved.
        var sharedDays = first.Days.Count(second.Days.Contains);
        var runSideBySide = sharedDays > 1 && 2 * sharedDays > Math.Min(first.Days.Count, second.Days.Count);
        return runSideBySide || (!isOneByName && first.First.KmTo(second.First) > FarthestMoveKm);
    }

    private Square? SquareOf(Fix fix)
    {
        var key = ((int)Math.Round(fix.Latitude / SquareDegrees), (int)Math.Round(fix.Longitude / SquareDegrees));
        if (!squares.TryGetValue(key, out var square) && squares.Count < MostSquares)
            squares[key] = square = new(fix);
        return square;
    }

    /// <summary>Joins the squares that hang together (single linkage), and drops places with few rows.</summary>
    private List<Square> FindPlaces()
    {
        List<Square> places = [];
        List<Square> left = [.. squares.Values];
        while (left.Count > 0)
        {
            var place = new Square(left[0].First);
            Queue<Square> reached = new([place]);
            while (reached.TryDequeue(out var square))
            {
                bool IsNear(Square other) => square.First.KmTo(other.First) <= WidestGapKm;
                foreach (var near in left.FindAll(IsNear))
                {
                    place.Absorb(near);
                    reached.Enqueue(near);
                }
                left.RemoveAll(IsNear);
            }
            places.Add(place);
        }
        var mostRows = places.Select(place => place.Rows).DefaultIfEmpty().Max();
        return places.FindAll(place => place.Rows >= Math.Max(FewestRows, SmallestShare * mostRows));
    }

    private RefusalException Refuse(Input input, Fix[] stations, bool areFixed)
    {
        var names = stations.Select(fix => $"{Show.Exact(fix.Latitude)}, {Show.Exact(fix.Longitude)}");
        var north = (columns[latitude].Heading, Show.Exact(stations[0].Latitude));
        var east = (columns[longitude].Heading, Show.Exact(stations[0].Longitude));

        // An exact position would pick only a few rows of a buoy that swings.
        const string SplitFile =
            "Split the file, or add a column that names each row's station and choose one with where: under load.";
        return new(
            PoolingGuard.SeveralStations,
            $"this file holds several stations, at latitude and longitude {RowCondition.ListSome(names)}.",
            areFixed ? PoolingGuard.AdviseWhere(north, east) : SplitFile,
            input.PlaceAt()
        );
    }

    /// <summary>A position in degrees.</summary>
    private readonly record struct Fix(double Latitude, double Longitude)
    {
        /// <summary>False for NaN and missing codes, and for the 0, 0 of a receiver without a fix.</summary>
        public bool IsOnEarth => Math.Abs(Latitude) <= 90 && Math.Abs(Longitude) <= 360 && this != default;

        /// <summary>On a flat earth, which suffices to tell near from far.</summary>
        public double KmTo(Fix other)
        {
            var east = Math.IEEERemainder(Longitude - other.Longitude, 360) * double.CosPi(Latitude / 180);
            return KmPerDegree * double.Hypot(Latitude - other.Latitude, east);
        }
    }

    /// <summary>The rows within one square, or within several that hang together.</summary>
    private sealed class Square(Fix first)
    {
        public Fix First => first;

        public long Rows { get; private set; }

        public Days Days { get; } = [];

        /// <summary>True if all rows give exactly the same position.</summary>
        public bool IsFixed { get; private set; } = true;

        public void Add(Fix fix, long? day)
        {
            Rows++;
            IsFixed &= fix == first;
            if (day is { } date)
                Days.Add(date);
        }

        public void Absorb(Square other)
        {
            Rows += other.Rows;
            IsFixed &= other.IsFixed && other.First == first;
            Days.UnionWith(other.Days);
        }
    }
}
