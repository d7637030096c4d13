namespace Metocean.Plugins.Spar;

/// <summary>All other variables given that one is above a threshold, on Laplace margins. Residuals of one state stay together.</summary>
/// <param name="Given">The conditioning variable.</param>
/// <param name="Threshold">Its threshold.</param>
/// <param name="Levels">Its values above that.</param>
/// <param name="Others">The model of each variable; null for the conditioning one.</param>
internal sealed record Conditioned(int Given, double Threshold, double[] Levels, HeffernanTawn?[] Others)
{
    public static Conditioned? Fit(double[][] scores, int given, double threshold)
    {
        var rows = Kernels.IndicesWhere(scores[given].Length, row => scores[given][row] > threshold);
        var levels = Kernels.Pick(scores[given], rows);
        return rows.Length < PenalisedTail.FewestExcesses
            ? null
            : new(
                given,
                threshold,
                levels,
                [
                    .. scores.Select(
                        (column, i) => i == given ? null : HeffernanTawn.Fit(levels, Kernels.Pick(column, rows))
                    ),
                ]
            );
    }

    public double[] Draw(RandomDraws draws)
    {
        var (level, residual) = (Threshold - Math.Log(draws.Uniform()), draws.Below(Levels.Length));
        return [.. Others.Select(other => other?.Given(level, residual) ?? level)];
    }

    /// <summary>The probability that every variable is above its score. That of the conditioning one must not be below the threshold.</summary>
    public double Exceedance(double[] scores)
    {
        // The conditioning variable is exponential above its score; the steps are finer where it mostly lies.
        const int Steps = 160;
        var (sum, needed) = (0.0, new double[Others.Length]);
        for (var step = 0; step < Steps; step++)
        {
            double from = 25 * Math.Pow((double)step / Steps, 2),
                to = 25 * Math.Pow((step + 1.0) / Steps, 2),
                level = scores[Given] + (from + to) / 2;
            for (var i = 0; i < needed.Length; i++)
                needed[i] = Others[i] is { } other ? (scores[i] - other.A * level) / Math.Pow(level, other.B) : 0;
            var count = 0;
            for (var residual = 0; residual < Levels.Length; residual++)
            {
                var all = true;
                for (var i = 0; i < needed.Length && all; i++)
                    all = Others[i] is not { } other || other.Residuals[residual] > needed[i];
                if (all)
                    count++;
            }
            sum += (Math.Exp(-from) - Math.Exp(-to)) * count / Levels.Length;
        }
        return LaplaceMargin.Probability(-scores[Given]) * sum;
    }
}
