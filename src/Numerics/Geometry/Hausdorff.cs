namespace Metocean.Numerics;

/// <summary>The Hausdorff distance between two contours, each given as parts that are lists of points.</summary>
internal static class Hausdorff
{
    /// <summary>
    /// The farthest that a point of either contour lies from the other, with each variable as a share of its extent in
    /// the first. It does not depend on where the points of a curve happen to fall. It is infinite if the contours have
    /// different numbers of variables.
    /// </summary>
    public static double RelativeDistance(double[][][] first, double[][][] second)
    {
        var firstPoints = AllPoints(first);
        var dimension = firstPoints.Length == 0 ? 0 : firstPoints[0].Length;
        var areComparable = firstPoints.Concat(AllPoints(second)).All(point => point.Length == dimension);
        if (dimension == 0 || !areComparable)
            return double.PositiveInfinity;

        var extents = Kernels.Generate(dimension, variable => Polygons.ExtentAlong(firstPoints, variable));
        var firstScaled = DivideByExtents(first, extents);
        var secondScaled = DivideByExtents(second, extents);
        var fromFirst = FarthestSquaredDistance(firstScaled, secondScaled);
        var fromSecond = FarthestSquaredDistance(secondScaled, firstScaled);
        return Math.Sqrt(Math.Max(fromFirst, fromSecond));
    }

    private static double[][] AllPoints(double[][][] contour) => [.. contour.SelectMany(part => part)];

    private static double[][][] DivideByExtents(double[][][] contour, double[] extents)
    {
        double[] Divide(double[] point) => Kernels.Generate(extents.Length, i => point[i] / extents[i]);

        return Array.ConvertAll(contour, part => Array.ConvertAll(part, Divide));
    }

    /// <summary>The square of the farthest that a point of one contour lies from the other.</summary>
    private static double FarthestSquaredDistance(double[][][] from, double[][][] to)
    {
        var farthest = 0.0;
        foreach (var point in AllPoints(from))
            farthest = Math.Max(farthest, SquaredDistanceToContour(point, to, nearEnough: farthest));
        return farthest;
    }

    /// <summary>It stops once the contour is found near enough, since the point then cannot be the farthest.</summary>
    private static double SquaredDistanceToContour(double[] point, double[][][] contour, double nearEnough)
    {
        // Beyond two variables the points are a cloud, with no segments between them.
        var hasSegments = point.Length == 2;
        var nearest = double.PositiveInfinity;
        foreach (var part in contour)
        {
            for (var i = 0; i < part.Length && nearest > nearEnough; i++)
            {
                var end = hasSegments ? part[(i + 1) % part.Length] : part[i];
                nearest = Math.Min(nearest, SquaredDistanceToSegment(point, part[i], end));
            }
        }
        return nearest;
    }

    private static double SquaredDistanceToSegment(double[] point, double[] start, double[] end)
    {
        var projection = 0.0;
        var squaredLength = 0.0;
        for (var i = 0; i < point.Length; i++)
        {
            var along = end[i] - start[i];
            projection += (point[i] - start[i]) * along;
            squaredLength += along * along;
        }

        // The nearest point of the segment lies at this share of its length.
        var share = squaredLength > 0 ? Math.Clamp(projection / squaredLength, 0, 1) : 0;
        var squaredDistance = 0.0;
        for (var i = 0; i < point.Length; i++)
        {
            var gap = point[i] - start[i] - share * (end[i] - start[i]);
            squaredDistance += gap * gap;
        }
        return squaredDistance;
    }
}
