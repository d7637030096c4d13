using MathNet.Numerics.LinearAlgebra;

namespace Metocean.Plugins.Spar;

/// <summary>The Delaunay triangulation in any number of dimensions, by the method of Bowyer and Watson.</summary>
internal static class Delaunay
{
    /// <summary>How far the first simplex reaches from the points, whose coordinates span about 360.</summary>
    private const double EnclosingReach = 1e5;

    /// <summary>The simplices, each as the numbers of the points at its corners.</summary>
    public static int[][] Triangulate(double[][] points)
    {
        var dimension = points[0].Length;
        double[][] vertices = [.. points, .. EnclosingCorners(points)];
        int[] enclosing = [.. Enumerable.Range(points.Length, dimension + 1)];

        Simplex[] simplices = [Circumscribe(enclosing, vertices)];
        for (var point = 0; point < points.Length; point++)
            simplices = InsertPoint(point, simplices, vertices);

        var ofPointsAlone = simplices.Where(simplex => simplex.Corners.Max() < points.Length);
        return [.. ofPointsAlone.Select(simplex => simplex.Corners)];
    }

    /// <summary>The corners of one great simplex that holds all points.</summary>
    private static IEnumerable<double[]> EnclosingCorners(double[][] points)
    {
        var dimension = points[0].Length;
        var centre = Kernels.Generate(dimension, k => points.Average(point => point[k]));
        double Offset(int corner, int k) => k == corner ? 2 * EnclosingReach * dimension : -EnclosingReach;
        return from corner in Enumerable.Range(0, dimension + 1)
            select Kernels.Generate(dimension, k => centre[k] + Offset(corner, k));
    }

    /// <summary>Removes the simplices whose spheres hold a point, and joins the point to the hole's faces.</summary>
    private static Simplex[] InsertPoint(int point, Simplex[] simplices, double[][] vertices)
    {
        var byIsBroken = simplices.ToLookup(simplex => IsInsideSphere(vertices[point], simplex, vertices));
        // A face that two broken simplices share lies within the hole.
        var filling =
            from broken in byIsBroken[true]
            from face in FacesOf(broken)
            group face by string.Join(' ', face) into copies
            where copies.Count() == 1
            select Circumscribe([point, .. copies.First()], vertices);
        return [.. byIsBroken[false], .. filling];
    }

    /// <summary>The corners of each face, in rising order.</summary>
    private static IEnumerable<int[]> FacesOf(Simplex simplex) =>
        from opposite in simplex.Corners
        select simplex.Corners.Where(corner => corner != opposite).Order().ToArray();

    /// <summary>
    /// Finds the centre c of the sphere through the corners: e·c = |e|²/2 for each edge e from the first.
    /// </summary>
    private static Simplex Circumscribe(int[] corners, double[][] vertices)
    {
        var first = vertices[corners[0]];
        var edges = Matrix<double>.Build.Dense(first.Length, first.Length, (i, k) =>
            vertices[corners[i + 1]][k] - first[k]
        );
        var halfSquares = edges.RowNorms(2).PointwisePower(2) / 2;
        return new(corners, [.. edges.Solve(halfSquares)]);
    }

    /// <summary>Tests |p − c|² &lt; |c|² as p·(p − 2c) &lt; 0, with p and c measured from the first corner.</summary>
    private static bool IsInsideSphere(double[] point, Simplex simplex, double[][] vertices)
    {
        var first = vertices[simplex.Corners[0]];
        var power = 0.0;
        for (var k = 0; k < point.Length; k++)
        {
            var offset = point[k] - first[k];
            power += offset * (offset - 2 * simplex.Centre[k]);
        }
        return power < 0;
    }

    /// <summary>A simplex with the centre of the sphere through its corners, measured from the first.</summary>
    private sealed record Simplex(int[] Corners, double[] Centre);
}
