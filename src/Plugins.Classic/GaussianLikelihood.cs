using System.Composition;

namespace Metocean.Plugins.Classic;

/// <summary>
/// Maximum likelihood in closed form: the mean and the root mean square deviation, of the values or their logarithms.
/// </summary>
[Export(typeof(Estimator))]
internal sealed class GaussianLikelihood()
    : Estimator(MaximumLikelihood.SharedName, MaximumLikelihood.SharedSummary, Lognormal.Key, Normal.Key)
{
    public override Fin<Estimate> Fit(EstimateRequest request)
    {
        var sample = request.Sample;
        var fixedMu = request.Fixed[0];
        var fixedSigma = request.Fixed[1];
        var isLognormal = request.Family.Name == Lognormal.Key;
        var (mu, sigma) = isLognormal
            ? FitLognormal(sample, fixedMu)
            : FitNormal(sample.DistinctValues, sample, fixedMu);
        return new Estimate([mu, fixedSigma ?? sigma]);
    }

    /// <summary>The most likely μ and σ of the logarithms of a positive sample.</summary>
    public static GaussianParameters FitLognormal(Sample sample, double? fixedMu = null)
    {
        var values = sample.DistinctValues;
        var logs = new double[values.Length];
        for (var i = 0; i < logs.Length; i++)
            logs[i] = Math.Log(values[i]);
        return FitNormal(logs, sample, fixedMu);
    }

    /// <summary>The most likely μ and σ of values that occur as often as the sample's distinct ones.</summary>
    private static GaussianParameters FitNormal(ReadOnlySpan<double> values, Sample sample, double? fixedMu)
    {
        var counts = sample.DistinctCounts;
        var mu = fixedMu ?? Kernels.Dot(values, counts) / sample.Count;
        var squares = 0.0;
        for (var i = 0; i < values.Length; i++)
        {
            var deviation = values[i] - mu;
            squares += counts[i] * deviation * deviation;
        }
        return new(mu, Math.Sqrt(squares / sample.Count));
    }
}

/// <summary>The mean and the standard deviation of a normal distribution.</summary>
internal readonly record struct GaussianParameters(double Mu, double Sigma);
