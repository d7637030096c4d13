namespace Metocean.Plugins.Spar;

internal sealed class FittedSpar(
    FitRequest request,
    SeaRecord record,
    PolarFrame frame,
    Exceeding exceeding,
    QuantileSurface threshold,
    PenalisedTail tail,
    SparDistribution spar
) : FittedModel
{
    public override IReadOnlyList<KeyValuePair<string, double>> Parameters => tail.Parameters;

    public override int SampleSize => record.Rows;

    public override IReadOnlyList<Notice> Warnings => tail.Warnings;

    public override JointDistribution Joint => spar;

    public PolarFrame Frame => frame;

    public QuantileSurface Threshold => threshold;

    public PenalisedTail Tail => tail;

    public override IEnumerable<KeyValuePair<string, double>> Details =>
        [new("excesses", exceeding.Rows.Length), .. tail.Details];

    internal override bool LacksMarginByDesign => true;

    public override IEnumerable<MethodNote> Methods =>
        [
            new(
                "margins",
                frame.IsLaplace
                    ? "Each variable is taken to the Laplace scale through an empirical body with generalized Pareto tails."
                    : "Each variable is standardised.",
                null
            ),
            new(
                "ppl",
                "The tail of the radius, as a share of its threshold, is linear between nodes, with a penalty on its slopes.",
                PenalisedTail.Paper
            ),
        ];

    public override Fin<FittedModel> Refit(RefitRequest refit) =>
        SparModel.Fit(request with { Record = refit.Resample.Record }, this);

    /// <summary>Within the threshold, observed states drawn again; beyond it, the model's.</summary>
    internal override Fin<double[][]> Simulate(int count, int seed)
    {
        var (draws, observed, dimension) = (new RandomDraws(seed), record.Columns, spar.Dimension);
        var body = Kernels.IndicesWhere(record.Rows, row => Array.BinarySearch(exceeding.Rows, row) < 0);
        double[][] columns = [.. observed.Select(_ => new double[count])];
        double[] direction = new double[dimension],
            state = new double[dimension];
        for (var row = 0; row < count; row++)
        {
            var (level, source) = (draws.Uniform(), body[draws.Below(body.Length)]);
            if (level < spar.TailProbability)
            {
                for (var i = 0; i < dimension; i++)
                    direction[i] = draws.Normal();
                spar.Angles.Transport(direction);
                spar.AtLevel(direction, level, state);
            }
            for (var i = 0; i < dimension; i++)
                columns[i][row] = level < spar.TailProbability ? state[i] : observed[i][source];
        }
        return columns;
    }

    internal override IEnumerable<double> Tracked() => Profile.Tracked(Profiles());

    internal override IEnumerable<Figure> Figures(Spread[] tracked)
    {
        var basis = new Basis(tail.Surface.Mesh, exceeding.Covariates);
        var hazards = Kernels.Generate(basis.Count, row =>
            tail.Surface.At(basis, row).Hazard(exceeding.Excesses[row] / exceeding.Thresholds[row])
        );
        int Part(int row) =>
            spar.Dimension == 2
                ? (int)(exceeding.Covariates[0][row] / 45 + 0.5) % 8
                : Enumerable.Range(0, 3).Sum(i => exceeding.Covariates[i][row] < 0 ? 1 << i : 0);
        string Label(int part) =>
            spar.Dimension == 2
                ? $"around {45 * part}°"
                : Show.List(
                    record
                        .Variables.Take(3)
                        .Select((variable, i) => $"{((part >> i & 1) == 1 ? "low" : "high")} {variable.Name}")
                );
        return
        [
            .. Profile.Figures(Profiles(), tracked),
            .. tail.Curves.Select(curve => curve.Figure()),
            Profile.Residuals("qq", "All radial excesses against the model.", [("all directions", hazards)]),
            .. Enumerable
                .Range(0, 8)
                .Chunk(4)
                .Select(
                    (parts, i) =>
                        Profile.Residuals(
                            $"qq-local-{i + 1}",
                            "The radial excesses of some directions against the model.",
                            parts.Select(part =>
                                (
                                    Label(part),
                                    Kernels.Pick(
                                        hazards,
                                        Kernels.IndicesWhere(hazards.Length, row => Part(row) == part)
                                    )
                                )
                            )
                        )
                ),
        ];
    }

    /// <summary>Against the angle in the plane of each pair of the first three variables.</summary>
    private IEnumerable<Profile> Profiles() =>
        Plots
            .Pairs(record.Variables)
            .Where(pair => Math.Max(pair.X, pair.Y) < 3)
            .SelectMany(pair =>
            {
                var (first, second) = (Math.Min(pair.X, pair.Y), Math.Max(pair.X, pair.Y));
                var (from, to, angles) = (
                    record.Variables[first].Name,
                    record.Variables[second].Name,
                    Kernels.EvenlySpaced(0, 360, Profile.Points)
                );
                var along = new Axis($"angle from high {from} towards high {to} (deg)")
                {
                    Ticks = [.. Enumerable.Range(0, 9).Select(i => (45.0 * i, $"{45 * i}"))],
                };
                var (prefix, where) =
                    spar.Dimension == 2 ? ("", "") : ($"{from}-{to}-", ", with the other variables at the origin");
                double[] Direction(double angle) => Kernels.Generate(spar.Dimension, i => i == first
                            ? double.CosPi(angle / 180)
                        : i == second ? double.SinPi(angle / 180)
                        : 0);
                return (Profile[])
                    [
                        new(
                            $"{prefix}angular-density",
                            $"The kernel estimate of the angle's density{where}.",
                            along,
                            new("density, as a multiple of the even one"),
                            angles,
                            angle => spar.Angles.Relative(Direction(angle))
                        ),
                        new(
                            $"{prefix}threshold",
                            $"The threshold of the radius{where}.",
                            along,
                            new("radius on the common scale"),
                            angles,
                            angle => spar.Along(Direction(angle)).Threshold
                        )
                        {
                            Behind = () =>
                                spar.Dimension > 2
                                    ? []
                                    :
                                    [
                                        new(
                                            Mark.Cloud,
                                            "states beyond it",
                                            exceeding.Covariates[0],
                                            Kernels.Generate(exceeding.Rows.Length, i =>
                                                exceeding.Thresholds[i] + exceeding.Excesses[i]
                                            )
                                        ),
                                    ],
                        },
                        new(
                            $"{prefix}scale",
                            $"The scale of the radial tail{where}.",
                            along,
                            new("scale"),
                            angles,
                            angle => spar.Along(Direction(angle)).Tail.Scale
                        ),
                        new(
                            $"{prefix}shape",
                            $"The shape of the radial tail{where}.",
                            along,
                            new("shape"),
                            angles,
                            angle => spar.Along(Direction(angle)).Tail.Shape
                        ),
                    ];
            });
}
