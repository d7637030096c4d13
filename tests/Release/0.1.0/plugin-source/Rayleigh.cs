using System.Composition;
using LanguageExt;
using Metocean.Pipeline;

namespace Vendor;

/// <summary>F(x) = 1 − exp(−(x/scale)²).</summary>
[Export(typeof(Family))]
public sealed class Rayleigh() : Family(Key, "The Rayleigh distribution.", Scale)
{
    public const string Key = "vendor-rayleigh";

    private static Parameter Scale =>
        Parameter.Positive("scale", "The root mean square.", example: 2) with { Lower = 1e-6, Upper = 1e6 };

    public override string Citation => "A test fixture.";

    public override string DefaultEstimator => "mle";

    public override bool IsPositive => true;

    public override Distribution Create(ReadOnlySpan<double> parameters) => new Member(parameters[0]);

    public override double[] Guess(Sample sample) => [double.Hypot(sample.Mean, sample.StandardDeviation)];

    private sealed class Member(double scale) : Distribution
    {
        public override double LogDensity(double x) =>
            x <= 0 ? double.NegativeInfinity : Math.Log(2 * x / (scale * scale)) - Hazard(x);

        public override double Cdf(double x) => -Special.Expm1(-Hazard(x));

        public override double Survival(double x) => Math.Exp(-Hazard(x));

        public override double Quantile(double p) => scale * Math.Sqrt(-Special.Log1p(-p));

        public override double UpperQuantile(double q) => scale * Math.Sqrt(-Math.Log(q));

        private double Hazard(double x) => x <= 0 ? 0 : Math.Pow(x / scale, 2);
    }
}

/// <summary>The Rayleigh distribution that passes through one quantile of the sample.</summary>
[Export(typeof(Estimator))]
public sealed class OneQuantile() : Estimator("vendor-quantile", "Matches one quantile.", Rayleigh.Key)
{
    public override string Citation => "A test fixture.";

    public override bool AcceptsZeros => true;

    public override IReadOnlyList<OptionInfo> Options =>
        [new("probability", OptionType.Probability, "That of the quantile to match.") { Default = "0.9" }];

    public override Fin<Estimate> Fit(EstimateRequest request)
    {
        var option = request.Options["probability"];
        var observed = request.Sample.Quantile(option.Number);
        if (observed <= 0)
            return Problem.Analysis("vendor-calm", "the quantile is zero.", "Match a higher one.", option.Place);

        var forUnitScale = request.Family.Create([1]).Quantile(option.Number);
        var scale = request.Fixed[0] ?? observed / forUnitScale;
        var isInBody = option.Number < 0.9;
        return new Estimate([scale])
        {
            Warnings = isInBody ? [new Notice("vendor-body", "the matched quantile is not in the tail.")] : [],
        };
    }
}
