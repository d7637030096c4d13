namespace Metocean.Pipeline;

/// <summary>A way to draw environmental contours. Export a subclass with <c>[Export(typeof(ContourMethod))]</c>.</summary>
/// <param name="name">What users write after <c>method:</c>.</param>
/// <param name="summary">One line.</param>
public abstract class ContourMethod(string name, string summary)
{
    /// <summary>What users write after <c>method:</c>.</summary>
    public string Name { get; } = name;

    /// <summary>One line for <c>metocean plugins</c> and the report.</summary>
    public string Summary { get; } = summary;

    /// <summary>The source that the report cites.</summary>
    public virtual string? Citation => null;

    /// <summary>Further keys that a contour of this method takes.</summary>
    public virtual IReadOnlyList<OptionInfo> Options => [];

    /// <summary>False if it can work on the record itself, given <c>variables:</c> in place of <c>fit:</c>.</summary>
    public virtual bool NeedsFit => true;

    /// <summary>True if its return period counts storms, false if it counts sea states.</summary>
    public virtual bool CountsStorms => false;

    /// <summary>Draws one contour for each return period. It may be called from several threads at once.</summary>
    public abstract Fin<Contour[]> Draw(ContourRequest request);

    /// <summary>A function that draws the contours again from a resample of the record, for a method that uses no fit.</summary>
    internal virtual Func<Resample, Fin<Contour[]>> CreateResampler(ContourRequest request) =>
        resample => Draw(request with { Record = resample.Record });
}

/// <summary>What a contour method is asked to draw.</summary>
public sealed record ContourRequest
{
    internal ContourRequest(SeaRecord record, FittedModel? fit, IReadOnlyList<double> years, Setting options, Work work)
    {
        Record = record;
        Fit = fit;
        Years = years;
        Options = options;
        Work = work;
    }

    /// <summary>The states in which all of the contour's variables were observed, with those variables in order.</summary>
    public SeaRecord Record { get; internal init; }

    /// <summary>The model that <c>fit:</c> names.</summary>
    public FittedModel? Fit { get; internal init; }

    /// <summary>The return periods in years.</summary>
    public IReadOnlyList<double> Years { get; }

    /// <summary>The contour's checked settings, with defaults filled in.</summary>
    public Setting Options { get; }

    /// <summary>The seed for anything random in this contour.</summary>
    public int Seed => Work.Seed;

    internal Work Work { get; init; }

    /// <summary>True for a bootstrap resample, whose curve is not shown and may be coarser.</summary>
    internal bool IsDraft { get; init; }

    /// <summary>The probability for one sea state that goes with a return period.</summary>
    public double Probability(double years) => 1 / (years * Record.StatesPerYear);

    /// <summary>Draws each return period's contour from the fit's joint distribution and that period's probability.</summary>
    internal Fin<Contour[]> Each(Func<JointDistribution, double, Fin<Contour>> draw) =>
        Fit?.Joint is { } joint
            ? Years
                .Select(years =>
                    (
                        Probability(years) >= joint.TailProbability && joint.TailProbability < 1 ? InsideThreshold()
                        : Probability(years) >= 0.25 ? TooShort(years)
                        : draw(joint, Probability(years)).Bind(contour => WithinModel(contour, joint))
                    ).About($"{Show.Number(years)} years")
                )
                .Gather()
            : Problem.Input(
                "not-joint",
                "this fit has no joint distribution.",
                "Name a joint model, such as a hierarchical one.",
                Options["fit"].Place
            );

    /// <summary>The same, for a method that integrates the distribution.</summary>
    internal Fin<Contour[]> EachByRays(Func<Rays, double, Fin<Contour>> draw)
    {
        Rays? rays = null;
        return Each(
            (joint, probability) => draw(rays ??= new Rays(joint, Probability(Years.Max()), IsDraft), probability)
        );
    }

    /// <summary>A short stretch within the threshold of a tail model is tolerated with a warning; more than that is no result.</summary>
    private Fin<Contour> WithinModel(Contour contour, JointDistribution joint) =>
        joint.TailProbability == 1 || Options["method"].Text is "and" or "or"
            ? contour
            : contour.Points.Average(point => joint.Describes(point) ? 0 : 1.0) switch
            {
                0 => contour,
                < 0.1 => contour with
                {
                    Warnings =
                    [
                        .. contour.Warnings,
                        new(
                            "inside-threshold",
                            "a short stretch of the contour lies inside the model's threshold, where it says nothing. Lower the threshold if that stretch matters."
                        ),
                    ],
                },
                _ => InsideThreshold(),
            };

    private Fin<Contour> InsideThreshold() =>
        Problem.Analysis(
            "inside-threshold",
            "the contour would lie inside the model's threshold, where it says nothing.",
            "Use a longer return period, or lower the threshold.",
            Options["return-periods"].Place
        );

    private Fin<Contour> TooShort(double years) =>
        Problem.Analysis(
            "short-return-period",
            $"the return period holds only {Show.Number(years * Record.StatesPerYear)} states.",
            "Use a longer one.",
            Options["return-periods"].Place
        );
}

/// <summary>One environmental contour.</summary>
/// <param name="Parts">
/// For two variables, the curves, each with its points in order and the first not repeated; a curve inside another is a
/// hole. For more variables, one part with points spread over the surface.
/// </param>
public sealed record Contour(IReadOnlyList<IReadOnlyList<double[]>> Parts)
{
    /// <summary>
    /// A function of the state that is zero on the contour and positive inside. More than two variables need it, for
    /// slices and for counting the states outside.
    /// </summary>
    public Func<double[], double>? Depth { get; init; }

    /// <summary>The model's probability of a state outside, if the method knows it.</summary>
    public double? ProbabilityOutside { get; init; }

    /// <summary>Doubts about the contour.</summary>
    public IReadOnlyList<Notice> Warnings { get; init; } = [];

    /// <summary>Further numbers for the results, under names in camel case.</summary>
    public IReadOnlyList<KeyValuePair<string, double>> Details { get; init; } = [];

    internal IEnumerable<double[]> Points => Parts.SelectMany(part => part);
}
