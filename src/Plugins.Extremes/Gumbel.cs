using System.Composition;
using MathNet.Numerics;

namespace Metocean.Plugins.Extremes;

/// <summary>F(x) = exp(−exp(−(x − μ)/σ)): the generalized extreme value distribution with shape 0.</summary>
[Export(typeof(Family))]
internal sealed class Gumbel() : Family(Key, "The Gumbel distribution, for annual maxima.", Location, Scale)
{
    public const string Key = "gumbel";

    public static Parameter Location { get; } = Parameter.Real("location", "The mode of the Gumbel case.", 8);

    public static Parameter Scale { get; } = Parameter.Positive("scale", "The scale.", 1.2);

    public override string Citation => Gev.Book;

    public override bool IsPositive => false;

    public override Distribution Create(ReadOnlySpan<double> parameters) =>
        new GevDistribution(parameters[0], parameters[1], 0);

    public override double[] Guess(Sample sample) => GumbelMoments.Solve(sample, null, null);
}

[Export(typeof(Estimator))]
internal sealed class GumbelMoments()
    : Estimator("moments", "Matches the mean and the standard deviation, the latter with n − 1.", Gumbel.Key)
{
    public override bool AcceptsHistogram => true;

    public override Fin<Estimate> Fit(EstimateRequest request) =>
        new Estimate(Solve(request.Sample, request.Fixed[0], request.Fixed[1]));

    public static double[] Solve(Sample sample, double? location, double? scale)
    {
        scale ??= sample.StandardDeviation * Math.Sqrt(6) / Math.PI;
        return [location ?? sample.Mean - Constants.EulerMascheroni * scale.Value, scale.Value];
    }
}
