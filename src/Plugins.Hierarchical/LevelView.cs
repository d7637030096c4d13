namespace Metocean.Plugins.Hierarchical;

/// <summary>A fitted conditional level beside the record, as its tables and figures see it.</summary>
/// <param name="fitted">A level with one interval or more.</param>
/// <param name="record">The model's variables, in their order.</param>
internal sealed class LevelView(FittedLevel fitted, SeaRecord record)
{
    private const int CurvePoints = 120;

    /// <summary>Curves go half again as far as the last interval, to show how they extrapolate.</summary>
    private const double Extrapolation = 1.5;

    public Level Level => fitted.Level;

    public Link Link => fitted.Link;

    public IReadOnlyList<IntervalFit> Intervals => fitted.Intervals;

    /// <summary>The level's own variable.</summary>
    public Variable Own { get; } = record[fitted.Level.Variable];

    /// <summary>The variable that the family describes.</summary>
    public Variable Described => fitted.Observed.Described;

    /// <summary>The variables that the level is given.</summary>
    public Variable[] Given { get; } = Array.ConvertAll(fitted.Level.Parents, parent => record.Variables[parent]);

    /// <summary>The first given variable, which formulas call x.</summary>
    public Variable X => Given[0];

    /// <summary>The values of x at which to draw curves: over all observations, and beyond the intervals.</summary>
    public double[] SpaceCurvePoints()
    {
        var from = Math.Min(Intervals[0].At[0], X.Sample.Min);
        var to = Math.Max(X.Sample.Max, Extrapolation * Intervals[^1].At[0]);
        return Kernels.EvenlySpaced(from, to, CurvePoints);
    }

    /// <summary>What gives the steepness, if this level is a period given the wave height alone.</summary>
    public HeightAndPeriod? FindSeaState() =>
        Given.Length == 1 && HeightAndPeriod.FindIn([X, Own]) is { Height: 0 } state ? state : null;

    /// <summary>The model's median of the level's own variable, where x alone is given.</summary>
    public double MedianAt(double x) => Link.DistributionAt([x])?.FromNormal(0) ?? double.NaN;
}
