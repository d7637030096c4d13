namespace Metocean.Numerics;

/// <summary>Sets of directions, and the arithmetic of vectors that goes with them.</summary>
internal static class Directions
{
    /// <summary>
    /// Unit vectors spread evenly: by angle on a circle, on a Fibonacci spiral on a sphere, and at random beyond.
    /// </summary>
    public static double[][] EvenlySpread(int dimension, int count)
    {
        if (dimension > 3)
            return DrawAtRandom(dimension, count);

        var directions = new double[count][];
        for (var i = 0; i < count; i++)
            directions[i] = dimension == 2 ? PointOnCircle(i, count) : PointOnSpiral(i, count);
        return directions;
    }

    /// <summary>Even directions that include both senses of every axis, where each variable has its extremes.</summary>
    public static double[][] EvenlySpreadWithAxes(int dimension, int count)
    {
        if (dimension != 2)
            return [.. Axes(dimension), .. EvenlySpread(dimension, count)];

        var multipleOfFour = (count + 3) / 4 * 4;
        return EvenlySpread(2, multipleOfFour);
    }

    /// <summary>Each axis, first up and then down.</summary>
    public static double[][] Axes(int dimension)
    {
        var axes = new double[2 * dimension][];
        for (var axis = 0; axis < dimension; axis++)
        {
            axes[2 * axis] = AlongAxis(dimension, axis, 1);
            axes[2 * axis + 1] = AlongAxis(dimension, axis, -1);
        }
        return axes;
    }

    /// <summary>The vector that has the given component along one axis, and none along the others.</summary>
    public static double[] AlongAxis(int dimension, int axis, double component)
    {
        var vector = new double[dimension];
        vector[axis] = component;
        return vector;
    }

    /// <summary>
    /// Normals that are even once a cloud of states has been made round, and then the axes, so that a contour never
    /// passes a variable's own return value. There are none if the cloud is flat.
    /// </summary>
    public static double[][] WhitenedNormals(double[][] columns, int count)
    {
        var factor = Cholesky.FactorCovariance(columns);
        if (factor is null)
            return [];

        var normals = EvenlySpread(columns.Length, count);
        foreach (var normal in normals)
            UnwhitenNormal(normal, factor);
        return [.. normals, .. Axes(columns.Length)];
    }

    /// <summary>Points as one array for each variable.</summary>
    public static double[][] ToColumns(IReadOnlyList<double[]> points)
    {
        double[] Column(int variable) => Kernels.Generate(points.Count, row => points[row][variable]);

        var dimension = points[0].Length;
        return [.. Enumerable.Range(0, dimension).Select(Column)];
    }

    /// <summary>The vector of length 1 in the same direction.</summary>
    public static double[] ToUnitLength(double[] vector)
    {
        var length = Math.Sqrt(Kernels.Dot(vector, vector));
        return ScaleVector(vector, 1 / length);
    }

    /// <summary>A new vector: this one times a factor.</summary>
    public static double[] ScaleVector(double[] vector, double factor) => Kernels.Map(vector, x => x * factor);

    private static double[] PointOnCircle(int index, int count)
    {
        var (sin, cos) = double.SinCosPi(2.0 * index / count);
        return [cos, sin];
    }

    /// <summary>Equal steps along the first axis, each with a turn about it by the golden angle π·(3 − √5).</summary>
    private static double[] PointOnSpiral(int index, int count)
    {
        var height = 1 - (2 * index + 1.0) / count;
        var radius = Math.Sqrt(1 - height * height);
        var (sin, cos) = double.SinCosPi(index * (3 - Math.Sqrt(5)));
        return [height, cos * radius, sin * radius];
    }

    /// <summary>A standard normal vector has every direction alike. The draws depend on the dimension alone.</summary>
    private static double[][] DrawAtRandom(int dimension, int count)
    {
        var draws = new RandomDraws(seed: dimension);
        var directions = new double[count][];
        for (var i = 0; i < count; i++)
            directions[i] = ToUnitLength(Kernels.Generate(dimension, _ => draws.Normal()));
        return directions;
    }

    /// <summary>
    /// With the covariance L·Lᵀ, the cloud is round in L⁻¹·z, and a normal u there is L⁻ᵀ·u for the states z. This
    /// computes that in place, by back substitution.
    /// </summary>
    private static void UnwhitenNormal(double[] normal, double[] factor)
    {
        var size = normal.Length;
        for (var i = size - 1; i >= 0; i--)
        {
            for (var j = i + 1; j < size; j++)
                normal[i] -= factor[j * size + i] * normal[j];
            normal[i] /= factor[i * size + i];
        }
    }
}
