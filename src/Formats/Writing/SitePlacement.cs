using System.Text;

namespace Metocean.Formats;

/// <summary>
/// Where the sites of a grid stand in a NetCDF file: in a map of latitude by longitude, or in a list.
/// </summary>
/// <param name="Dimensions">The dimensions of a value at every site.</param>
/// <param name="Coordinates">The variables that locate the sites.</param>
/// <param name="Auxiliaries">What a variable's attribute <c>coordinates</c> lists; empty for a map.</param>
/// <param name="Cells">The flat index of each site along the dimensions.</param>
internal sealed record SitePlacement(
    CdfDimension[] Dimensions,
    ClassicOutput[] Coordinates,
    string Auxiliaries,
    int[] Cells
)
{
    private const string Latitude = "latitude";
    private const string Longitude = "longitude";
    private const string SiteName = "site_name";

    /// <summary>A map if each site has a cell of its own along the axes, and else a list.</summary>
    public static SitePlacement ForSites(IReadOnlyList<SiteOutcome> sites, GridAxes axes)
    {
        GeoPoint[] points = [.. sites.Select(site => site.Point ?? CdfSpace.Nowhere)];
        return axes.FindCells(points) is { } cells ? AsMap(axes, cells) : AsList(sites, points);
    }

    /// <summary>The sites' values in their places, with a fill value for land.</summary>
    public T[] Spread<T>(IReadOnlyList<T> bySite, T fill)
    {
        var values = new T[Shapes.CountElements(CdfDimension.ShapeOf(Dimensions))];
        Array.Fill(values, fill);
        for (var site = 0; site < Cells.Length; site++)
            values[Cells[site]] = bySite[site];
        return values;
    }

    private static SitePlacement AsMap(GridAxes axes, int[] cells)
    {
        var rows = new CdfDimension(Latitude, axes.Latitudes.Length);
        var columns = new CdfDimension(Longitude, axes.Longitudes.Length);
        ClassicOutput[] coordinates =
        [
            DescribeDegrees(Latitude, "degrees_north", rows, axes.Latitudes),
            DescribeDegrees(Longitude, "degrees_east", columns, axes.Longitudes),
        ];
        return new([rows, columns], coordinates, Auxiliaries: "", cells);
    }

    private static SitePlacement AsList(IReadOnlyList<SiteOutcome> sites, GeoPoint[] points)
    {
        var list = new CdfDimension("site", sites.Count);
        ClassicOutput[] coordinates =
        [
            DescribeDegrees(Latitude, "degrees_north", list, Array.ConvertAll(points, point => point.Latitude)),
            DescribeDegrees(Longitude, "degrees_east", list, Array.ConvertAll(points, point => point.Longitude)),
            DescribeNames(sites, list),
        ];
        return new([list], coordinates, $"{Latitude} {Longitude} {SiteName}", [.. Enumerable.Range(0, sites.Count)]);
    }

    private static ClassicOutput DescribeDegrees(string name, string units, CdfDimension dimension, double[] degrees)
    {
        var attributes = new ClassicAttributes().With("standard_name", name).With("units", units);
        return new(name, [dimension], ClassicKind.Double, attributes, [ClassicValues.FromDoubles(degrees)]);
    }

    private static ClassicOutput DescribeNames(IReadOnlyList<SiteOutcome> sites, CdfDimension list)
    {
        byte[][] names = [.. sites.Select(site => Encoding.UTF8.GetBytes(site.Name))];
        var letters = new CdfDimension("name_length", names.Max(name => name.Length));
        var padded = new byte[names.Length * letters.Length];
        foreach (var (index, name) in names.Index())
            name.CopyTo(padded, index * letters.Length);
        var attributes = new ClassicAttributes().With("long_name", "name of the site").With("_Encoding", "utf-8");
        return new(SiteName, [list, letters], ClassicKind.Char, attributes, [new(ClassicKind.Char, padded)]);
    }
}
