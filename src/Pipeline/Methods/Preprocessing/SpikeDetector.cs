namespace Metocean.Pipeline;

/// <summary>Finds the values of a variable that jump away from both of their neighbours.</summary>
internal sealed class SpikeDetector
{
    /// <summary>A value is judged only if it has a neighbour within this many steps on each side.</summary>
    private const int NeighbourSteps = 3;

    // Without a given jump, a spike differs from its neighbours by this many standard deviations and by this factor.
    private const double AutomaticDeviations = 3;
    private const double AutomaticFactor = 2;

    private readonly long[] times;
    private readonly double[] values;
    private readonly double reachSeconds;
    private readonly double leastJump;
    private readonly bool isAutomatic;

    /// <summary>A full circle for a direction, and else null.</summary>
    private readonly double? period;

    /// <summary>A detector of jumps above a size; null lets the variable's spread decide.</summary>
    public SpikeDetector(SeaRecord record, Variable variable, double? jump)
    {
        times = record.Times ?? [];
        values = variable.Data;
        reachSeconds = NeighbourSteps * Physics.SecondsPerHour * record.StepHours;
        period = variable.Quantity.IsDirection() ? variable.FullCircle() : null;
        leastJump = jump ?? AutomaticDeviations * MeasureSpread(variable);
        isAutomatic = jump is null;
    }

    /// <summary>The rows of all spikes.</summary>
    public int[] FindSpikes() => Kernels.IndicesWhere(values.Length, IsSpike);

    /// <summary>True for a row whose value lies far above both neighbours, or far below both.</summary>
    public bool IsSpike(int row)
    {
        var value = values[row];
        var before = FindNeighbour(row, direction: -1);
        var after = FindNeighbour(row, direction: 1);
        if (period is { } fullCircle)
        {
            // All three are written on the same side of north.
            after = Circle.Nearest(after, before, fullCircle);
            value = Circle.Nearest(value, (before + after) / 2, fullCircle);
        }

        // A missing neighbour makes both of these NaN, and every comparison with them false.
        var higher = Math.Max(before, after);
        var lower = Math.Min(before, after);
        var jumpsUp = value - higher > leastJump;
        var jumpsDown = lower - value > leastJump;
        if (!isAutomatic || period is not null)
            return jumpsUp || jumpsDown;
        return (jumpsUp && value > AutomaticFactor * higher) || (jumpsDown && value < lower / AutomaticFactor);
    }

    private double MeasureSpread(Variable variable) =>
        period is { } fullCircle
            ? Circle.StandardDeviation(values, fullCircle)
            : Kernels.StandardDeviation(variable.IsComplete ? values : Kernels.WithoutNaN(values));

    /// <summary>The nearest value on one side of a row; NaN if there is none within reach.</summary>
    private double FindNeighbour(int row, int direction)
    {
        for (var other = row + direction; other >= 0 && other < values.Length; other += direction)
        {
            var isWithinReach = Math.Abs(times[other] - times[row]) <= reachSeconds;
            if (!isWithinReach)
                break;
            if (!double.IsNaN(values[other]))
                return values[other];
        }
        return double.NaN;
    }
}
