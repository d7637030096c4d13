using System.Composition;

namespace Metocean.Plugins.Classic;

/// <summary>
/// Haver's (1985) hybrid: lognormal up to η and Weibull above. A continuous distribution function and density at η fix the
/// Weibull part: with H = −ln(1 − F(η)), the survival above η is exp(−H·(x/η)^β), and β = η·f(η)/((1 − F(η))·H).
/// </summary>
[Export(typeof(Family))]
internal sealed class Lonowe()
    : Family(
        "lonowe",
        "A lognormal body joined smoothly to a Weibull tail.",
        Parameter.Real("mu", "The mean of the logarithm in the body.", 0.4),
        Parameter.Positive("sigma", "Its standard deviation.", 0.6),
        Parameter.Positive("eta", "The value at which the tail starts.", 2.5)
    )
{
    private static readonly double[] Joins = [0.2, 0.5, 0.8, 0.95, 0.99, 0.998];

    public override string Citation => "Haver (1985), Wave climate off northern Norway, Applied Ocean Research 7.";

    public override Distribution Create(ReadOnlySpan<double> parameters) =>
        new Member(new LognormalDistribution(parameters[0], parameters[1]), parameters[2]);

    public override double[] Guess(Sample sample) =>
        [.. GaussianLikelihood.Solve(sample.Distinct, ofLogs: true, null), sample.Quantile(0.9)];

    /// <summary>The likelihood can have several maxima in η, and is flat once η passes the highest value; each part keeps a few values.</summary>
    public override SearchChart CreateSearchChart(Sample sample)
    {
        var (guess, share) = (Guess(sample), Math.Min(0.3, 10.0 / sample.Count));
        var box = new SearchBox(
            [-700, -50, Math.Log(sample.Quantile(Math.Max(share, 0.01)))],
            [700, 50, Math.Log(sample.Quantile(1 - share))]
        );
        return new(
            point => [point[0], Math.Exp(point[1]), Math.Exp(point[2])],
            [.. box.Lower.Zip(box.Upper, (lower, upper) => new Bounds(lower, upper))],
            [.. Joins.Select(p => new[] { guess[0], Math.Log(guess[1]), Math.Log(sample.Quantile(p)) })],
            point =>
                new(
                    "on-bound",
                    $"eta ended on its bound, {Show.Number(Math.Exp(point[2]))}: the values are nearly all {(point[2] >= box.Upper[2] ? "lognormal, and the tail rests on very few of them" : "Weibull")}. Compare with that model."
                )
        );
    }

    private sealed class Member : Distribution
    {
        private readonly Distribution body;
        private readonly double eta,
            hazard,
            beta;

        public Member(Distribution body, double eta)
        {
            (this.body, this.eta) = (body, eta);
            hazard = body.Cdf(eta) is var p && p < 0.5 ? -Special.Log1p(-p) : -Math.Log(body.Survival(eta));
            beta = eta * Math.Exp(body.LogDensity(eta) + hazard) / hazard;
        }

        public override double LogDensity(double x) =>
            x <= eta ? body.LogDensity(x) : Math.Log(beta * Hazard(x) / x) - Hazard(x);

        public override double Cdf(double x) => x <= eta ? body.Cdf(x) : -Special.Expm1(-Hazard(x));

        public override double Survival(double x) => x <= eta ? body.Survival(x) : Math.Exp(-Hazard(x));

        public override double Quantile(double p) =>
            -Special.Log1p(-p) is var h && h <= hazard ? body.Quantile(p) : AtHazard(h);

        public override double UpperQuantile(double q) =>
            -Math.Log(q) is var h && h <= hazard ? body.UpperQuantile(q) : AtHazard(h);

        private double Hazard(double x) => hazard * Math.Pow(x / eta, beta);

        private double AtHazard(double h) => eta * Math.Pow(h / hazard, 1 / beta);
    }
}
