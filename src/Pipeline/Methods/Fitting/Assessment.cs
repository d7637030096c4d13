namespace Metocean.Pipeline;

/// <summary>
/// How far a distribution's quantiles lie from the observed ones, after Haselsteiner and Thoben (2019), eq. 6 to 8.
/// A figure is null where the record is too short to give it.
/// </summary>
/// <param name="Mae">The mean absolute error of all quantiles (eq. 6).</param>
/// <param name="MaeTail">That of the quantiles with p above 0.99 (eq. 7).</param>
/// <param name="MaeVeryTail">That of the quantiles with p above 0.999 (eq. 7).</param>
/// <param name="NormalizedOneYear">The modelled over the observed 1-year value (eq. 8).</param>
internal sealed record Assessment(double Mae, double? MaeTail, double? MaeVeryTail, double? NormalizedOneYear)
{
    private const double TailProbability = 0.99;
    private const double VeryTailProbability = 0.999;

    /// <summary>Keeps rounding from counting a rank that lies exactly at a probability as above it.</summary>
    private const double RankTolerance = 1e-9;

    public static MethodNote Method { get; } =
        new(
            "assessment",
            "MAE is the mean absolute error of the modelled quantiles at p = (i − 0.5)/n, in the variable's unit. "
                + "The 1-year ratio is the modelled over the observed quantile at the rank of one year.",
            "Haselsteiner and Thoben (2019), arXiv:1911.12835, eq. 6 to 8."
        );

    /// <summary>Compares a margin with observations, on the circle if it is one of directions.</summary>
    public static Assessment? OfMargin(Margin margin, Observations observed) =>
        margin.HasReturnValues
            ? CompareQuantiles(margin.Distribution, observed)
            : CircularAssessment.CompareQuantiles(margin.Distribution, observed);

    /// <summary>Compares a distribution with observations; null if there are none.</summary>
    public static Assessment? CompareQuantiles(Distribution distribution, Observations observed)
    {
        var sorted = observed.Sample.Values;
        var count = sorted.Length;
        if (count == 0)
            return null;

        var quantiles = new RankQuantiles(distribution, count);
        var tailStart = FirstRankAbove(TailProbability, count);
        var veryTailStart = FirstRankAbove(VeryTailProbability, count);
        var sum = 0.0;
        var tailSum = 0.0;
        var veryTailSum = 0.0;
        var rank = 0;
        while (rank < count)
        {
            var run = quantiles.InterpolateFrom(rank);
            for (; rank < run.End; rank++)
            {
                var error = Math.Abs(run.Residual(rank, sorted[rank]));
                sum += error;
                if (rank >= tailStart)
                    tailSum += error;
                if (rank >= veryTailStart)
                    veryTailSum += error;
            }
        }

        return new(
            sum / count,
            MeanOrNull(tailSum, count - tailStart),
            MeanOrNull(veryTailSum, count - veryTailStart),
            NormalizeOneYearValue(quantiles, observed)
        );
    }

    /// <summary>Eq. 8, with both values taken at the first rank that is exceeded less than once a year.</summary>
    private static double? NormalizeOneYearValue(RankQuantiles quantiles, Observations observed)
    {
        var sorted = observed.Sample.Values;
        var rank = observed.PerYear > 1 ? FirstRankAbove(1 - 1 / observed.PerYear, sorted.Length) : sorted.Length;
        var isObserved = rank < sorted.Length && sorted[rank] > 0;
        return isObserved ? quantiles.AtRank(rank) / sorted[rank] : null;
    }

    /// <summary>The first rank i, from 0, whose probability (i + 0.5)/n lies above the given one.</summary>
    private static int FirstRankAbove(double probability, int count) =>
        (int)Math.Floor(probability * count - 0.5 + RankTolerance) + 1;

    private static double? MeanOrNull(double sum, int count) => count > 0 ? sum / count : null;
}
