namespace Metocean.Plugins.Hierarchical;

/// <summary>A family fitted to the observations of one interval.</summary>
/// <param name="At">The values of the given variables that stand for the interval.</param>
/// <param name="Fit">The estimate.</param>
internal sealed record IntervalFit(double[] At, FamilyFit Fit)
{
    /// <summary>The parameters as the dependences are fitted to them, where a direction may lie beyond 360°.</summary>
    public IReadOnlyList<double> Estimates { get; private init; } = Fit.Parameters;

    /// <summary>The same with one of those written otherwise.</summary>
    public IntervalFit WithEstimate(int parameter, double value) =>
        this with
        {
            Estimates = [.. Estimates.Select((old, i) => i == parameter ? value : old)],
        };
}

/// <summary>The first step of fitting a conditional level: its family in each interval.</summary>
internal sealed record IntervalFits(IntervalFit[] Fits, Notice[] Warnings)
{
    /// <summary>A suggested width gives this many intervals up to the given variable's 99 % quantile.</summary>
    private const int SuggestedIntervals = 12;

    /// <summary>
    /// Fits the slices that have enough observations. One that fails is left out with a warning, unless it has values
    /// that are negative where the family allows none.
    /// </summary>
    public static Fin<IntervalFits> FitEachSlice(Level level, LevelObservations observed)
    {
        var minCount = level.Intervals.MinCount;
        List<IntervalFit> fits = [];
        List<Notice> warnings = [];
        foreach (var slice in observed.Slices.Where(slice => slice.Sample.Count >= minCount))
        {
            var where = DescribeInterval(observed.Given, slice);
            if (level.Estimation.Fit(slice.Sample, observed.Described).Failed(out var fit, out var failure))
            {
                if (Problem.In(failure)[0].Key == "negative-values")
                    return failure;
                warnings.Add(new("interval-left-out", $"{where}, which is left out: {failure.Message}"));
                continue;
            }
            fits.Add(new(slice.At, fit));
            warnings.AddRange(fit.Warnings.Select(warning => warning.About(where)));
        }

        var merged = warnings.GroupBy(warning => warning.Code).Select(MergeAlike);
        return new IntervalFits([.. fits], [.. merged]).RequireEnough(level, observed);
    }

    private static string DescribeInterval(Variable[] given, Slice slice)
    {
        var values = given.Select((variable, i) => $"{variable.Name} = {variable.FormatValue(slice.At[i])}");
        return $"in the interval at {Show.List(values)}";
    }

    /// <summary>The first of the warnings with one code, which says how many more there are.</summary>
    private static Notice MergeAlike(IEnumerable<Notice> alike)
    {
        var first = alike.First();
        var others = alike.Count() - 1;
        if (others == 0)
            return first;
        return first with { Message = $"{first.Message} Likewise in {Show.Count(others, "more interval")}." };
    }

    private static string SuggestMoreIntervals(Variable given)
    {
        var width = Show.Number(given.Sample.Quantile(0.99) / SuggestedIntervals, 1);
        return $"Set narrower intervals, as in intervals: {{width: {width}}}, "
            + "lower their min-count, or use a longer record.";
    }

    /// <summary>A dependence needs an interval for each free coefficient, and one more to check its curve.</summary>
    private Fin<IntervalFits> RequireEnough(Level level, LevelObservations observed)
    {
        int CountFree(Dependence dependence) => dependence.Coefficients.Count(each => level.IsFree(each.Slot));

        var needed = level.Dependences.Select(CountFree).DefaultIfEmpty().Max();
        if (needed == 0 || Fits.Length > needed)
            return this;

        var givenNames = Show.List(observed.Given.Select(variable => variable.Name));
        var supply =
            $"{observed.Described.Name} could be fitted in only {Show.Count(Fits.Length, "interval")} "
            + $"of {givenNames} with {level.Intervals.MinCount} observations or more";
        var remedy = SuggestMoreIntervals(observed.Given[0]);
        if (Fits.Length < needed)
        {
            var cause = $"{supply}, but a dependence has {needed} coefficients.";
            return Problem.Analysis("too-few-intervals", cause, remedy);
        }

        var doubt = $"{supply}, no more than a dependence has coefficients, so nothing checks the curve. {remedy}";
        return this with { Warnings = [.. Warnings, new("few-intervals", doubt)] };
    }
}
