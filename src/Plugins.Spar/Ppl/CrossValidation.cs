namespace Metocean.Plugins.Spar;

/// <summary>The held-out negative log-likelihood of each penalty that was tried for one parameter.</summary>
internal sealed record ValidationCurve(string Parameter, double[] Penalties, double[] Scores)
{
    public double Best => Penalties[Array.IndexOf(Scores, Scores.Min())];

    public Figure Figure() =>
        new(
            $"cross-validation-{Parameter}",
            $"Cross-validation of the {Parameter}'s penalty: how much worse than the best each one predicts excesses that it has not seen.",
            new($"penalty on the {Parameter}") { IsLog = true },
            new("held-out −log L above the best"),
            [
                new(Mark.Line, "mean of the repeats", Penalties, Kernels.Map(Scores, score => score - Scores.Min()))
                {
                    Colour = 1,
                },
                Plots.Series(Mark.Points, "chosen", [(Best, 0)], 2),
            ]
        );
}

/// <summary>Repeated k-fold cross-validation of the predictive likelihood, down a path of penalties with warm starts.</summary>
internal static class CrossValidation
{
    private const int Steps = 10;
    private const double Ratio = 2.5;

    public static OptionInfo Option { get; } =
        new(
            "cross-validation",
            OptionType.Group(
                new("folds", OptionType.Whole(2, 50), "The number of folds.") { Default = "5" },
                new("repeats", OptionType.Whole(1, 100), "How often the folds are drawn anew.") { Default = "3" }
            ),
            "How a penalty is chosen when none is given."
        )
        {
            Default = "{}",
        };

    /// <summary>Scores penalties from <paramref name="largest"/> down. Excesses of one group, such as one storm, are held out together.</summary>
    public static ValidationCurve Run(
        TailProblem problem,
        string parameter,
        double largest,
        Func<double, Penalty> penalty,
        int[] groups,
        Setting settings,
        Work work
    )
    {
        int folds = settings["folds"].Whole,
            repeats = settings["repeats"].Whole;
        var penalties = Kernels.Generate(Steps, i => largest / Math.Pow(Ratio, i));
        var scores = work.MapInParallel("Cross-validating", folds * repeats, (task, _) =>
        {
            var draws = new RandomDraws(work.WithSeedFor($"repeat {task / folds}").Seed);
            var fold = groups
                .Distinct()
                .OrderBy(_ => draws.Uniform())
                .Index()
                .ToDictionary(each => each.Item, each => each.Index % folds);
            var counts = Kernels.Generate(groups.Length, row => fold[groups[row]] == task % folds ? 0 : 1);
            TailSurface? surface = null;
            return Kernels.Map(penalties, each =>
                HeldOut(problem, surface = problem.Solve(penalty(each), counts, surface).Surface, counts)
            );
        });
        return new(parameter, penalties, Kernels.Generate(Steps, i => scores.Sum(path => path[i]) / repeats));
    }

    /// <summary>An excess beyond a fold's upper end would make every penalty infinitely bad, so it counts as a very rare one.</summary>
    private static double HeldOut(TailProblem problem, TailSurface surface, double[] counts)
    {
        double sum = 0,
            rarest = 2 * Math.Log(counts.Length);
        for (var row = 0; row < counts.Length; row++)
        {
            if (counts[row] > 0)
                continue;
            var tail = surface.At(problem.Basis, row);
            sum += Math.Log(tail.Scale) + Math.Min(rarest, (1 + tail.Shape) * tail.Hazard(problem.Excesses[row]));
        }
        return sum;
    }
}
