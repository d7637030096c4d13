namespace Metocean.Plugins.Spar;

/// <summary>
/// Repeated k-fold cross-validation of the predictive likelihood, down a path of penalties with warm starts.
/// </summary>
/// <param name="problem">The excesses on their mesh.</param>
/// <param name="groups">The group of each excess. Those of one group, such as one storm, are held out together.</param>
/// <param name="options">The numbers of folds and repeats.</param>
/// <param name="work">The seed and the threads.</param>
internal sealed class CrossValidation(TailProblem problem, int[] groups, CrossValidationOptions options, Work work)
{
    private const int PathLength = 10;

    /// <summary>The ratio of each penalty on the path to the next.</summary>
    private const double PathRatio = 2.5;

    /// <summary>Scores the weights of one parameter's roughness, from <paramref name="largest"/> down.</summary>
    /// <param name="parameter">The parameter's name, which also seeds the folds.</param>
    /// <param name="largest">The first weight.</param>
    /// <param name="toPenalty">Joins a weight with that of the other parameter.</param>
    public ValidationCurve ScoreWeights(string parameter, double largest, Func<double, Penalty> toPenalty)
    {
        var weights = Kernels.Generate(PathLength, i => largest / Math.Pow(PathRatio, i));
        Penalty[] path = [.. weights.Select(toPenalty)];
        var ownWork = work.WithSeedFor(parameter);

        double[] ScoreFold(int task)
        {
            var (repeat, fold) = Math.DivRem(task, options.Folds);
            var seed = ownWork.WithSeedFor($"repeat {repeat}").Seed;
            return ScorePath(path, HoldOutFold(fold, seed));
        }

        var tasks = options.Folds * options.Repeats;
        var scoresByTask = ownWork.MapInParallel("Cross-validating", tasks, (task, _) => ScoreFold(task));
        var meanScores = Kernels.Generate(PathLength, i => scoresByTask.Sum(scores => scores[i]) / options.Repeats);
        return new(parameter, weights, meanScores);
    }

    /// <summary>
    /// Deals the shuffled groups to the folds, and counts an excess 0 times in this fold and else once.
    /// </summary>
    private double[] HoldOutFold(int fold, int seed)
    {
        var draws = new RandomDraws(seed);
        var shuffled = groups.Distinct().OrderBy(_ => draws.Uniform());
        var foldByGroup = shuffled.Index().ToDictionary(group => group.Item, group => group.Index % options.Folds);
        return Kernels.Generate(groups.Length, row => foldByGroup[groups[row]] == fold ? 0 : 1);
    }

    /// <summary>Fits each penalty from the fit of the one before, and scores it on the held-out excesses.</summary>
    private double[] ScorePath(Penalty[] path, double[] counts)
    {
        var scores = new double[path.Length];
        TailSurface? surface = null;
        for (var i = 0; i < path.Length; i++)
        {
            surface = problem.Solve(path[i], counts, surface).Surface;
            scores[i] = HeldOutMisfit(surface, counts);
        }
        return scores;
    }

    /// <summary>
    /// The negative log-likelihood of the held-out excesses. One beyond a fold's upper end would make every penalty
    /// infinitely bad, so it counts as a very rare one.
    /// </summary>
    private double HeldOutMisfit(TailSurface surface, double[] counts)
    {
        var rarest = 2 * Math.Log(counts.Length);
        var misfit = 0.0;
        for (var row = 0; row < counts.Length; row++)
        {
            if (counts[row] > 0)
                continue;
            var tail = surface.TailAtRow(problem.Basis, row);
            var rarity = (1 + tail.Shape) * tail.Hazard(problem.Excesses[row]);
            misfit += Math.Log(tail.Scale) + Math.Min(rarest, rarity);
        }
        return misfit;
    }
}
