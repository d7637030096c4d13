namespace Metocean.Plugins.Spar;

/// <summary>A fitted tail with the penalties that were given or chosen. PPL, SPAR and the composite model all rest on it.</summary>
internal sealed record PenalisedTail(
    TailSolution Solution,
    Penalty Penalty,
    IReadOnlyList<ValidationCurve> Curves,
    IReadOnlyList<Notice> Warnings
)
{
    public const string Paper =
        "Barlow, Mackay, Eastoe and Jonathan (2022), A penalised piecewise-linear model for non-stationary extreme value analysis of peaks over threshold, arXiv:2201.03915.";
    public const int FewestExcesses = 20,
        MostNodes = 400;

    private static readonly OptionType Weight = OptionType.OneOf(
        Scalars.Number(
            "a number from 0 on",
            x => x >= 0 && double.IsFinite(x),
            () => new() { ["type"] = "number", ["minimum"] = 0 }
        ),
        OptionType.Choice("auto")
    );

    public TailSurface Surface => Solution.Surface;

    public KeyValuePair<string, double>[] Parameters =>
        [.. Surface.Values.Select((value, j) => KeyValuePair.Create(Surface.NameOf(j), value))];

    public KeyValuePair<string, double>[] Details =>
        [
            new("penalty", Penalty.Scale),
            .. Surface.HasVaryingShape
                ? [new("shapePenalty", Penalty.Shape)]
                : Array.Empty<KeyValuePair<string, double>>(),
            new("penalisedNegativeLogLikelihood", Solution.Objective),
        ];

    public static OptionInfo[] Options(string shape, string bounds) =>
        [
            new("penalty", Weight, "The weight of the scale's roughness; auto chooses it by cross-validation.")
            {
                Default = "auto",
            },
            new("shape", OptionType.Choice("constant", "varying"), "Whether the shape too varies between the nodes.")
            {
                Default = shape,
            },
            new("shape-penalty", Weight, "The weight of a varying shape's roughness.") { Default = "auto" },
            new(
                "shape-bounds",
                OptionType.Range.Where(
                    (range, _) =>
                        range.Numbers[0] >= ParetoTail.LowestShape && range.Numbers[1] <= ParetoTail.HighestShape
                            ? []
                            :
                            [
                                range.Mistake(
                                    "bad-value",
                                    $"the shape must stay between {ParetoTail.LowestShape} and {ParetoTail.HighestShape}.",
                                    "Narrow the bounds."
                                ),
                            ]
                ),
                "The range of the shape."
            )
            {
                Default = bounds,
            },
            CrossValidation.Option,
            new(
                "fixed",
                OptionType.MapOf(OptionType.Text, OptionType.Number),
                "Parameters that keep a given value, named as in the results: shape, scale.1."
            ),
        ];

    /// <summary>Fits excesses at their covariates. <paramref name="groups"/> numbers the stretches that are independent of each other.</summary>
    public static Fin<PenalisedTail> Fit(
        Mesh mesh,
        double[][] covariates,
        double[] excesses,
        int[] groups,
        Setting settings,
        Work work
    )
    {
        if (Pose(mesh, covariates, excesses, settings).Failed(out var problem, out var error))
            return error;
        var counts = Kernels.Generate(excesses.Length, _ => 1);
        var flat = problem.Flat(problem.Pooled(counts), counts);
        List<ValidationCurve> curves = [];
        double Chosen(string key, string parameter, double largest, Func<double, Penalty> penalty)
        {
            if (settings[key].OptionalNumber is { } given)
                return given;
            curves.Add(
                CrossValidation.Run(
                    problem,
                    parameter,
                    largest,
                    penalty,
                    groups,
                    settings[CrossValidation.Option.Name],
                    work.WithSeedFor(parameter)
                )
            );
            return curves[^1].Best;
        }
        // The scale comes first, under a shape that is held flat, and then the shape under that scale's penalty.
        var scale = Chosen("penalty", "scale", flat.Scale / 2, each =>
            new(each, Math.Min(settings["shape-penalty"].OptionalNumber ?? flat.Shape, flat.Shape))
        );
        var shape = problem.HasVaryingShape
            ? Chosen("shape-penalty", "shape", flat.Shape / 2, each => new(Math.Min(scale, flat.Scale), each))
            : 0;
        return Finish(problem, new(scale, shape), counts, null, settings).Map(tail => tail with { Curves = curves });
    }

    /// <summary>The same tail, with its nodes and penalties, on other excesses.</summary>
    public Fin<PenalisedTail> Refit(double[][] covariates, double[] excesses, Setting settings) =>
        Pose(Surface.Mesh, covariates, excesses, settings)
            .Bind(problem => Finish(problem, Penalty, Kernels.Generate(excesses.Length, _ => 1), Surface, settings));

    private static Fin<TailProblem> Pose(Mesh mesh, double[][] covariates, double[] excesses, Setting settings)
    {
        if (excesses.Length < FewestExcesses)
            return Problem.Analysis(
                "too-few-values",
                $"the threshold leaves only {Show.Count(excesses.Length, "value")} above it, but the tail needs {FewestExcesses}.",
                "Lower it, or use a longer record."
            );
        var (count, given, bounds, mean) = (
            mesh.Nodes.Length,
            settings["fixed"],
            settings["shape-bounds"].Numbers,
            Kernels.Mean(excesses)
        );
        var names = new TailSurface(
            mesh,
            new double[settings["shape"].Text == "varying" && !given["shape"].IsSet ? 2 * count : count + 1]
        );
        string[] valid = [.. names.Values.Select((_, j) => names.NameOf(j))];
        if (
            given.Children.FirstOrDefault(entry =>
                !valid.Contains(entry.Name)
                || entry.Number <= (entry.Name.StartsWith("scale", StringComparison.Ordinal) ? 0 : -1)
            ) is
            { } bad
        )
            return bad.Mistake(
                "bad-value",
                $"{Show.Quote(bad.Name)} is no parameter of this fit, or its value is impossible.",
                $"There are scale.1 to scale.{count}, above 0, and {valid[^1]}, above -1."
            );
        double[] Limits(double scale, double shape) =>
            Kernels.Generate(valid.Length, j => given[valid[j]].OptionalNumber ?? (j < count ? scale : shape));
        return new TailProblem(
            mesh,
            new(mesh, covariates),
            excesses,
            new(Limits(1e-3 * mean, bounds[0]), Limits(1e3 * mean, bounds[1]))
        );
    }

    private static Fin<PenalisedTail> Finish(
        TailProblem problem,
        Penalty penalty,
        double[] counts,
        TailSurface? start,
        Setting settings
    )
    {
        var flat = problem.Flat(problem.Pooled(counts), counts);
        // Fixed values can hold a slope against any penalty, so then the penalty is taken as it is.
        var solution = problem.Solve(
            settings["fixed"].Children.Any(entry => entry.Name != "shape")
                ? penalty
                : new(Math.Min(penalty.Scale, 4 * flat.Scale), Math.Min(penalty.Shape, 4 * flat.Shape)),
            counts,
            start
        );
        if (!double.IsFinite(solution.Objective))
            return Problem.Analysis(
                "no-likelihood",
                "the fixed parameters leave an excess beyond the tail's upper end.",
                "Free them, or change them."
            );
        return new PenalisedTail(
            solution,
            penalty,
            [],
            [
                .. Estimation.ConvergenceWarnings(new([], 0, solution.Converged)),
                .. Doubts(problem, solution.Surface, penalty),
            ]
        );
    }

    private static IEnumerable<Notice> Doubts(TailProblem problem, TailSurface surface, Penalty penalty)
    {
        var (box, values) = (problem.Box, surface.Values);
        var bound = Kernels.IndicesWhere(values.Length, j =>
            !box.IsFixed(j)
            && (
                j < surface.Count
                    ? values[j] < 1.01 * box.Lower[j]
                    : values[j] < box.Lower[j] + 1e-4 || values[j] > box.Upper[j] - 1e-4
            )
        );
        if (bound.Length > 0)
        {
            yield return new(
                "on-bound",
                $"{Show.List(bound.Take(5).Select(j => $"{surface.NameOf(j)} ({Show.Number(Math.Round(values[j], 3))})"))}{(bound.Length > 5 ? $" and {bound.Length - 5} more" : "")} ended on a bound."
                    + (
                        bound.Any(j => j >= surface.Count && values[j] > box.Upper[j] - 1e-4)
                            ? " The data asks for a heavier tail than shape-bounds allows, so long return values may be too low."
                            : " The tail ends sharply there."
                    )
            );
        }
        var support = new double[surface.Count];
        for (var k = 0; k < problem.Basis.Nodes.Length; k++)
            support[problem.Basis.Nodes[k]] += problem.Basis.Weights[k];
        if (penalty.Scale == 0 && Kernels.IndicesWhere(support.Length, j => support[j] < 1) is { Length: > 0 } empty)
            yield return new(
                "empty-node",
                $"hardly any excess lies near the nodes {Show.List(empty.Take(10).Select(j => $"{j + 1}"))}, so without a penalty their values mean nothing. Move them, or set penalty: auto."
            );
    }
}
