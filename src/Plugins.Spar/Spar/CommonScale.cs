namespace Metocean.Plugins.Spar;

/// <summary>
/// The scores that make the variables comparable, and the origin among them. A score is a variable in standard
/// deviations from the origin, or comes from its margin: a Laplace score in a plane, and otherwise a normal one, since
/// only the cloud of those is near enough to an ellipsoid to be made round.
/// </summary>
/// <param name="margins">The margin of each variable; null if the variables are only standardised.</param>
/// <param name="centre">The origin in the variables' units.</param>
/// <param name="deviations">The standard deviation of each variable.</param>
/// <param name="floors">The lowest physical value of each variable.</param>
/// <param name="origin">The scores of the origin.</param>
internal sealed class CommonScale(
    ScoreMargin[]? margins,
    double[] centre,
    double[] deviations,
    double[] floors,
    double[] origin
)
{
    /// <summary>
    /// The skewness beyond which a variable counts as skewed. It is then bounded on one side and long-tailed on the
    /// other, which no single shape of the radial tail describes.
    /// </summary>
    private const double SkewnessLimit = 0.5;

    public bool HasMargins => margins is not null;

    /// <summary>True for normal scores from margins.</summary>
    public bool IsNormal => margins is [{ IsNormal: true }, ..];

    public IReadOnlyList<double> Origin => origin;

    /// <summary>Doubts about the tails of the margins.</summary>
    public IEnumerable<Notice> Warnings => (margins ?? []).SelectMany(own => own.Margin.Warnings);

    /// <summary>Fits a record's variables, with the margins' upper tails from these storms if there are any.</summary>
    public static Fin<CommonScale> Fit(IReadOnlyList<Variable> variables, PolarOptions options, MarginStorms[] storms)
    {
        if (variables.FirstOrDefault(variable => variable.Sample.Min == variable.Sample.Max) is { } constant)
        {
            var cause = $"every value of {constant.Name} is {constant.FormatValue(constant.Sample.Min)}.";
            return Problem.Analysis("constant-values", cause, "Leave it out.");
        }

        var isLaplace = options.IsLaplace ?? (storms.Length > 0 || variables.Any(IsSkewed));
        if (!isLaplace)
            return FindCentre(variables, options.Origin, isLaplace).Map(centre => Create(variables, null, centre));
        return from centre in FindCentre(variables, options.Origin, isLaplace)
            from margins in MarginEstimator.FitEach(variables, options.MarginTail, storms)
            select Create(variables, ToScoreMargins(variables, margins), centre);
    }

    /// <summary>The same scale with each margin changed, given its number. The origin keeps its scores.</summary>
    public CommonScale WithMargins(Func<ScoreMargin, int, ScoreMargin> change) =>
        margins is null ? this : new([.. margins.Select(change)], centre, deviations, floors, origin);

    /// <summary>The scores that the model is fitted to, as one column for each variable.</summary>
    public double[][] ScoreObserved(IReadOnlyList<Variable> variables)
    {
        double[] ScoreColumn(Variable variable, int i) =>
            margins?[i].ScoreByRank(variable) ?? Kernels.Map(variable.Data, x => ToScore(i, x));
        return [.. variables.Select(ScoreColumn)];
    }

    /// <summary>The score of one variable's value.</summary>
    public double ToScore(int variable, double x) =>
        margins?[variable].ToScore(x) ?? (x - centre[variable]) / deviations[variable];

    /// <summary>The score above which a variable passes a level. It always passes one below its range.</summary>
    public double ToLimit(int variable, double level) =>
        level < floors[variable] || double.IsNegativeInfinity(level)
            ? double.NegativeInfinity
            : ToScore(variable, level);

    /// <summary>
    /// The value of a score, within the physical range: a variable that was never negative stops at zero.
    /// </summary>
    public double FromScore(int variable, double score)
    {
        var value = margins?[variable].FromScore(score) ?? centre[variable] + deviations[variable] * score;
        return Math.Max(floors[variable], value);
    }

    /// <summary>True if no variable lies below its physical range.</summary>
    public bool IsPhysical(ReadOnlySpan<double> state)
    {
        for (var i = 0; i < state.Length; i++)
        {
            if (!(state[i] >= floors[i]))
                return false;
        }
        return true;
    }

    /// <summary>The logarithm of the volume in scores for each unit of volume in the variables.</summary>
    public double LogJacobian(ReadOnlySpan<double> state)
    {
        var sum = 0.0;
        for (var i = 0; i < state.Length; i++)
            sum += margins is null ? -Math.Log(deviations[i]) : margins[i].LogScoreSlope(state[i]);
        return sum;
    }

    private static bool IsSkewed(Variable variable) => Math.Abs(Kernels.Skewness(variable.Data)) > SkewnessLimit;

    /// <summary>The origin, in the variables' units.</summary>
    private static Fin<double[]> FindCentre(IReadOnlyList<Variable> variables, GivenOrigin? given, bool isLaplace)
    {
        if (given?.Point is not { } point)
        {
            var isMedian = given?.IsMedian ?? isLaplace;
            return variables
                .Select(variable => isMedian ? variable.Sample.Quantile(0.5) : variable.Sample.Mean)
                .ToArray();
        }

        bool IsWithinRange(int i) => point[i] > variables[i].Sample.Min && point[i] < variables[i].Sample.Max;
        if (point.Length == variables.Count && Enumerable.Range(0, point.Length).All(IsWithinRange))
            return point;
        return given.Setting.Mistake(
            "bad-value",
            "the origin needs one value for each variable, within its observed range.",
            "Leave it out to use the middle of the record."
        );
    }

    private static ScoreMargin[] ToScoreMargins(IReadOnlyList<Variable> variables, LaplaceMargin[] margins)
    {
        var isNormal = variables.Count > 2;
        return [.. margins.Zip(variables, (margin, own) => ScoreMargin.ForSample(margin, own.Sample, isNormal))];
    }

    private static CommonScale Create(IReadOnlyList<Variable> variables, ScoreMargin[]? margins, double[] centre)
    {
        double[] deviations = [.. variables.Select(variable => variable.Sample.StandardDeviation)];
        double[] floors = [.. variables.Select(variable => variable.Sample.Min >= 0 ? 0 : double.NegativeInfinity)];
        var origin = Kernels.Generate(centre.Length, i => margins?[i].ToScore(centre[i]) ?? 0);
        return new(margins, centre, deviations, floors, origin);
    }
}
