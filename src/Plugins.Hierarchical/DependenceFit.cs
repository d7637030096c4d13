namespace Metocean.Plugins.Hierarchical;

/// <summary>A level's slots with the coefficients of one more dependence, and the doubts about those.</summary>
internal sealed record FittedCurve(double[] Slots, Notice[] Warnings);

/// <summary>
/// The second step of fitting a conditional level: one dependence, by weighted least squares, to the estimates of its
/// parameter in the intervals.
/// </summary>
internal sealed class DependenceFit
{
    /// <summary>Keeps a divisor from being zero.</summary>
    private const double Tiny = 1e-300;

    private readonly Level level;
    private readonly Dependence dependence;
    private readonly IntervalFit[] intervals;
    private readonly double[] knownSlots;

    /// <summary>The coefficients to find.</summary>
    private readonly Coefficient[] free;

    /// <summary>The parameter's estimate in each interval.</summary>
    private readonly double[] estimates;

    private readonly double[] weights;

    /// <summary>The root of the sum of squares that a curve at zero would have.</summary>
    private readonly double norm;

    /// <summary>
    /// For each interval, the slots with the parameters of the earlier dependences, which this one's formula may use.
    /// Each evaluation of the residuals overwrites the free coefficients.
    /// </summary>
    private readonly double[][] trialSlots;

    /// <summary>Sets up the fit of the level's dependence at <paramref name="index"/>.</summary>
    /// <param name="level">The level.</param>
    /// <param name="index">The position among its dependences.</param>
    /// <param name="intervals">The estimates of the first step.</param>
    /// <param name="knownSlots">What is fixed or was fitted before, with NaN for the rest.</param>
    public DependenceFit(Level level, int index, IntervalFit[] intervals, double[] knownSlots)
    {
        this.level = level;
        this.intervals = intervals;
        this.knownSlots = knownSlots;
        dependence = level.Dependences[index];
        free = Array.FindAll(dependence.Coefficients, each => double.IsNaN(knownSlots[each.Slot]));
        trialSlots = Array.ConvertAll(intervals, _ => (double[])[.. knownSlots]);
        foreach (var (i, interval) in intervals.Index())
            Link.EvaluateDependences(level.Dependences.AsSpan(0, index), interval.At, trialSlots[i]);

        var parameter = level.ParameterIndex(dependence);
        estimates = Array.ConvertAll(intervals, interval => interval.Estimates[parameter]);
        weights = Kernels.Generate(intervals.Length, WeighInterval);
        var squares = estimates.Zip(weights, (estimate, weight) => estimate * estimate * weight * weight);
        norm = Math.Sqrt(squares.Sum()) + Tiny;
    }

    /// <summary>Fits the free coefficients, starting from those of an earlier fit if there is one.</summary>
    public Fin<FittedCurve> FindCoefficients(Link? earlier)
    {
        if (free.Length == 0)
            return new FittedCurve(knownSlots, []);

        var lower = Array.ConvertAll(free, each => each.Lower);
        var upper = Array.ConvertAll(free, each => each.Upper);
        var start = earlier is null ? null : Array.ConvertAll(free, each => earlier.Slots[each.Slot]);
        var optimum = new CurveFit(ComputeResiduals, new(lower, upper)).Minimize(ListPlausibleSizes(), start);
        if (!double.IsFinite(optimum.Value))
        {
            var equation = level.ShowEquation(dependence);
            var cause = $"no coefficients make {equation} defined in every interval of {level.Variable}.";
            return Problem.Analysis("no-curve", cause, "Check the formula and its bounds.");
        }

        double[] slots = [.. knownSlots];
        StoreCoefficients(optimum.Point, slots);
        return new FittedCurve(slots, [.. FindDoubts(optimum)]);
    }

    /// <summary>The factor on an interval's residual, before that is squared.</summary>
    private double WeighInterval(int i) =>
        dependence.Weights switch
        {
            Weighting.Relative => 1 / Math.Abs(estimates[i]),
            Weighting.Count => Math.Sqrt(intervals[i].Fit.Sample.Count),
            _ => 1,
        };

    private void StoreCoefficients(double[] coefficients, double[] slots)
    {
        for (var k = 0; k < free.Length; k++)
            slots[free[k].Slot] = coefficients[k];
    }

    /// <summary>By how much the curve misses the estimate of each interval, weighted and normalised.</summary>
    private double[] ComputeResiduals(double[] coefficients)
    {
        var residuals = new double[estimates.Length];
        for (var i = 0; i < residuals.Length; i++)
        {
            StoreCoefficients(coefficients, trialSlots[i]);
            var miss = dependence.Value(trialSlots[i]) - estimates[i];
            residuals[i] = miss * weights[i] / norm;
        }
        return residuals;
    }

    /// <summary>Sizes that a coefficient may have, from those of the given variable, x, and the parameter, y.</summary>
    private double[] ListPlausibleSizes()
    {
        var x = intervals.Average(interval => Math.Abs(interval.At[0])) + Tiny;
        var y = estimates.Average(Math.Abs);
        return [1, 1, x, 1 / x, y, y / 4, y / x, y / (x * x)];
    }

    private IEnumerable<Notice> FindDoubts(Optimum optimum)
    {
        if (!optimum.Converged)
            yield return Estimate.NotConverged.About($"the dependence of {level.SlotNames[dependence.Slot]}");

        foreach (var (coefficient, value) in free.Zip(optimum.Point))
        {
            var hasRoom = coefficient.Lower < coefficient.Upper;
            var isOnBound = value == coefficient.Lower || value == coefficient.Upper;
            if (hasRoom && isOnBound)
                yield return WarnOfBound(coefficient, value);
        }
    }

    private Notice WarnOfBound(Coefficient coefficient, double value) =>
        new(
            "coefficient-on-bound",
            $"{level.SlotNames[coefficient.Slot]} ended on its bound, {Show.Number(value)}, "
                + $"in {level.ShowEquation(dependence)}. That is harmless if the curve follows the interval estimates."
        );
}
