namespace Metocean.Plugins.Spar;

/// <summary>A SPAR model with the states that it was fitted to.</summary>
/// <param name="options">The settings.</param>
/// <param name="record">The states that have all the variables.</param>
/// <param name="storms">The storms behind each predictive margin; none for a best fit.</param>
/// <param name="exceedances">The states beyond the threshold, with their directions as covariates.</param>
/// <param name="tail">The tail of the radial excess as a share of its threshold.</param>
/// <param name="joint">The joint distribution.</param>
internal sealed class FittedSpar(
    SparOptions options,
    SeaRecord record,
    MarginStorms[] storms,
    Exceedances exceedances,
    PenalisedTail tail,
    SparDistribution joint
) : FittedModel
{
    private const string LaplaceNote =
        "Each variable has an empirical body with generalized Pareto tails, and keeps them. The dependence is fitted "
        + "to the ranks: as Laplace scores for two variables, and as normal scores for more.";

    private const string StandardisedNote = "Each variable is standardised.";

    private const string RoundNote = "Radius and direction are taken in principal components of unit variance.";

    private const string TailNote =
        "The tail of the radius, as a share of its threshold, is linear between nodes, with a penalty on its slopes.";

    public override IReadOnlyList<KeyValuePair<string, double>> Parameters => tail.Parameters;

    public override int SampleSize => record.Rows;

    public override IReadOnlyList<Notice> Warnings => [.. tail.Warnings, .. joint.Frame.Scale.Warnings];

    public override SparDistribution Joint => joint;

    public override IEnumerable<KeyValuePair<string, double>> Details =>
        [new("excesses", exceedances.Count), .. tail.Details];

    public override IEnumerable<MethodNote> Methods =>
        [
            new("margins", DescribeFrame(), null),
            .. MarginEstimator.Describe(storms),
            new("ppl", TailNote, PenalisedTail.Paper),
        ];

    public PenalisedTail Tail => tail;

    internal override bool LacksMarginByDesign => true;

    internal override string? Estimator => storms is [] ? null : PredictiveMethod.Name;

    private int[] BodyRows => field ??= Kernels.IndicesWhere(record.Rows, row => !exceedances.IncludesRow(row));

    private TailIntegral TailIntegral => field ??= new(joint);

    /// <summary>Fits the resample, and the storms whose peaks it holds, with this fit's meshes and penalties.</summary>
    public override Fin<FittedModel> Refit(RefitRequest refit)
    {
        var drawnStorms = Array.ConvertAll(storms, own => own.InResample(refit.Resample));
        return new SparFitter(options, refit.Resample.Record, drawnStorms, refit.Original.Work, earlier: this).Fit();
    }

    /// <summary>
    /// Within the threshold, the observed states are counted; beyond it, the model is integrated. With several
    /// variables even a rare region reaches within the threshold.
    /// </summary>
    internal override Fin<double> ExceedanceProbability(double[] levels)
    {
        var observed = record.Columns;
        bool PassesAll(int row)
        {
            for (var i = 0; i < levels.Length; i++)
            {
                if (observed[i][row] <= levels[i])
                    return false;
            }
            return true;
        }

        var limits = Kernels.Generate(levels.Length, i => joint.Frame.Scale.ToLimit(i, levels[i]));
        var probability = (double)BodyRows.Count(PassesAll) / record.Rows + TailIntegral.ShareAboveAll(limits);
        return probability <= joint.TailProbability ? probability : JointTail.InsideThreshold;
    }

    /// <summary>Within the threshold, observed states drawn again; beyond it, the model's.</summary>
    internal override Fin<double[][]> Simulate(int count, int seed)
    {
        var draws = new RandomDraws(seed);
        var observed = record.Columns;
        var columns = Array.ConvertAll(observed, _ => new double[count]);
        var direction = new double[joint.Dimension];
        var state = new double[joint.Dimension];
        for (var row = 0; row < count; row++)
        {
            var level = draws.Uniform();
            var source = BodyRows[draws.IndexBelow(BodyRows.Length)];
            var isInTail = level < joint.TailProbability;
            if (isInTail)
            {
                DrawDirection(draws, direction);
                joint.FindStateAtLevel(direction, level, state);
            }
            for (var i = 0; i < columns.Length; i++)
                columns[i][row] = isInTail ? state[i] : observed[i][source];
        }
        return columns;
    }

    internal override IEnumerable<double> TrackedNumbers() => CreateFigures().TrackedValues();

    internal override IEnumerable<Figure> Figures(Spread[] tracked) => CreateFigures().DrawFigures(tracked);

    private string DescribeFrame()
    {
        var ofScale = joint.Frame.Scale.HasMargins ? LaplaceNote : StandardisedNote;
        return joint.Dimension == 2 ? ofScale : $"{ofScale} {RoundNote}";
    }

    private SparFigures CreateFigures() => new(record.Variables, exceedances, tail, joint);

    /// <summary>Draws from the angular density. A vector of independent normal values points evenly.</summary>
    private void DrawDirection(RandomDraws draws, double[] direction)
    {
        for (var i = 0; i < direction.Length; i++)
            direction[i] = draws.Normal();
        joint.Angles.TransportFromEven(direction);
    }
}
