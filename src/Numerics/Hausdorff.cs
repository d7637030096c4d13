namespace Metocean.Numerics;

internal static class Hausdorff
{
    /// <summary>
    /// The farthest that a point of either contour lies from the other, with each variable as a share of its extent in the
    /// first. It does not depend on where the points of a curve happen to fall.
    /// </summary>
    public static double Relative(double[][][] first, double[][][] second)
    {
        var dimension = first.SelectMany(part => part).FirstOrDefault()?.Length ?? 0;
        if (dimension == 0 || first.Concat(second).SelectMany(part => part).Any(point => point.Length != dimension))
            return double.PositiveInfinity;
        var extents = Kernels.Generate(dimension, i =>
            first.SelectMany(part => part).Max(point => point[i])
            - first.SelectMany(part => part).Min(point => point[i])
        );
        double[][][] Scaled(double[][][] parts) =>
            [
                .. parts.Select(part =>
                    part.Select(point => Kernels.Generate(dimension, i => point[i] / extents[i])).ToArray()
                ),
            ];
        (first, second) = (Scaled(first), Scaled(second));
        return Math.Sqrt(Math.Max(Farthest(first, second), Farthest(second, first)));
    }

    private static double Farthest(double[][][] from, double[][][] to)
    {
        var farthest = 0.0;
        foreach (var point in from.SelectMany(part => part))
        {
            var nearest = double.PositiveInfinity;
            foreach (var ring in to)
            {
                // Beyond two variables the points are a cloud, with no segments between them.
                for (var i = 0; i < ring.Length && nearest > farthest; i++)
                    nearest = Math.Min(
                        nearest,
                        Squared(point, ring[i], ring[point.Length == 2 ? (i + 1) % ring.Length : i])
                    );
            }
            farthest = Math.Max(farthest, nearest);
        }
        return farthest;
    }

    private static double Squared(double[] point, double[] a, double[] b)
    {
        double along = 0,
            length = 0,
            sum = 0;
        for (var i = 0; i < point.Length; i++)
            (along, length) = (along + (point[i] - a[i]) * (b[i] - a[i]), length + (b[i] - a[i]) * (b[i] - a[i]));
        var t = length > 0 ? Math.Clamp(along / length, 0, 1) : 0;
        for (var i = 0; i < point.Length; i++)
            sum += (point[i] - a[i] - t * (b[i] - a[i])) * (point[i] - a[i] - t * (b[i] - a[i]));
        return sum;
    }
}
