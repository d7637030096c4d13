using System.Composition;

namespace Metocean.Plugins.Spar;

/// <summary>The semi-parametric angular-radial model (Mackay 2022): a kernel density of the angle, and a PPL tail of the radius.</summary>
[Export(typeof(Model))]
internal sealed class SparModel()
    : Model("spar", "The joint tail in polar coordinates, with no assumption about the form of the dependence.")
{
    public const string Paper =
        "Mackay (2022), Improved models for multivariate metocean extremes (IMEX), project summary, University of Exeter.";

    public override string Citation => Paper;

    public override IReadOnlyList<OptionInfo> Options(Catalog catalog) =>
        [
            new("variables", OptionType.Variables(2, 6), "The variables.") { IsRequired = true },
            new(
                "margins",
                OptionType.Choice("auto", "standardised", "laplace"),
                "The common scale of the variables; auto takes laplace if one of them is skewed."
            )
            {
                Default = "auto",
            },
            LaplaceMargin.Option,
            new(
                "origin",
                OptionType.OneOf(OptionType.Choice("mean", "median"), new ListType(OptionType.Number, 2, 6)),
                "The centre, in the variables' units: their mean by default, and their median on Laplace margins."
            ),
            new("norm", OptionType.Choice("l1", "l2"), "The radius: l2 by default, and l1 on Laplace margins."),
            new(
                "threshold",
                OptionType.Group(
                    new OptionInfo(
                        "quantile",
                        OptionType.Probability,
                        "The share of each direction's states within it."
                    )
                    {
                        Default = "0.9",
                    }
                ),
                "Where the tail starts."
            )
            {
                Default = "{}",
            },
            new(
                "bandwidth",
                OptionType.Positive,
                "The angular kernel's width in degrees. It shrinks with the size of the record by default."
            ),
            new(
                "nodes",
                OptionType.Whole(4, PenalisedTail.MostNodes / 2),
                "The number of nodes of the tail; beyond two variables, the most. It grows with the number of excesses by default."
            ),
            .. PenalisedTail.Options("constant", "[-0.5, 0.5]"),
            FitKeys.Simulate,
        ];

    public override Fin<FittedModel> Fit(FitRequest request) => Fit(request, null);

    /// <summary>Fits the model, or with <paramref name="near"/> fits it again with that fit's meshes and penalties.</summary>
    public static Fin<FittedModel> Fit(FitRequest request, FittedSpar? near)
    {
        var (settings, record) = (request.Settings, request.Record.Complete(request.Settings["variables"].Texts));
        var (dimension, quantile) = (record.Variables.Count, settings["threshold"]["quantile"].Number);
        var expected = (int)(record.Rows * (1 - quantile));
        if (expected < 25 * dimension * dimension)
            return Problem.Analysis(
                "too-few-values",
                $"only about {expected} states would lie beyond the threshold, but {dimension} variables need {25 * dimension * dimension}.",
                "Use a longer record, or a lower threshold."
            );
        if (PolarFrame.Of(record, settings, near?.Frame.IsLaplace).Failed(out var frame, out var error))
            return error;

        var (radii, directions, onMesh) = frame.ToPolar(record.Columns);
        var (threshold, levels) = QuantileSurface.Fit(
            near?.Threshold.Mesh ?? Mesh(dimension, Math.Min(expected / 80, dimension == 2 ? 48 : 150)),
            onMesh,
            radii,
            quantile,
            near?.Threshold
        );
        var exceeding = Exceeding.Of(radii, onMesh, threshold, levels);
        // As shares of their threshold, excesses are alike in all directions, so one penalty suits the whole circle.
        var relative = Kernels.Generate(exceeding.Rows.Length, i => exceeding.Excesses[i] / exceeding.Thresholds[i]);
        var bandwidth = settings["bandwidth"].OptionalNumber is { } degrees
            ? double.DegreesToRadians(degrees)
            : 0.4 * Math.Pow(record.Rows, -1.0 / (dimension + 3));
        var nodes = (int)(settings["nodes"].OptionalNumber ?? Math.Min(expected / 100, dimension == 2 ? 36 : 66));
        return (
            near?.Tail.Refit(exceeding.Covariates, relative, settings)
            ?? PenalisedTail.Fit(
                Mesh(dimension, settings["nodes"].IsSet ? nodes : nodes / 4 * 4),
                exceeding.Covariates,
                relative,
                Stretches(record, exceeding.Rows),
                settings,
                request.Work
            )
        ).Map<FittedModel>(tail => new FittedSpar(
            request,
            record,
            frame,
            exceeding,
            threshold,
            tail,
            new(frame, new(directions, bandwidth), threshold, tail.Surface, 1 - quantile)
        ));
    }

    private static Mesh Mesh(int dimension, int nodes) =>
        dimension > 2
            ? SphereMesh.WithAtMost(dimension, nodes)
            : new GridMesh([new(Kernels.Generate(Math.Max(4, nodes), i => 360.0 * i / Math.Max(4, nodes)), 360)]);

    /// <summary>Cross-validation holds out two weeks at a time, since an hour is all too well predicted by its neighbours.</summary>
    private static int[] Stretches(SeaRecord record, int[] rows)
    {
        var length = record.HasGivenLength
            ? 1
            : Math.Max(1, Math.Min((int)(14 * 24 / record.StepHours), record.Rows / 50));
        return Array.ConvertAll(rows, row => row / length);
    }
}
