namespace Metocean.Formats;

/// <summary>Finds the sea point of a grid that is nearest to a place.</summary>
/// <param name="places">The place of each cell.</param>
/// <param name="isSea">For each cell, whether it has values.</param>
/// <param name="input">The file.</param>
internal sealed class SeaPointFinder(GeoPoint[] places, bool[] isSea, Input input)
{
    private const double EarthRadiusKm = 6371;

    // A sea point is refused if it is further away than both of these.
    private const double FarKm = 100;
    private const double FarSpacings = 4;

    /// <summary>A sea point that is more grid spacings away than this is warned of.</summary>
    private const double DistantSpacings = 1.5;

    /// <summary>The cells that have coordinates.</summary>
    private readonly int[] located = Kernels.IndicesWhere(places.Length, cell => CdfSpace.IsLocated(places[cell]));

    /// <summary>The nearest cell with values. Adds a warning if the wanted point is on land or off the grid.</summary>
    public int FindNearest(WantedPoint? wanted, List<Notice> warnings)
    {
        var sea = Array.FindAll(located, cell => isSea[cell]);
        if (sea.Length == 0)
            throw NoSea();
        if (wanted is null)
            throw NoPointGiven();

        var nearest = located.MinBy(cell => DistanceKm(places[cell], wanted.Position));
        var chosen = sea.MinBy(cell => DistanceKm(places[cell], wanted.Position));
        var distance = DistanceKm(places[chosen], wanted.Position);
        var spacing = SpacingAt(nearest);
        var whereabouts = DescribePlace(places[chosen], distance);
        if (distance > Math.Max(FarKm, FarSpacings * spacing))
            throw TooFar(wanted, whereabouts);
        if (chosen != nearest || distance > DistantSpacings * spacing)
        {
            var message = $"the point is on land or off the grid, so the nearest sea point was read, {whereabouts}.";
            warnings.Add(new("distant-point", message));
        }
        return chosen;
    }

    /// <summary>The distance on a great circle, by the haversine formula.</summary>
    private static double DistanceKm(GeoPoint from, GeoPoint to)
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

    private RefusalException NoPointGiven() =>
        new(
            "no-point",
            $"this file holds {Show.Count(places.Length)} points, at {DescribeExtent()}.",
            "Choose one with point: {latitude: ..., longitude: ...} under load.",
            input.PlaceAt()
        );

    private RefusalException TooFar(WantedPoint wanted, string whereabouts)
    {
        var cause = $"the nearest sea point of {input.Name} is {whereabouts}.";
        var remedy = $"The file covers {DescribeExtent()}; check the point and its signs.";
        return new(wanted.Setting.Mistake("far-point", cause, remedy));
    }
}
