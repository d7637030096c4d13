namespace Metocean.Plugins.Spar;

/// <summary>The way between a variable and its score on the common scale, through its fitted margin.</summary>
/// <param name="Margin">The variable's distribution.</param>
/// <param name="IsNormal">True for standard normal scores, and false for Laplace ones.</param>
/// <param name="CalmShare">The share of the values that are the zero of a variable that is never negative.</param>
internal sealed record ScoreMargin(LaplaceMargin Margin, bool IsNormal, double CalmShare)
{
    /// <summary>What gives the model this margin in its tails.</summary>
    public ScoreCorrection Correction { get; init; } = ScoreCorrection.None;

    public static ScoreMargin ForSample(LaplaceMargin margin, Sample sample, bool isNormal)
    {
        var calms = sample.Min == 0 ? sample.CountUpTo(0) : 0;
        return new(margin, isNormal, (double)calms / sample.Count);
    }

    /// <summary>The score of a value.</summary>
    public double ToScore(double x) => LaplaceToScore(Correction.ToModel(Margin.ToLaplace(WithinMargin(x))));

    /// <summary>The value of a score. The lowest scores are the calms.</summary>
    public double FromScore(double score)
    {
        var ofMargin = Correction.ToMargin(ScoreToLaplace(score));
        var isCalm = CalmShare > 0 && Laplace.Cdf(ofMargin) < CalmShare;
        return isCalm ? 0 : Margin.FromLaplace(ofMargin);
    }

    /// <summary>The logarithm of the score's derivative by the value.</summary>
    public double LogScoreSlope(double value)
    {
        var x = WithinMargin(value);
        var ofMargin = Margin.ToLaplace(x);
        var logSlope = Margin.LogScoreSlope(x) + Math.Log(Correction.ModelSlope(ofMargin));
        if (!IsNormal)
            return logSlope;

        var laplace = Correction.ToModel(ofMargin);
        var normal = LaplaceToScore(laplace);
        var logLaplaceDensity = -Math.Abs(laplace) - Math.Log(2);
        var logNormalDensity = -(normal * normal + Math.Log(Math.Tau)) / 2;
        return logSlope + logLaplaceDensity - logNormalDensity;
    }

    /// <summary>The score on the common scale that is as rare as a Laplace score.</summary>
    public double LaplaceToScore(double laplace)
    {
        if (!IsNormal)
            return laplace;
        var shareBeyond = Math.Max(Laplace.Survival(Math.Abs(laplace)), Floors.AboveZero);
        return Math.CopySign(TailMath.NormalQuantile(shareBeyond), laplace);
    }

    /// <summary>
    /// The scores of observed values by their ranks, so that a margin's misfit is not taken for dependence. Equal
    /// values are spread at random over their ranks: rounded ones would otherwise crowd into a few directions.
    /// </summary>
    public double[] ScoreByRank(Variable variable)
    {
        var sample = variable.Sample;
        var countsBelow = Array.ConvertAll(variable.Data, x => sample.CountUpTo(Math.BitDecrement(x)));
        var draws = new RandomDraws(SeedFromRanks(countsBelow));
        var scores = new double[countsBelow.Length];
        for (var row = 0; row < scores.Length; row++)
        {
            var equalOthers = sample.CountUpTo(variable.Data[row]) - countsBelow[row] - 1;
            var rank = countsBelow[row] + 0.5 + draws.Uniform() * equalOthers;
            scores[row] = LaplaceToScore(Laplace.Quantile(rank / scores.Length));
        }
        return scores;
    }

    /// <summary>A seed that differs between variables, but not with a variable's name, unit or place.</summary>
    private static int SeedFromRanks(int[] ranks)
    {
        const int Multiplier = 31;
        return ranks.Aggregate(0, (seed, rank) => unchecked(Multiplier * seed + rank));
    }

    /// <summary>A margin ends above zero, so a calm stands at the middle rank of all calms.</summary>
    private double WithinMargin(double x) => x == 0 && CalmShare > 0 ? Margin.Quantile(CalmShare / 2) : x;

    private double ScoreToLaplace(double score)
    {
        if (!IsNormal)
            return score;
        var shareBeyond = Math.Max(TailMath.NormalCdf(-Math.Abs(score)), Floors.AboveZero);
        return Math.CopySign(Laplace.Quantile(shareBeyond), score);
    }
}
