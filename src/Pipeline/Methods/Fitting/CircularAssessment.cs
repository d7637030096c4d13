namespace Metocean.Pipeline;

/// <summary>The assessment of a distribution of directions, in degrees.</summary>
internal static class CircularAssessment
{
    /// <summary>
    /// Compares the quantiles, counted clockwise from opposite the observed mean so that north plays no part. A circle
    /// has no tail and no 1-year value.
    /// </summary>
    public static Assessment? CompareQuantiles(Distribution distribution, Observations observed)
    {
        var mean = Circle.Mean(observed.Sample.Values, Circle.Degrees);
        var start = double.IsNaN(mean) ? 0 : Wrap(mean + Circle.Degrees / 2);
        var turned = Sample.FromValues(Kernels.Map([.. observed.Sample.Values], direction => Wrap(direction - start)));
        var assessment = Assessment.CompareQuantiles(
            new Turned(distribution, start),
            observed with
            {
                Sample = turned,
            }
        );
        return assessment is null ? null : new(assessment.Mae, null, null, null);
    }

    private static double Wrap(double degrees) => Kernels.WrapToPeriod(degrees, Circle.Degrees);

    /// <summary>The distribution of the angle clockwise from a start.</summary>
    private sealed class Turned(Distribution fromNorth, double start) : Distribution
    {
        private readonly double beforeStart = fromNorth.Cdf(start);

        public override double LogDensity(double x) => fromNorth.LogDensity(Wrap(start + x));

        public override double Cdf(double x) =>
            fromNorth.Cdf(start + x) - beforeStart + fromNorth.Cdf(start + x - Circle.Degrees);

        public override double Survival(double x) => 1 - Cdf(x);

        public override double Quantile(double p)
        {
            var share = beforeStart + p;
            var direction = share < 1 ? fromNorth.Quantile(share) : Circle.Degrees + fromNorth.Quantile(share - 1);
            return direction - start;
        }

        public override double UpperQuantile(double q) => Quantile(1 - q);
    }
}
