namespace Metocean.Plugins.Spar;

/// <summary>
/// A fitted tail with the penalties that were given or chosen. PPL, SPAR and the composite model all rest on it.
/// </summary>
/// <param name="Solution">The optimum.</param>
/// <param name="Penalty">The weights of the roughness.</param>
/// <param name="Curves">The cross-validation of each weight that was not given.</param>
/// <param name="Warnings">Doubts about the fit.</param>
internal sealed record PenalisedTail(
    TailSolution Solution,
    Penalty Penalty,
    IReadOnlyList<ValidationCurve> Curves,
    IReadOnlyList<Notice> Warnings
)
{
    public const string Paper =
        "Barlow, Mackay, Eastoe and Jonathan (2022), A penalised piecewise-linear model for non-stationary extreme "
        + "value analysis of peaks over threshold, arXiv:2201.03915.";

    public const int FewestExcesses = 20;
    public const int MostNodes = 400;

    // The bounds of a scale, as multiples of the mean excess.
    private const double LowestScale = 1e-3;
    private const double HighestScale = 1e3;

    /// <summary>The final fit takes a penalty up to this multiple of the one that flattens the surface.</summary>
    private const double MostTimesFlattening = 4;

    public TailSurface Surface => Solution.Surface;

    /// <summary>The scales and shapes by name.</summary>
    public KeyValuePair<string, double>[] Parameters =>
        [.. Surface.ParameterNames.Zip(Surface.Values, KeyValuePair.Create)];

    /// <summary>The penalties and the objective, for the results.</summary>
    public IEnumerable<KeyValuePair<string, double>> Details
    {
        get
        {
            yield return new("penalty", Penalty.Scale);
            if (Surface.HasVaryingShape)
                yield return new("shapePenalty", Penalty.Shape);
            yield return new("penalisedNegativeLogLikelihood", Solution.Objective);
        }
    }

    /// <summary>
    /// Fits excesses at their covariates. <paramref name="groups"/> numbers the stretches that are independent of each
    /// other.
    /// </summary>
    public static Fin<PenalisedTail> Fit(
        Mesh mesh,
        double[][] covariates,
        double[] excesses,
        int[] groups,
        TailOptions options,
        Work work
    ) =>
        from problem in PoseProblem(mesh, covariates, excesses, options)
        let choice = ChoosePenalty(problem, groups, options, work)
        from tail in SolveProblem(problem, choice.Penalty, start: null, options)
        select tail with
        {
            Curves = choice.Curves,
        };

    /// <summary>The same tail, with its nodes and penalties, on other excesses.</summary>
    public Fin<PenalisedTail> Refit(double[][] covariates, double[] excesses, TailOptions options) =>
        from problem in PoseProblem(Surface.Mesh, covariates, excesses, options)
        from tail in SolveProblem(problem, Penalty, Surface, options)
        select tail;

    /// <summary>Checks the excesses and the fixed parameters, and bounds the others.</summary>
    private static Fin<TailProblem> PoseProblem(
        Mesh mesh,
        double[][] covariates,
        double[] excesses,
        TailOptions options
    )
    {
        if (excesses.Length < FewestExcesses)
            return TooFewExcesses(excesses.Length);

        var nodeCount = mesh.Nodes.Length;
        var names = TailSurface.NameParameters(nodeCount, options.HasVaryingShape);
        if (Array.Find(options.Fixed, entry => !CanBeFixed(entry, names)) is { } wrong)
        {
            return wrong.Setting.Mistake(
                "bad-value",
                $"{Show.Quote(wrong.Name)} is no parameter of this fit, or its value is impossible.",
                $"There are scale.1 to scale.{nodeCount}, above 0, and {names[^1]}, above -1."
            );
        }

        double[] Limits(double ofScale, double ofShape) =>
            Kernels.Generate(names.Length, j => options.FixedValue(names[j]) ?? (j < nodeCount ? ofScale : ofShape));
        var meanExcess = Kernels.Mean(excesses);
        var lower = Limits(LowestScale * meanExcess, options.ShapeBounds.Lower);
        var upper = Limits(HighestScale * meanExcess, options.ShapeBounds.Upper);
        return new TailProblem(mesh, covariates, excesses, new(lower, upper));
    }

    private static Problem TooFewExcesses(int count) =>
        Problem.Analysis(
            "too-few-values",
            $"the threshold leaves only {Show.Count(count, "value")} above it, but the tail needs {FewestExcesses}.",
            "Lower it, or use a longer record."
        );

    private static bool CanBeFixed(MapEntry<double> entry, string[] names)
    {
        var isScale = entry.Name.StartsWith(TailSurface.ScaleName, StringComparison.Ordinal);
        var lowerLimit = isScale ? 0 : -1;
        return names.Contains(entry.Name) && entry.Value > lowerLimit;
    }

    /// <summary>
    /// Cross-validates the weights that are not given. The scale comes first, under a shape that is held flat, and then
    /// the shape under that scale's penalty.
    /// </summary>
    private static PenaltyChoice ChoosePenalty(TailProblem problem, int[] groups, TailOptions options, Work work)
    {
        var flattening = problem.FindFlatteningPenalty();
        var validation = new CrossValidation(problem, groups, options.CrossValidation, work);
        List<ValidationCurve> curves = [];

        double Validate(string parameter, double flatteningWeight, Func<double, Penalty> toPenalty)
        {
            var curve = validation.ScoreWeights(parameter, flatteningWeight / 2, toPenalty);
            curves.Add(curve);
            return curve.BestPenalty;
        }

        var heldShape = Math.Min(options.ShapePenalty ?? flattening.Shape, flattening.Shape);
        var scale = options.ScalePenalty
            ?? Validate(TailSurface.ScaleName, flattening.Scale, weight => new(weight, heldShape));
        if (!problem.HasVaryingShape)
            return new(new(scale, 0), curves);

        var heldScale = Math.Min(scale, flattening.Scale);
        var shape = options.ShapePenalty
            ?? Validate(TailSurface.ShapeName, flattening.Shape, weight => new(heldScale, weight));
        return new(new(scale, shape), curves);
    }

    /// <summary>Fits all the excesses under a penalty.</summary>
    private static Fin<PenalisedTail> SolveProblem(
        TailProblem problem,
        Penalty penalty,
        TailSurface? start,
        TailOptions options
    )
    {
        // Fixed values can hold a slope against any penalty, so then the penalty is taken as it is.
        var applied = options.FixesNodes ? penalty : CapPenalty(penalty, problem.FindFlatteningPenalty());
        var solution = problem.Solve(applied, problem.CountEachOnce(), start);
        if (!double.IsFinite(solution.Objective))
        {
            return Problem.Analysis(
                "no-likelihood",
                "the fixed parameters leave an excess beyond the tail's upper end.",
                "Free them, or change them."
            );
        }
        return new PenalisedTail(solution, penalty, [], TailWarnings.FindDoubts(problem, solution, penalty));
    }

    private static Penalty CapPenalty(Penalty penalty, Penalty flattening)
    {
        var scale = Math.Min(penalty.Scale, MostTimesFlattening * flattening.Scale);
        var shape = Math.Min(penalty.Shape, MostTimesFlattening * flattening.Shape);
        return new(scale, shape);
    }

    /// <summary>A penalty, with the cross-validations that led to it.</summary>
    private sealed record PenaltyChoice(Penalty Penalty, IReadOnlyList<ValidationCurve> Curves);
}
