namespace Metocean.Formats;

/// <summary>Chooses the cell of a grid to read: the only one, or the sea point that is nearest to a place.</summary>
internal sealed class SeaPointFinder
{
    private const double EarthRadiusKm = 6371;

    // A sea point is refused if it is further away than both of these.
    private const double FarKm = 100;
    private const double FarSpacings = 4;

    /// <summary>A sea point that is more grid spacings away than this is warned of.</summary>
    private const double DistantSpacings = 1.5;

    /// <summary>
    /// The same in km for a lone point or a list of stations, whose spacing says nothing of their reach.
    /// </summary>
    private const double DistantStationKm = 50;

    private readonly CdfGrid grid;
    private readonly Input input;
    private readonly GeoPoint[] places;

    /// <summary>The cells that <c>where:</c> leaves.</summary>
    private readonly int[] kept;

    /// <summary>Those of them that have coordinates.</summary>
    private readonly int[] located;

    public SeaPointFinder(CdfGrid grid)
    {
        this.grid = grid;
        input = grid.Dataset.Input;
        places = grid.Places;
        kept = grid.ListKeptCells();
        located = Array.FindAll(kept, cell => CdfSpace.IsLocated(places[cell]));
    }

    /// <summary>The cell to read. Adds a warning if the wanted point is on land or off the grid.</summary>
    public int Choose(WantedPoint? wanted, List<Notice> warnings)
    {
        if (kept.Length == 0)
            throw NoSea();
        if (wanted is not null && located.Length == 0)
        {
            const string Message =
                "the file has no latitude and longitude, so point: could not be checked. "
                + "Make sure that its series is of that place, or remove the key.";
            warnings.Add(new("point-unchecked", Message));
        }
        if (wanted is null || located.Length == 0)
            return kept is [var only] ? only : throw NoPointGiven();

        double DistanceTo(int cell) => DistanceKm(places[cell], wanted.Position);
        var nearest = located.MinBy(DistanceTo);
        var spacing = SpacingAt(nearest);
        var reach = Math.Max(FarKm, FarSpacings * spacing);
        var chosen = kept.Length == 1 ? nearest : FindNearestSea(DistanceTo, reach);
        var distance = DistanceTo(chosen);
        var whereabouts = DescribePlace(places[chosen], distance);
        if (distance > reach)
            throw TooFar(wanted, whereabouts);

        var isList = kept.Length == 1 || grid.Frame.Axes.Length < 2;
        var isOffGrid = spacing > 0 && distance > DistantSpacings * spacing;
        if (chosen != nearest || isOffGrid || (isList && distance > DistantStationKm))
        {
            var message = $"the point is on land or off the grid, so the nearest sea point was read, {whereabouts}.";
            warnings.Add(new("distant-point", message));
        }
        return chosen;
    }

    /// <summary>The distance on a great circle, by the haversine formula.</summary>
    public static double DistanceKm(GeoPoint from, GeoPoint to)
    {
        var cosines = double.CosPi(from.Latitude / 180) * double.CosPi(to.Latitude / 180);
        var haversine = Haversine(from.Latitude - to.Latitude) + cosines * Haversine(from.Longitude - to.Longitude);
        var halfAngle = Math.Asin(Math.Min(1, Math.Sqrt(haversine)));
        return 2 * EarthRadiusKm * halfAngle;
    }

    /// <summary>hav θ = sin²(θ/2).</summary>
    private static double Haversine(double degrees) => Math.Pow(double.SinPi(degrees / 360), 2);

    private static string DescribePlace(GeoPoint place, double distance)
    {
        var latitude = Show.Number(place.Latitude, 6);
        var longitude = Show.Number(place.Longitude, 6);
        return $"at latitude {latitude} and longitude {longitude}, {Show.Number(distance, 2)} km away";
    }

    private static string DescribeRange(double[] values) =>
        $"{Show.Number(values.Min())} to {Show.Number(values.Max())}";

    /// <summary>
    /// Cells that are nearer than the nearest known sea are looked at in full, since they may be sea too.
    /// </summary>
    private int FindNearestSea(Func<int, double> distanceTo, double reach)
    {
        var mask = new CdfSeaMask(grid);
        var knownSea = located.Where(mask.IsSea).Select(distanceTo).DefaultIfEmpty(reach).Min();
        mask.Settle(Array.FindAll(located, cell => distanceTo(cell) < Math.Min(knownSea, reach)));
        var sea = Array.FindAll(located, mask.IsSea);
        return sea.Length > 0 ? sea.MinBy(distanceTo) : throw NoSea();
    }

    /// <summary>The distance from a cell to its nearest neighbour; 0 if it has none.</summary>
    private double SpacingAt(int cell)
    {
        var others = located.Where(other => other != cell);
        return others.Select(other => DistanceKm(places[other], places[cell])).DefaultIfEmpty().Min();
    }

    private string DescribeExtent()
    {
        var latitudes = Array.ConvertAll(located, cell => places[cell].Latitude);
        var longitudes = Array.ConvertAll(located, cell => places[cell].Longitude);
        return $"latitudes {DescribeRange(latitudes)} and longitudes {DescribeRange(longitudes)}";
    }

    private RefusalException NoSea() =>
        new(
            "no-values",
            "no point of the grid has values of all the variables.",
            "Check the variables and the area.",
            input.PlaceAt()
        );

    private RefusalException NoPointGiven()
    {
        var names = grid.Frame.Axes is [var list] ? grid.Dataset.File.LabelsAlong(list) : grid.Stations?.Names;
        var byName = names is null ? "Cut the file to one of them." : CdfDataset.AdviseChoice(names);
        var count = $"this file holds {Show.Count(kept.Length)} points";
        if (located.Length == 0)
            return new("no-point", $"{count} without latitude and longitude.", byName, input.PlaceAt());

        const string ByPlace = "Choose one with point: {latitude: ..., longitude: ...} under load.";
        var remedy = names is { NamesStations: true } ? $"{ByPlace} {byName}" : ByPlace;
        return new("no-point", $"{count}, at {DescribeExtent()}.", remedy, input.PlaceAt());
    }

    private RefusalException TooFar(WantedPoint wanted, string whereabouts)
    {
        var cause = $"the nearest sea point of {input.Name} is {whereabouts}.";
        var remedy = $"The file covers {DescribeExtent()}; check the point and its signs.";
        return new(wanted.Setting.Mistake("far-point", cause, remedy));
    }
}
