namespace Metocean.Plugins.Spar;

/// <summary>A SPAR model with the states that it was fitted to.</summary>
/// <param name="options">The settings.</param>
/// <param name="record">The states that have all the variables.</param>
/// <param name="exceedances">The states beyond the threshold, with their directions as covariates.</param>
/// <param name="tail">The tail of the radial excess as a share of its threshold.</param>
/// <param name="joint">The joint distribution.</param>
internal sealed class FittedSpar(
    SparOptions options,
    SeaRecord record,
    Exceedances exceedances,
    PenalisedTail tail,
    SparDistribution joint
) : FittedModel
{
    private const string LaplaceNote =
        "Each variable is taken to the Laplace scale through an empirical body with generalized Pareto tails.";

    private const string StandardisedNote = "Each variable is standardised.";

    private const string TailNote =
        "The tail of the radius, as a share of its threshold, is linear between nodes, with a penalty on its slopes.";

    public override IReadOnlyList<KeyValuePair<string, double>> Parameters => tail.Parameters;

    public override int SampleSize => record.Rows;

    public override IReadOnlyList<Notice> Warnings => [.. tail.Warnings, .. joint.Frame.Warnings];

    public override SparDistribution Joint => joint;

    public override IEnumerable<KeyValuePair<string, double>> Details =>
        [new("excesses", exceedances.Count), .. tail.Details];

    public override IEnumerable<MethodNote> Methods =>
        [
            new("margins", joint.Frame.IsLaplace ? LaplaceNote : StandardisedNote, null),
            new("ppl", TailNote, PenalisedTail.Paper),
        ];

    public PenalisedTail Tail => tail;

    internal override bool LacksMarginByDesign => true;

    /// <summary>Fits the resample with this fit's meshes and penalties.</summary>
    public override Fin<FittedModel> Refit(RefitRequest refit) =>
        new SparFitter(options, refit.Resample.Record, refit.Original.Work, earlier: this).Fit();

    /// <summary>Within the threshold, observed states drawn again; beyond it, the model's.</summary>
    internal override Fin<double[][]> Simulate(int count, int seed)
    {
        var draws = new RandomDraws(seed);
        var observed = record.Columns;
        var bodyRows = Kernels.IndicesWhere(record.Rows, row => !exceedances.IncludesRow(row));
        var columns = Array.ConvertAll(observed, _ => new double[count]);
        var direction = new double[joint.Dimension];
        var state = new double[joint.Dimension];
        for (var row = 0; row < count; row++)
        {
            var level = draws.Uniform();
            var source = bodyRows[draws.IndexBelow(bodyRows.Length)];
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

    private SparFigures CreateFigures() => new(record.Variables, exceedances, tail, joint);

    /// <summary>Draws from the angular density. A vector of independent normal values points evenly.</summary>
    private void DrawDirection(RandomDraws draws, double[] direction)
    {
        for (var i = 0; i < direction.Length; i++)
            direction[i] = draws.Normal();
        joint.Angles.TransportFromEven(direction);
    }
}
