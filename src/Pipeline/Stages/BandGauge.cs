namespace Metocean.Pipeline;

/// <summary>The numbers of a contour that a bootstrap follows.</summary>
/// <param name="Highest">Each variable's highest value.</param>
/// <param name="Reaches">How far it lies along each line of a <see cref="BandGauge"/>.</param>
/// <param name="Extents">How far it extends in each direction of a <see cref="BandBounds"/>.</param>
internal sealed record ContourSize(double[] Highest, double[] Reaches, double[] Extents);

/// <summary>
/// Measures contours along lines from the middle of the record to points of the estimated contour. A distance along
/// a line is called a reach: 0 at the middle, and 1 on the estimated contour. A band is the spread of the reaches,
/// held to the intervals of the contour's extents and of its highest values.
/// </summary>
internal sealed class BandGauge
{
    private const int LineCount = 240;

    /// <summary>The higher this power, the nearer to its top a curve is stretched.</summary>
    private const int StretchPower = 8;

    private readonly IReadOnlyList<Variable> variables;

    /// <summary>The median of each variable.</summary>
    private readonly double[] centre;

    /// <summary>The end of each line, relative to the centre.</summary>
    private readonly double[][] lines;

    private readonly Contour estimate;

    /// <summary>Null for more than two variables.</summary>
    private readonly BandBounds? bounds;

    public BandGauge(Contour estimate, IReadOnlyList<Variable> variables)
    {
        this.estimate = estimate;
        this.variables = variables;
        centre = [.. variables.Select(variable => variable.Sample.Quantile(0.5))];
        lines = HasLines ? [.. Polygons.PointsEvenlyAlong(estimate.Parts[0], LineCount).Select(RelativeToCentre)] : [];
        bounds = HasLines ? new BandBounds(estimate, centre) : null;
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
        return new(highest, reaches, bounds?.MeasureExtents(contour) ?? []);
    }

    /// <summary>The inner curve of a band, whose highest values are the lower ends of their intervals.</summary>
    public double[][] InnerCurve(Spread[] reaches, Spread[] highest)
    {
        var lower = Array.ConvertAll(reaches, spread => spread.Lower);
        var tops = Array.ConvertAll(highest, spread => spread.Lower);
        return CurveWithTops(lower, tops);
    }

    /// <summary>The outer curve of a band, whose highest values are the upper ends of their intervals.</summary>
    public double[][] OuterCurve(Spread[] reaches, Spread[] extents, Spread[] highest)
    {
        double BoundedReach(double[] line, Spread reach) =>
            Math.Min(reach.Upper, bounds?.LongestReach(line, extents) ?? reach.Upper);

        double[] upper = [.. lines.Zip(reaches, BoundedReach)];
        var tops = Array.ConvertAll(highest, spread => spread.Upper);
        return CurveWithTops(upper, tops);
    }

    /// <summary>
    /// The curve with these reaches, stretched or cut so that each variable ends at its top. The lines that have no
    /// finite reach are left out.
    /// </summary>
    private double[][] CurveWithTops(double[] reaches, double[] tops)
    {
        var points = lines.Zip(reaches, (line, reach) => PointOnLine(line, CutAtTops(line, reach, tops)));
        double[][] curve = [.. points.Where(point => double.IsFinite(point[0] + point[1]))];
        for (var variable = 0; variable < tops.Length; variable++)
            StretchToTop(curve, variable, tops[variable]);
        return curve;
    }

    /// <summary>A reach, shortened so that no variable passes its top.</summary>
    private double CutAtTops(double[] line, double reach, double[] tops)
    {
        for (var i = 0; i < tops.Length; i++)
        {
            if (line[i] > 0)
                reach = Math.Min(reach, (tops[i] - centre[i]) / line[i]);
        }
        return reach;
    }

    /// <summary>
    /// A curve may fall short of a top, since each resample has its highest value on another line. This moves the
    /// points that come nearest to it, in that variable alone.
    /// </summary>
    private void StretchToTop(double[][] curve, int variable, double top)
    {
        var highestRise = curve.Select(point => point[variable] - centre[variable]).DefaultIfEmpty().Max();
        var isTopOfAnotherPart = estimate.Parts[0].Max(point => point[variable]) < estimate.HighestValue(variable);
        if (highestRise <= 0 || isTopOfAnotherPart)
            return;

        var shortfall = top - centre[variable] - highestRise;
        foreach (var point in curve)
        {
            var shareOfRise = Math.Max(0, point[variable] - centre[variable]) / highestRise;
            point[variable] += shortfall * Math.Pow(shareOfRise, StretchPower);
        }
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
