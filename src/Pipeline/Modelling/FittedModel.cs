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

    /// <summary>
    /// The distribution of the one variable, or of the leading one. Return values, the assessment and the rank come
    /// from it, and a model without one is warned of.
    /// </summary>
    public virtual Margin? Margin => null;

    /// <summary>The simulated storms of a model that keeps serial correlation.</summary>
    public virtual LongRecord? LongRecord => null;

    /// <summary>The methods used besides the model itself, for the report.</summary>
    public virtual IEnumerable<MethodNote> Methods => [];

    /// <summary>Further numbers for the results, under names in camel case.</summary>
    public virtual IEnumerable<KeyValuePair<string, double>> Details => [];

    /// <summary>True for a model that is known to have no <see cref="Margin"/>, so that no warning says so.</summary>
    internal virtual bool LacksMarginByDesign => false;

    /// <summary>The posterior of a predictive fit, which gives its intervals in place of a bootstrap.</summary>
    internal virtual PredictiveLevels? Predictive => null;

    /// <summary>The name of the estimator, for a single family.</summary>
    internal virtual string? Estimator => null;

    /// <summary>The record's row of each storm peak or annual maximum that it was fitted to; none for states.</summary>
    internal virtual int[] EventRows => [];

    /// <summary>The rows of the record that it rests on; null if those are all that have its variables.</summary>
    internal virtual int[]? RowsUsed => null;

    /// <summary>The variables that it needs besides those under <c>variable</c> or <c>variables</c>.</summary>
    internal virtual IEnumerable<string> Covariates => [];

    /// <summary>The years over which it counted its storms, if it says.</summary>
    internal virtual double? StormYears => null;

    private static Problem NotJoint =>
        Problem.Analysis("not-joint", "this model has no joint distribution.", "Use another.");

    /// <summary>The log-likelihood of the observations used, if the model has one.</summary>
    public virtual double? LogLikelihood() => null;

    /// <summary>The model's own tables, written as CSV and shown in the report.</summary>
    public virtual IEnumerable<Table> Tables() => [];

    /// <summary>The model's own diagnostics.</summary>
    public virtual IEnumerable<Figure> Figures() => [];

    /// <summary>
    /// The same model on a resample of its record, for the bootstrap. Override it to hold automatic choices fixed, to
    /// start from this fit, or because the model needs the times, which a resample lacks.
    /// </summary>
    public virtual Fin<FittedModel> Refit(RefitRequest refit) => refit.FitAnew();

    /// <summary>
    /// What a contour method needs of the model. A bootstrap keeps many, so by default it is the joint distribution
    /// alone, without the record.
    /// </summary>
    public virtual FittedModel ForContours() => new JointOnly(Joint);

    /// <summary>Draws about so many states of a joint model, as one array for each variable.</summary>
    internal virtual Fin<double[][]> Simulate(int count, int seed) =>
        Joint is { } joint ? Simulation.DrawStates(joint, count, correlation: 0, seed) : NotJoint;

    /// <summary>What <c>simulate:</c> writes, for a model that draws something other than states.</summary>
    internal virtual Fin<Table> SimulatedTable(double years, int seed, SeaRecord record) =>
        Simulation.AsTable(record.Variables, years * record.StatesPerYear, count => Simulate(count, seed));

    /// <summary>
    /// The probability that a state exceeds all these levels; negative infinity leaves a variable free.
    /// </summary>
    internal virtual Fin<double> ExceedanceProbability(double[] levels) =>
        Joint is { } joint ? JointTail.Integrate(joint, levels) : NotJoint;

    /// <summary>Further numbers for the bootstrap to follow, the same ones for every refit.</summary>
    internal virtual IEnumerable<double> TrackedNumbers() => [];

    /// <summary>
    /// The tables, given the spread of each <see cref="TrackedNumbers"/> number, or none without a bootstrap.
    /// </summary>
    internal virtual IEnumerable<Table> Tables(Spread[] tracked) => Tables();

    /// <summary>The figures, given the same spreads.</summary>
    internal virtual IEnumerable<Figure> Figures(Spread[] tracked) => Figures();

    /// <summary>How a return value of a fit of storm peaks depends on its threshold; null for other fits.</summary>
    internal virtual Figure? DrawAgainstThreshold(SeaRecord record, double years, double level) => null;

    private sealed class JointOnly(JointDistribution? joint) : FittedModel
    {
        public override IReadOnlyList<KeyValuePair<string, double>> Parameters => [];

        public override int SampleSize => 0;

        public override JointDistribution? Joint => joint;
    }
}
