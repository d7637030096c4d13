namespace Metocean.Pipeline;

/// <summary>An immutable fitted model.</summary>
public abstract class FittedModel
{
    /// <summary>The parameters by name, in the order to show them.</summary>
    public abstract IReadOnlyList<KeyValuePair<string, double>> Parameters { get; }

    /// <summary>The number of observations used.</summary>
    public abstract int SampleSize { get; }

    /// <summary>Doubts about the fit.</summary>
    public virtual IReadOnlyList<Notice> Warnings => [];

    /// <summary>The joint distribution, from which contours are drawn.</summary>
    public virtual JointDistribution? Joint => null;

    /// <summary>The distribution of the one variable, or of the leading one, that is assessed and has return values.</summary>
    internal virtual Margin? Margin => null;

    /// <summary>True for a model that is known to have no <see cref="Margin"/>, so that no warning says so.</summary>
    internal virtual bool LacksMarginByDesign => false;

    /// <summary>The simulated storms of a model that keeps serial correlation.</summary>
    internal virtual LongRecord? LongRecord => null;

    internal virtual string? Estimator => null;

    /// <summary>The methods used besides the model itself, for the report.</summary>
    internal virtual IEnumerable<MethodNote> Methods => [];

    /// <summary>The log-likelihood of the observations used, if the model has one.</summary>
    public virtual double? LogLikelihood() => null;

    /// <summary>The model's own tables, written as CSV and shown in the report.</summary>
    public virtual IEnumerable<Table> Tables() => [];

    /// <summary>The model's own diagnostics.</summary>
    public virtual IEnumerable<Figure> Figures() => [];

    /// <summary>Further numbers for the results, under names in camel case.</summary>
    internal virtual IEnumerable<KeyValuePair<string, double>> Details => [];

    /// <summary>Draws about so many states of a joint model, as one array for each variable.</summary>
    internal virtual Fin<double[][]> Simulate(int count, int seed) =>
        Joint is { } joint ? Simulation.DrawStates(joint, count, 0, seed) : NotJoint;

    /// <summary>What <c>simulate:</c> writes, for a model that draws something other than states.</summary>
    internal virtual Fin<Table> SimulatedTable(double years, int seed, SeaRecord record) =>
        Simulation.AsTable(record.Variables, years * record.StatesPerYear, count => Simulate(count, seed));

    /// <summary>The probability that a state exceeds all these levels; negative infinity leaves a variable free.</summary>
    internal virtual Fin<double> Exceedance(double[] levels) =>
        Joint is { } joint ? JointTail.Integrate(joint, levels) : NotJoint;

    private static Problem NotJoint =>
        Problem.Analysis("not-joint", "this model has no joint distribution.", "Use another.");

    /// <summary>The same model on a resample of its record.</summary>
    internal virtual Fin<FittedModel> Refit(RefitRequest refit) => refit.FitAnew();

    /// <summary>Further numbers for the bootstrap to follow, the same ones for every refit.</summary>
    internal virtual IEnumerable<double> Tracked() => [];

    /// <summary>The tables, given the spread of each <see cref="Tracked"/> number, or none without a bootstrap.</summary>
    internal virtual IEnumerable<Table> Tables(Spread[] tracked) => Tables();

    internal virtual IEnumerable<Figure> Figures(Spread[] tracked) => Figures();

    /// <summary>What a contour needs of it, without its record, since a bootstrap keeps many.</summary>
    internal virtual FittedModel ForContours() => new JointOnly(Joint);

    private sealed class JointOnly(JointDistribution? joint) : FittedModel
    {
        public override IReadOnlyList<KeyValuePair<string, double>> Parameters => [];

        public override int SampleSize => 0;

        public override JointDistribution? Joint => joint;
    }
}

internal sealed record MethodNote(string Name, string Summary, string? Citation);
