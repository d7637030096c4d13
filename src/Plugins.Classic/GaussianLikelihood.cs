using System.Composition;

namespace Metocean.Plugins.Classic;

/// <summary>Maximum likelihood in closed form: the mean and the root mean square deviation, of the values or their logarithms.</summary>
[Export(typeof(Estimator))]
internal sealed class GaussianLikelihood() : Estimator("mle", MaximumLikelihood.Description, Lognormal.Key, Normal.Key)
{
    public override Fin<Estimate> Fit(EstimateRequest request)
    {
        var solved = Solve(request.Sample.Distinct, request.Family.Name == Lognormal.Key, request.Fixed[0]);
        return new Estimate([solved[0], request.Fixed[1] ?? solved[1]]);
    }

    public static double[] Solve(WeightedValues data, bool ofLogs, double? givenMean)
    {
        var values = ofLogs ? Kernels.Map(data.Values, Math.Log) : data.Values;
        double mean = givenMean ?? Kernels.Dot(values, data.Counts) / data.Total,
            squares = 0;
        for (var i = 0; i < values.Length; i++)
            squares += data.Counts[i] * (values[i] - mean) * (values[i] - mean);
        return [mean, Math.Sqrt(squares / data.Total)];
    }
}
