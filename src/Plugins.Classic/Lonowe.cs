using System.Composition;

namespace Metocean.Plugins.Classic;

/// <summary>Haver's (1985) hybrid: lognormal up to η, and Weibull above.</summary>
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
    /// <summary>The body and the tail each keep this many values, unless the sample is small.</summary>
    private const double ValuesKept = 10;

    private const double MostShareKept = 0.3;
    private const double LeastShareInBody = 0.01;

    /// <summary>The likelihood can have several maxima in η, so a search starts at each of these quantiles.</summary>
    private static readonly double[] StartingJoins = [0.2, 0.5, 0.8, 0.95, 0.99, 0.998];

    public override string Formula =>
        "F(x) = Φ((ln x − mu)/sigma) up to eta, and 1 − exp(−(x/a)^b) above, "
        + "where a and b keep F and f continuous";

    public override string Citation => "Haver (1985), Wave climate off northern Norway, Applied Ocean Research 7.";

    public override Distribution Create(ReadOnlySpan<double> parameters)
    {
        var body = new LognormalDistribution(mu: parameters[0], sigma: parameters[1]);
        return new JoinedDistribution(body, eta: parameters[2]);
    }

    /// <summary>The lognormal fit of all values, with the highest tenth as the tail.</summary>
    public override double[] Guess(Sample sample)
    {
        var (mu, sigma) = GaussianLikelihood.FitLognormal(sample);
        return [mu, sigma, sample.Quantile(0.9)];
    }

    /// <summary>Searches in μ, ln σ and ln η.</summary>
    public override SearchChart CreateSearchChart(Sample sample)
    {
        var body = GaussianLikelihood.FitLognormal(sample);
        double[] StartAt(double p) => [body.Mu, Math.Log(body.Sigma), Math.Log(sample.Quantile(p))];

        var mu = new Bounds(-700, 700);
        var logSigma = new Bounds(-50, 50);
        var logEta = LimitLogEta(sample);
        double[][] starts = [.. StartingJoins.Select(StartAt)];
        return new(ToParameters, [mu, logSigma, logEta], starts, point => ExplainLimit(point[2], logEta));
    }

    /// <summary>The likelihood is flat once η passes the highest value, so each part keeps a few values.</summary>
    private static Bounds LimitLogEta(Sample sample)
    {
        var shareKept = Math.Min(MostShareKept, ValuesKept / sample.Count);
        var lowest = sample.Quantile(Math.Max(shareKept, LeastShareInBody));
        var highest = sample.Quantile(1 - shareKept);
        return new(Math.Log(lowest), Math.Log(highest));
    }

    private static double[] ToParameters(double[] point) => [point[0], Math.Exp(point[1]), Math.Exp(point[2])];

    /// <summary>With η on a limit, one of the two parts describes nearly all values.</summary>
    private static Notice ExplainLimit(double logEta, Bounds limits)
    {
        var eta = Show.Number(Math.Exp(logEta));
        var part = logEta >= limits.Upper ? "lognormal, and the tail rests on very few of them" : "Weibull";
        return new(
            "on-bound",
            $"eta ended on its bound, {eta}: the values are nearly all {part}. Compare with that model."
        );
    }

    /// <summary>
    /// A continuous distribution function and density at η fix the Weibull part: with H = −ln(1 − F(η)), the survival
    /// above η is exp(−H·(x/η)^β), and β = η·f(η)/((1 − F(η))·H).
    /// </summary>
    private sealed class JoinedDistribution : Distribution
    {
        private readonly Distribution body;
        private readonly double eta;
        private readonly double hazardAtJoin;
        private readonly double beta;

        public JoinedDistribution(Distribution body, double eta)
        {
            this.body = body;
            this.eta = eta;
            var shareInBody = body.Cdf(eta);
            hazardAtJoin = shareInBody < 0.5 ? -Special.Log1p(-shareInBody) : -Math.Log(body.Survival(eta));
            beta = eta * Math.Exp(body.LogDensity(eta) + hazardAtJoin) / hazardAtJoin;
        }

        public override double LogDensity(double x)
        {
            if (x <= eta)
                return body.LogDensity(x);
            var hazard = TailHazard(x);
            return Math.Log(beta * hazard / x) - hazard;
        }

        public override double Cdf(double x) => x <= eta ? body.Cdf(x) : -Special.Expm1(-TailHazard(x));

        public override double Survival(double x) => x <= eta ? body.Survival(x) : Math.Exp(-TailHazard(x));

        public override double Quantile(double p)
        {
            var hazard = -Special.Log1p(-p);
            return hazard <= hazardAtJoin ? body.Quantile(p) : AtTailHazard(hazard);
        }

        public override double UpperQuantile(double q)
        {
            var hazard = -Math.Log(q);
            return hazard <= hazardAtJoin ? body.UpperQuantile(q) : AtTailHazard(hazard);
        }

        /// <summary>−ln of the survival above η.</summary>
        private double TailHazard(double x) => hazardAtJoin * Math.Pow(x / eta, beta);

        /// <summary>The inverse of <see cref="TailHazard"/>.</summary>
        private double AtTailHazard(double hazard) => eta * Math.Pow(hazard / hazardAtJoin, 1 / beta);
    }
}
