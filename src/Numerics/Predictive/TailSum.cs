using System.Numerics;
using System.Runtime.CompilerServices;

namespace Metocean.Numerics;

/// <summary>A weighted average of generalized Pareto tails.</summary>
internal sealed class TailSum
{
    private readonly double[] weights;
    private readonly double[] inverseScales;
    private readonly double[] shapes;

    /// <summary>Takes each tail with its weight, and scales the weights to add to one.</summary>
    public TailSum(IReadOnlyDictionary<ParetoTail, double> terms)
    {
        var total = terms.Values.Sum();
        weights = VectorTails.Pad([.. terms.Values.Select(weight => weight / total)], padding: 0);
        inverseScales = VectorTails.Pad([.. terms.Keys.Select(tail => 1 / tail.Scale)], padding: 1);
        shapes = VectorTails.Pad([.. terms.Keys.Select(tail => VectorTails.AwayFromZero(tail.Shape))], padding: 1);
    }

    /// <summary>The probability of an excess above <paramref name="y"/>, which is not negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Survival(double y)
    {
        var sum = Vector<double>.Zero;
        for (var i = 0; i < weights.Length; i += Vector<double>.Count)
        {
            var hazard = VectorTails.Hazard(new Vector<double>(inverseScales, i) * y, new(shapes, i));
            sum += new Vector<double>(weights, i) * Vector.Exp(-hazard);
        }
        return Vector.Sum(sum);
    }

    /// <summary>The density of an excess.</summary>
    public double Density(double y)
    {
        var sum = 0.0;
        for (var i = 0; i < weights.Length; i++)
            sum += weights[i] * Math.Exp(new ParetoTail(1 / inverseScales[i], shapes[i]).LogDensity(y));
        return sum;
    }
}
