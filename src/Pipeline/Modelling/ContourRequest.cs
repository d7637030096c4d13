namespace Metocean.Pipeline;

/// <summary>What a contour method is asked to draw.</summary>
public sealed record ContourRequest
{
    /// <summary>At this probability for one state, a contour would shrink to the middle of the distribution.</summary>
    private const double HighestProbability = 0.25;

    /// <summary>
    /// The share of a contour's points that may lie within the threshold of a model of the tail alone.
    /// </summary>
    private const double ToleratedShareInside = 0.1;

    internal ContourRequest(SeaRecord record, FittedModel? fit, IReadOnlyList<double> years, Setting options, Work work)
    {
        Record = record;
        Fit = fit;
        Years = years;
        Options = options;
        Work = work;
    }

    /// <summary>
    /// The states in which all of the contour's variables were observed, with those variables in order.
    /// </summary>
    public SeaRecord Record { get; internal init; }

    /// <summary>The model that <c>fit:</c> names.</summary>
    public FittedModel? Fit { get; internal init; }

    /// <summary>The return periods in years.</summary>
    public IReadOnlyList<double> Years { get; }

    /// <summary>The contour's checked settings, with defaults filled in.</summary>
    public Setting Options { get; }

    /// <summary>The seed for anything random in this contour.</summary>
    public int Seed => Work.Seed;

    /// <summary>True for a bootstrap resample, whose curve is not shown and may be coarser.</summary>
    public bool IsDraft { get; internal init; }

    /// <summary>
    /// False if nothing will read <see cref="Contour.Posterior"/>, so that a method may leave it out.
    /// </summary>
    public bool NeedsPosterior
    {
        get => field && !IsDraft;
        internal init;
    } = true;

    internal Work Work { get; init; }

    /// <summary>
    /// The study's record with all its variables, some of which may tell populations of storms apart.
    /// </summary>
    internal SeaRecord? WholeRecord { get; init; }

    /// <summary>A request for a unit test of a method.</summary>
    /// <param name="method">The method, against whose options the settings are checked.</param>
    /// <param name="record">The record, with the contour's variables in order.</param>
    /// <param name="fit">The model to draw from, if any.</param>
    /// <param name="years">The return periods.</param>
    /// <param name="settings">The method's own keys, as YAML.</param>
    public static Fin<ContourRequest> Create(
        ContourMethod method,
        SeaRecord record,
        FittedModel? fit,
        IReadOnlyList<double> years,
        string settings = "{}"
    )
    {
        string[] names = [.. record.Variables.Select(variable => variable.Name)];
        return from options in OptionType.Group([.. method.Options]).Parse(settings, new Place(method.Name), names)
            select new ContourRequest(record.Complete(names), fit, [.. years], options, new Work(1));
    }

    /// <summary>The probability for one sea state that goes with a return period.</summary>
    public double Probability(double years) => 1 / (years * Record.StatesPerYear);

    /// <summary>Computes items on the threads that the run may use, and shows the progress under a label.</summary>
    public T[] MapInParallel<T>(string label, int count, Func<int, T> compute) =>
        Work.MapInParallel(label, count, (index, _) => compute(index));

    /// <summary>
    /// Draws each return period's contour from the fit's joint distribution and that period's probability, and refuses
    /// the periods for which the model says nothing.
    /// </summary>
    public Fin<Contour[]> DrawEachPeriod(Func<JointDistribution, double, Fin<Contour>> draw)
    {
        if (Fit?.Joint is not { } joint)
        {
            const string Remedy = "Name a joint model, such as a hierarchical one.";
            return Options[ContourKeys.Fit].Mistake("not-joint", "this fit has no joint distribution.", Remedy);
        }
        return Years.Select(years => DrawPeriod(joint, years, draw).About($"{Show.Number(years)} years")).Gather();
    }

    /// <summary>The same, for a method that integrates the distribution.</summary>
    internal Fin<Contour[]> DrawEachPeriodByRays(Func<Rays, double, Fin<Contour>> draw)
    {
        Rays? rays = null;
        return DrawEachPeriod(
            (joint, probability) =>
            {
                rays ??= new Rays(joint, Probability(Years.Max()), IsDraft);
                return draw(rays, probability);
            }
        );
    }

    private Fin<Contour> DrawPeriod(
        JointDistribution joint,
        double years,
        Func<JointDistribution, double, Fin<Contour>> draw
    )
    {
        var probability = Probability(years);
        if (joint.TailProbability < 1 && probability >= joint.TailProbability)
            return InsideThreshold();
        if (probability >= HighestProbability)
            return TooShort(years);
        return draw(joint, probability).Bind(contour => RequireBeyondThreshold(contour, joint));
    }

    /// <summary>
    /// A short stretch within the threshold of a tail model is tolerated with a warning; more is no result.
    /// </summary>
    private Fin<Contour> RequireBeyondThreshold(Contour contour, JointDistribution joint)
    {
        // These curves are closed through the corner of low values, which lies within any threshold.
        var isClosedThroughCorner = Options[ContourKeys.Method].Text is "and" or "or";
        if (joint.TailProbability == 1 || isClosedThroughCorner)
            return contour;

        var shareInside = contour.Points.Average(point => joint.Describes(point) ? 0 : 1.0);
        if (shareInside == 0)
            return contour;
        if (shareInside >= ToleratedShareInside)
            return InsideThreshold();
        Notice warning = new(
            "inside-threshold",
            "a short stretch of the contour lies inside the model's threshold, where it says nothing. "
                + "Lower the threshold if that stretch matters."
        );
        return contour with { Warnings = [.. contour.Warnings, warning] };
    }

    private Problem InsideThreshold() =>
        Problem.Analysis(
            "inside-threshold",
            "the contour would lie inside the model's threshold, where it says nothing.",
            "Use a longer return period, or lower the threshold.",
            Options[ContourKeys.ReturnPeriods].Place
        );

    private Problem TooShort(double years) =>
        Problem.Analysis(
            "short-return-period",
            $"the return period holds only {Show.Number(years * Record.StatesPerYear)} states.",
            "Use a longer one.",
            Options[ContourKeys.ReturnPeriods].Place
        );
}
