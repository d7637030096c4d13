namespace Metocean.Pipeline;

/// <summary>The contours of one entry under <c>contour:</c>.</summary>
/// <param name="Method">The method that it names.</param>
/// <param name="Request">What the method was asked.</param>
/// <param name="Holdout">The states of the holdout record that have all its variables.</param>
/// <param name="Curves">One contour for each return period.</param>
internal sealed record ContourSet(
    ContourMethod Method,
    ContourRequest Request,
    SeaRecord? Holdout,
    IReadOnlyList<ContourOutcome> Curves
)
{
    public string Name => Request.Options.Name;

    /// <summary>How messages name it.</summary>
    public string Subject => $"contour {Show.Quote(Name)}";

    public IReadOnlyList<Variable> Variables => Request.Record.Variables;

    /// <summary>
    /// The part of the record that it rests on. It is counted once, since that takes a pass over all rows.
    /// </summary>
    public DataUsed DataUsed => field ??= DataUsed.ByContours(this);

    /// <summary>What its return periods count.</summary>
    public Counting Counts => Method.CountsStorms ? Counting.Storms : RowCounting.ForRecord(Request.Record);

    /// <summary>True if the method gives bands itself, so that they need no bootstrap.</summary>
    public bool HasPosterior => Curves.All(curve => curve.Contour.Posterior is not null);

    /// <summary>The warnings of its bootstrap.</summary>
    public IReadOnlyList<Notice> Warnings { get; init; } = [];

    /// <summary>The number of fitted states that the model expects outside a contour, if it says.</summary>
    public double? ExpectedOutside(ContourOutcome curve) => curve.Contour.ProbabilityOutside * Request.Record.Rows;

    /// <summary>The same for the holdout record.</summary>
    public double? HoldoutExpectedOutside(ContourOutcome curve) => curve.Contour.ProbabilityOutside * Holdout?.Rows;

    /// <summary>The path of a file about one of its contours, within the results folder.</summary>
    public string FilePath(double years, string suffix = "") =>
        $"contours/{Paths.Slug(Name)}-{Show.Exact(years)}y{suffix}.csv";

    /// <summary>The path of a slice's file.</summary>
    public string FilePath(double years, ContourSlice slice)
    {
        var variable = Paths.Slug(Variables[slice.Variable].Name);
        return FilePath(years, $"-at-{variable}-{Show.Exact(slice.Value)}");
    }

    /// <summary>The path of the inner curve of a band.</summary>
    public string LowerBandFile(double years) => FilePath(years, "-lower");

    /// <summary>The path of the outer curve of a band.</summary>
    public string UpperBandFile(double years) => FilePath(years, "-upper");
}
