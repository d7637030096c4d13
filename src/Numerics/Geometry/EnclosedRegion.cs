namespace Metocean.Numerics;

/// <summary>
/// The part of the plane inside some closed curves, by the even-odd rule. Edges are filed by vertical strip, so that a
/// point meets only a few of them.
/// </summary>
internal sealed class EnclosedRegion
{
    private const int Strips = 512;

    /// <summary>A point within this share of the region's extent from a curve counts as lying on it.</summary>
    private const double RelativeSlack = 1e-7;

    private readonly List<Edge>?[] edgesByStrip = new List<Edge>?[Strips];

    /// <summary>In each strip, heights that are inside all across it. Most states of a record lie there.</summary>
    private readonly Band[] clearBands = new Band[Strips];

    private readonly double left;
    private readonly double width;
    private readonly double slackX;
    private readonly double slackY;

    /// <summary>The region that the rings enclose. A ring inside another is a hole.</summary>
    public EnclosedRegion(IReadOnlyList<IReadOnlyList<double[]>> rings)
    {
        double[][] points = [.. rings.SelectMany(ring => ring)];
        left = points.Min(point => point[0]);
        width = Polygons.ExtentAlong(points, 0);
        slackX = RelativeSlack * width;
        slackY = RelativeSlack * Polygons.ExtentAlong(points, 1);
        foreach (var ring in rings)
        {
            for (var i = 0; i < ring.Count; i++)
                FileEdge(ring[i], Polygons.PointBefore(ring, i));
        }
        for (var strip = 0; strip < Strips; strip++)
            clearBands[strip] = FindClearBand(strip);
    }

    /// <summary>True for a point inside, or so near that a corner of a tiny box around it is.</summary>
    public bool ContainsOrTouches(double x, double y) =>
        Contains(x, y)
        || Contains(x + slackX, y + slackY)
        || Contains(x + slackX, y - slackY)
        || Contains(x - slackX, y + slackY)
        || Contains(x - slackX, y - slackY);

    /// <summary>A point is inside if an odd number of edges pass above it.</summary>
    private bool Contains(double x, double y)
    {
        var strip = StripAt(x);
        if (y > clearBands[strip].Low && y < clearBands[strip].High)
            return true;

        var edges = edgesByStrip[strip];
        if (edges is null)
            return false;

        var isInside = false;
        foreach (var edge in edges)
        {
            if (edge.LeftX <= x && x < edge.RightX && y < edge.HeightAt(x))
                isInside = !isInside;
        }
        return isInside;
    }

    /// <summary>
    /// The lowest heights within a strip that are inside and that no edge reaches; empty if none are.
    /// </summary>
    private Band FindClearBand(int strip)
    {
        // The first and the last strip also take the points to the left and right of the region.
        if (strip is 0 or Strips - 1 || edgesByStrip[strip] is not { } edges)
            return default;

        edges.Sort((first, second) => first.Bottom.CompareTo(second.Bottom));
        var middle = left + (strip + 0.5) / Strips * width;
        var reached = edges[0].Top;
        foreach (var edge in edges)
        {
            if (edge.Bottom > reached && Contains(middle, (reached + edge.Bottom) / 2))
                return new(reached, edge.Bottom);
            reached = Math.Max(reached, edge.Top);
        }
        return default;
    }

    /// <summary>Adds the edge between two points to every strip that it passes through.</summary>
    private void FileEdge(double[] a, double[] b)
    {
        var edge = a[0] < b[0] ? new Edge(a[0], a[1], b[0], b[1]) : new Edge(b[0], b[1], a[0], a[1]);
        var lastStrip = StripAt(edge.RightX);
        for (var strip = StripAt(edge.LeftX); strip <= lastStrip; strip++)
        {
            edgesByStrip[strip] ??= [];
            edgesByStrip[strip]!.Add(edge);
        }
    }

    private int StripAt(double x)
    {
        var share = (x - left) / width;
        return Math.Clamp((int)(share * Strips), 0, Strips - 1);
    }

    private readonly record struct Band(double Low, double High);

    /// <summary>A straight piece of a curve, from its left end to its right.</summary>
    private sealed record Edge(double LeftX, double LeftY, double RightX, double RightY)
    {
        public double Bottom => Math.Min(LeftY, RightY);

        public double Top => Math.Max(LeftY, RightY);

        public double HeightAt(double x) => LeftY + (x - LeftX) / (RightX - LeftX) * (RightY - LeftY);
    }
}
