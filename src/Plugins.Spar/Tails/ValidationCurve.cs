namespace Metocean.Plugins.Spar;

/// <summary>The held-out negative log-likelihood of each penalty that was tried for one parameter.</summary>
internal sealed record ValidationCurve(string Parameter, double[] Penalties, double[] Scores)
{
    /// <summary>The penalty with the lowest score; of equal ones, the largest.</summary>
    public double BestPenalty => Penalties[Array.IndexOf(Scores, Scores.Min())];

    /// <summary>The scores against the penalty, with the chosen one marked.</summary>
    public Figure ToFigure()
    {
        var bestScore = Scores.Min();
        var aboveBest = Kernels.Map(Scores, score => score - bestScore);
        var curve = new Layer(Mark.Line, "mean of the repeats", Penalties, aboveBest) { Colour = 1 };
        var chosen = Plots.Series(Mark.Points, "chosen", [(BestPenalty, 0)], colour: 2);
        return new(
            $"cross-validation-{Parameter}",
            $"Cross-validation of the {Parameter}'s penalty: "
                + "how much worse than the best each one predicts excesses that it has not seen.",
            new($"penalty on the {Parameter}") { IsLog = true },
            new("held-out −log L above the best"),
            [curve, chosen]
        );
    }
}
