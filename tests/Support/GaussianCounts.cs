using MathNet.Numerics.Statistics;

namespace Metocean.Tests;

/// <summary>Synthetic Gaussian records whose hours cluster, and Gaussian models to hold against them.</summary>
internal static class GaussianCounts
{
    public const double Correlation = 0.7;

    /// <summary>An hourly record of standard normal variables, each correlated with the one before.</summary>
    public static SeaRecord DrawRecord(int variables, int years, double memoryHours, int seed)
    {
        var rows = (int)(years * Physics.HoursPerYear);
        var columns = Simulation.DrawStates(TrueModel(variables), rows, Math.Exp(-1 / memoryHours), seed).ThrowIfFail();
        Variable[] named = [.. columns.Select((values, i) => new Variable($"x{i}", "", Quantity.Other, values))];
        return new(named, null, Almanac.Gregorian, 1);
    }

    public static FittedModel Given(int variables, double correlation) => new Fit(TrueModel(variables, correlation));

    /// <summary>The share of some records on which the right model is warned of.</summary>
    public static double ShareWarned(int variables, int years, double memoryHours, int records, bool isFitted)
    {
        bool IsWarned(int seed)
        {
            var record = DrawRecord(variables, years, memoryHours, seed);
            var model = new Fit(isFitted ? FitByMoments(record) : TrueModel(variables));
            return JointCounting.CompareModel(model, record, []).Counts.Any(count => count.Differs);
        }

        return (double)Enumerable.Range(0, records).Count(IsWarned) / records;
    }

    private static Chain TrueModel(int variables, double correlation = Correlation) =>
        new(new double[variables], Kernels.Generate(variables, _ => 1), Kernels.Generate(variables, _ => correlation));

    private static Chain FitByMoments(SeaRecord record)
    {
        var columns = record.Columns;
        double CorrelationAt(int i) =>
            i == 0 ? 0 : MathNet.Numerics.Statistics.Correlation.Pearson(columns[i - 1], columns[i]);
        var means = Array.ConvertAll(columns, column => column.Mean());
        var deviations = Array.ConvertAll(columns, column => column.StandardDeviation());
        return new(means, deviations, Kernels.Generate(columns.Length, CorrelationAt));
    }

    private sealed class Chain(double[] means, double[] deviations, double[] correlations) : JointDistribution
    {
        public override int Dimension => means.Length;

        public override double LogDensity(ReadOnlySpan<double> x) => throw new NotSupportedException();

        public override void FromNormal(ReadOnlySpan<double> u, Span<double> x)
        {
            var score = u[0];
            for (var i = 0; i < Dimension; i++)
            {
                if (i > 0)
                    score = correlations[i] * score + Math.Sqrt(1 - correlations[i] * correlations[i]) * u[i];
                x[i] = means[i] + deviations[i] * score;
            }
        }
    }

    private sealed class Fit(JointDistribution joint) : FittedModel
    {
        public override IReadOnlyList<KeyValuePair<string, double>> Parameters => [];

        public override int SampleSize => 0;

        public override JointDistribution Joint => joint;
    }
}
