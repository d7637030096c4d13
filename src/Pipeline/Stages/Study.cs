namespace Metocean.Pipeline;

/// <summary>The immutable value that passes through the stages, each of which adds to it.</summary>
internal sealed record Study(Plan Plan, Work Work, PreparedRecord Data, PreparedRecord? Holdout)
{
    public SeaRecord Record => Data.Record;

    public IReadOnlyList<FitOutcome> Fits { get; init; } = [];

    public IReadOnlyList<Ranking> Ranking { get; init; } = [];

    public IReadOnlyList<Clustering> Clustering { get; init; } = [];

    public IReadOnlyList<ContourSet> Contours { get; init; } = [];

    /// <summary>The file of each response that has one, by the response's name.</summary>
    public IReadOnlyDictionary<string, NumberFile> ResponseFiles { get; init; } = new Dictionary<string, NumberFile>();

    public IReadOnlyList<ResponseOutcome> Responses { get; init; } = [];

    public IReadOnlyList<Notice> Warnings { get; init; } = [];

    public Study Warn(IEnumerable<Notice> more) => this with { Warnings = [.. Warnings.Concat(more).Distinct()] };
}

internal sealed record FitOutcome(Model Model, FitRequest Request, FittedModel Fitted)
{
    public Setting Settings => Request.Settings;

    public string Name => Settings.Name;

    public string Subject => $"fit {Show.Quote(Name)}";

    public double? LogLikelihood { get; init; }

    public Assessment? OnFitted { get; init; }

    public Assessment? OnHoldout { get; init; }

    public IReadOnlyList<ReturnValue> ReturnValues { get; init; } = [];

    public IReadOnlyList<ReturnPeriod> ReturnPeriods { get; init; } = [];

    public IReadOnlyList<Subset> Subsets { get; init; } = [];

    public IReadOnlyList<Exceedance> Exceedances { get; init; } = [];

    /// <summary>The synthetic values that the fit was asked to write.</summary>
    public Table? Simulated { get; init; }

    public Uncertainty? Uncertainty { get; init; }

    /// <summary>The standard error of a parameter, by its index.</summary>
    public double? Error(int parameter) =>
        parameter < Uncertainty?.Parameters.Length ? Uncertainty.Parameters[parameter].Error : null;

    public IEnumerable<Table> Tables() => Fitted.Tables(Uncertainty?.Tracked ?? []);
}

/// <summary>The contours of one entry under <c>contour:</c>.</summary>
internal sealed record ContourSet(
    ContourMethod Method,
    ContourRequest Request,
    SeaRecord? Holdout,
    IReadOnlyList<ContourOutcome> Curves
)
{
    public string Name => Request.Options.Name;

    public string Subject => $"contour {Show.Quote(Name)}";

    public IReadOnlyList<Variable> Variables => Request.Record.Variables;

    public Counting Counts => Method.CountsStorms ? Counting.Storms : Counting.States;

    public IReadOnlyList<Notice> Warnings { get; init; } = [];

    public string File(double years, ContourSlice slice) =>
        File(years, $"-at-{Paths.Slug(Variables[slice.Variable].Name)}-{Show.Exact(slice.Value)}");

    /// <summary>The path of a file about one of its contours, within the results folder.</summary>
    public string File(double years, string suffix = "") =>
        $"contours/{Paths.Slug(Name)}-{Show.Exact(years)}y{suffix}.csv";
}

/// <summary>A contour with the rows of each record that lie outside it.</summary>
internal sealed record ContourOutcome(double Years, Contour Contour, int[] Outside, int[]? HoldoutOutside)
{
    public IReadOnlyList<ContourSlice> Slices { get; init; } = [];

    public IReadOnlyList<DesignPoint> DesignPoints { get; init; } = [];

    public ContourBand? Band { get; init; }
}
