namespace Metocean.Numerics;

/// <summary>
/// Traces the closed curves on which a function of two variables is zero. Marching squares finds the parts and holes;
/// each point is then solved for exactly, and chords are split until they follow the curve.
/// </summary>
internal sealed class LevelCurves
{
    /// <summary>How often a chord may be split, and its parts again.</summary>
    private const int MostSplits = 7;

    /// <summary>A point of the curve is solved for this many times more finely than the chords follow it.</summary>
    private const double RootSharpness = 1000;

    /// <summary>The curve is sought beside a chord up to this many times the chord's length away.</summary>
    private const double FarthestReach = 4;

    private const double ReachGrowth = 4;

    private static readonly Resolution Draft = new(EvenLines: 24, Tolerance: 5e-4);
    private static readonly Resolution Final = new(EvenLines: 96, Tolerance: 2e-5);

    private readonly DepthGrid grid;
    private readonly double tolerance;

    private LevelCurves(DepthGrid grid, double tolerance)
    {
        this.grid = grid;
        this.tolerance = tolerance;
    }

    /// <summary>The curves around the region where <paramref name="depth"/> is positive, largest first.</summary>
    /// <param name="depth">The function; NaN counts as outside.</param>
    /// <param name="edge">Points on or near the curves. The grid is finer where they crowd.</param>
    /// <param name="bounds">Points whose bounding box holds the curves.</param>
    /// <param name="isDraft">True for a coarser curve.</param>
    public static IReadOnlyList<IReadOnlyList<double[]>> Trace(
        Func<double[], double> depth,
        IReadOnlyList<double[]> edge,
        IReadOnlyList<double[]> bounds,
        bool isDraft
    )
    {
        if (edge.Count == 0)
            return [];

        var resolution = isDraft ? Draft : Final;
        var grid = new DepthGrid(depth, edge, bounds, resolution.EvenLines);
        var rings = new LevelCurves(grid, resolution.Tolerance).TraceRings();
        var polygons = rings.Select(Polygons.ToCanonicalOrder).Where(ring => ring.Length > 2);
        return [.. polygons.OrderByDescending(ring => Math.Abs(Polygons.SignedArea(ring)))];
    }

    /// <summary>Every curve has a crossing that faces up the first axis, and is walked from the first such.</summary>
    private List<List<double[]>> TraceRings()
    {
        List<List<double[]>> rings = [];
        var isWalked = new bool[grid.Xs.Length, grid.Ys.Length];
        for (var i = 0; i < grid.Xs.Length; i++)
        {
            for (var j = 0; j < grid.Ys.Length; j++)
            {
                if (isWalked[i, j] || !grid.IsInside(i, j) || grid.IsInside(i + 1, j))
                    continue;
                var corners = WalkAround(new Crossing(i, j, OutI: 1, OutJ: 0), isWalked);
                rings.Add(RefineRing(corners));
            }
        }
        return rings;
    }

    /// <summary>The points at which one curve crosses the lines of the grid, with the inside on the left.</summary>
    private List<double[]> WalkAround(Crossing start, bool[,] isWalked)
    {
        List<double[]> corners = [];
        var crossing = start;
        do
        {
            if (crossing.OutI == 1)
                isWalked[crossing.I, crossing.J] = true;
            corners.Add(LocateCrossing(crossing));
            crossing = NextCrossing(crossing);
        } while (crossing != start);
        return corners;
    }

    /// <summary>One step of marching squares: the curve turns right, goes straight on or turns left.</summary>
    private Crossing NextCrossing(Crossing crossing)
    {
        var (i, j, outI, outJ) = crossing;

        // The cell in front has two more nodes: one ahead of the inside node, and one diagonally across from it.
        var aheadI = i - outJ;
        var aheadJ = j + outI;
        var acrossI = aheadI + outI;
        var acrossJ = aheadJ + outJ;
        var isAheadInside = grid.IsInside(aheadI, aheadJ);

        // If only the diagonal pair is inside, the middle of the cell decides whether the two are joined.
        if (grid.IsInside(acrossI, acrossJ) && (isAheadInside || grid.IsInsideMidway(i, j, acrossI, acrossJ)))
            return new Crossing(acrossI, acrossJ, outJ, -outI);
        if (isAheadInside)
            return new Crossing(aheadI, aheadJ, outI, outJ);
        return new Crossing(i, j, -outJ, outI);
    }

