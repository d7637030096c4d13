namespace Metocean.Pipeline;

/// <summary>The numbers of a contour that a bootstrap follows.</summary>
/// <param name="Highest">Each variable's highest value.</param>
/// <param name="Reaches">How far it lies along each line of a <see cref="BandGauge"/>.</param>
internal sealed record ContourSize(double[] Highest, double[] Reaches);

/// <summary>
/// Measures contours along lines from the middle of the record to points of the estimated contour. A distance along
/// a line is called a reach: 0 at the middle, and 1 on the estimated contour. A band is the spread of the reaches.
/// </summary>
internal sealed class BandGauge
{
    private const int LineCount = 240;

    private readonly IReadOnlyList<Variable> variables;

    /// <summary>The median of each variable.</summary>
    private readonly double[] centre;

    /// <summary>The end of each line, relative to the centre.</summary>
    private readonly double[][] lines;

    public BandGauge(Contour estimate, IReadOnlyList<Variable> variables)
    {
        this.variables = variables;
        centre = [.. variables.Select(variable => variable.Sample.Quantile(0.5))];
        lines = HasLines ? [.. Polygons.PointsEvenlyAlong(estimate.Parts[0], LineCount).Select(RelativeToCentre)] : [];
    }

    /// <summary>False for more than two variables, of which only the highest values are followed.</summary>
    public bool HasLines => variables.Count <= 2;

    /// <summary>The size of a contour. The reaches are those of its first part.</summary>
    public ContourSize Measure(Contour contour)
    {
        var highest = Kernels.Generate(variables.Count, i => contour.Points.Max(point => point[i]));
        double[] xs = [.. contour.Parts[0].Select(point => point[0] - centre[0])];
        double[] ys = [.. contour.Parts[0].Select(point => point[1] - centre[1])];
        var reaches = Array.ConvertAll(lines, line => ReachOfCrossing(xs, ys, line[0], line[1]));
        return new(highest, reaches);
    }

    /// <summary>The curve with a given reach along each line, without the lines that have no finite one.</summary>
    public double[][] CurveAt(IEnumerable<double> reaches)
    {
        var points = lines.Zip(reaches, PointOnLine);
        return [.. points.Where(point => double.IsFinite(point[0] + point[1]))];
    }

    private double[] RelativeToCentre(double[] point) => [point[0] - centre[0], point[1] - centre[1]];

    private double[] PointOnLine(double[] line, double reach)
    {
        var point = new double[2];
        for (var i = 0; i < point.Length; i++)
        {
            // The band must not take a positive variable below zero.
            var isPositive = centre[i] + line[i] >= 0 && variables[i].Sample.Min >= 0;
            var floor = isPositive ? 0 : double.MinValue;
            point[i] = Math.Max(centre[i] + Math.Max(0, reach) * line[i], floor);
        }
        return point;
    }

    /// <summary>
    /// How far along the line from the origin to (x, y) a closed curve crosses it, where 1 is the line's own end.
    /// Of several crossings, it is the one nearest to that; NaN if there is none.
    /// </summary>
    private static double ReachOfCrossing(double[] xs, double[] ys, double x, double y)
    {
        // The sign of the cross product says on which side of the line a corner lies.
        var best = double.NaN;
        var previous = xs.Length - 1;
        var previousSide = xs[previous] * y - ys[previous] * x;
        for (var i = 0; i < xs.Length; i++)
        {
            var side = xs[i] * y - ys[i] * x;
            if ((side > 0) != (previousSide > 0))
            {
                var share = previousSide / (previousSide - side);
                var crossingX = double.Lerp(xs[previous], xs[i], share);
                var crossingY = double.Lerp(ys[previous], ys[i], share);
                var reach = (crossingX * x + crossingY * y) / (x * x + y * y);
                var isBestNearer = Math.Abs(best - 1) < Math.Abs(reach - 1);
                if (reach > 0 && !isBestNearer)
                    best = reach;
            }
            previous = i;
            previousSide = side;
        }
        return best;
    }
}
