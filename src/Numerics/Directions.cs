namespace Metocean.Numerics;

internal static class Directions
{
    /// <summary>Unit vectors spread evenly: by angle on a circle, on a Fibonacci spiral on a sphere, and at random beyond.</summary>
    public static double[][] EvenlySpread(int dimension, int count)
    {
        var draws = dimension > 3 ? new RandomDraws(dimension) : null;
        var directions = new double[count][];
        for (var i = 0; i < count; i++)
        {
            var height = 1 - (2 * i + 1.0) / count;
            var (sin, cos) = double.SinCosPi(dimension == 2 ? 2.0 * i / count : i * (3 - Math.Sqrt(5)));
            directions[i] =
                draws is not null ? Unit(Kernels.Generate(dimension, _ => draws.Normal()))
                : dimension == 2 ? [cos, sin]
                : [height, cos * Math.Sqrt(1 - height * height), sin * Math.Sqrt(1 - height * height)];
        }
        return directions;
    }

    /// <summary>Even directions that include both senses of every axis, where each variable has its own extremes.</summary>
    public static double[][] WithAxes(int dimension, int count) =>
        dimension == 2 ? EvenlySpread(2, (count + 3) / 4 * 4) : [.. Axes(dimension), .. EvenlySpread(dimension, count)];

    /// <summary>Each axis, first up and then down.</summary>
    public static double[][] Axes(int dimension) =>
        [
            .. Enumerable
                .Range(0, 2 * dimension)
                .Select(k => Kernels.Generate(dimension, i => i == k / 2 ? 1 - 2 * (k % 2) : 0)),
        ];

    /// <summary>
    /// Normals that are even once a cloud of states has been made round, and then the axes, so that a contour never passes a
    /// variable's own return value. There are none if the cloud is flat.
    /// </summary>
    public static double[][] WhitenedNormals(double[][] columns, int count)
    {
        var size = columns.Length;
        var factor = Cholesky.OfCovariance(columns);
        double[] Whitened(double[] direction)
        {
            for (var i = size - 1; i >= 0; i--)
            {
                for (var j = i + 1; j < size; j++)
                    direction[i] -= factor[j * size + i] * direction[j];
                direction[i] /= factor[i * size + i];
            }
            return direction;
        }
        return factor.Length == 0 ? [] : [.. EvenlySpread(size, count).Select(Whitened), .. Axes(size)];
    }

    /// <summary>Points as one array for each variable.</summary>
    public static double[][] ToColumns(IReadOnlyList<double[]> points) =>
        [.. points[0].Select((_, i) => Kernels.Generate(points.Count, k => points[k][i]))];

    public static double[] Unit(double[] vector) => Scaled(vector, 1 / Math.Sqrt(Kernels.Dot(vector, vector)));

    public static double[] Scaled(double[] vector, double factor) => Kernels.Map(vector, x => x * factor);
}