    /// <summary>The point of the curve between the two nodes; at the border of the grid, the inside node.</summary>
    private double[] LocateCrossing(Crossing crossing)
    {
        var inner = grid.NodeAt(crossing.I, crossing.J);
        var outerI = crossing.I + crossing.OutI;
        var outerJ = crossing.J + crossing.OutJ;
        if (!grid.HasNode(outerI, outerJ))
            return [inner.X, inner.Y];

        var outer = grid.NodeAt(outerI, outerJ);
        return SolveAlong(inner, outer.X - inner.X, outer.Y - inner.Y, outer.Depth);
    }

    /// <summary>The point of the curve on the line from a start by (dx, dy), whose end is on the other side.</summary>
    private double[] SolveAlong(Sounding start, double dx, double dy, double depthAtEnd)
    {
        double DepthAtShare(double share) => grid.DepthAt(start.X + share * dx, start.Y + share * dy);

        var root = Roots.FindBetween(DepthAtShare, 0, start.Depth, 1, depthAtEnd, tolerance / RootSharpness);
        return [start.X + root * dx, start.Y + root * dy];
    }

    private List<double[]> RefineRing(List<double[]> corners)
    {
        List<double[]> ring = [];
        for (var k = 0; k < corners.Count; k++)
            RefineChord(corners[k], Polygons.PointAfter(corners, k), MostSplits, ring);
        return ring;
    }

    /// <summary>Adds to the ring the chord's start and the points that it needs in between.</summary>
    private void RefineChord(double[] from, double[] to, int splitsLeft, List<double[]> ring)
    {
        var between = splitsLeft > 0 ? FindCurveBesideChord(from, to) : null;
        if (between is null)
        {
            ring.Add(from);
            return;
        }
        RefineChord(from, between, splitsLeft - 1, ring);
        RefineChord(between, to, splitsLeft - 1, ring);
    }

    /// <summary>
    /// The point of the curve opposite the middle of a chord; null if the chord is within the tolerance of it, or none
    /// is near. Lengths are shares of the grid's width and height.
    /// </summary>
    private double[]? FindCurveBesideChord(double[] from, double[] to)
    {
        var dx = (to[0] - from[0]) / grid.Width;
        var dy = (to[1] - from[1]) / grid.Height;
        var length = double.Hypot(dx, dy);
        if (!(length > 2 * tolerance))
            return null;

        var x = (from[0] + to[0]) / 2;
        var y = (from[1] + to[1]) / 2;
        var middle = new Sounding(x, y, grid.DepthAt(x, y));

        // Look across the chord: to the right from inside, to the left from outside.
        var side = middle.Depth > 0 ? 1.0 : -1.0;
        var acrossX = side * dy / length * grid.Width;
        var acrossY = -side * dx / length * grid.Height;
        for (var reach = tolerance; reach < FarthestReach * length; reach *= ReachGrowth)
        {
            var depthThere = grid.DepthAt(x + reach * acrossX, y + reach * acrossY);
            if (Roots.AreOnSameSide(depthThere, middle.Depth))
                continue;

            var isCloseEnough = reach == tolerance;
            return isCloseEnough ? null : SolveAlong(middle, reach * acrossX, reach * acrossY, depthThere);
        }
        return null;
    }

    /// <summary>How finely curves are traced.</summary>
    /// <param name="EvenLines">The number of evenly spaced lines of the grid along each axis.</param>
    /// <param name="Tolerance">How far a chord may lie from the curve, as a share of the grid's size.</param>
    private sealed record Resolution(int EvenLines, double Tolerance);

    /// <summary>Where a curve passes between the inside node (I, J) and the outside one (I + OutI, J + OutJ).</summary>
    private readonly record struct Crossing(int I, int J, int OutI, int OutJ);
}
