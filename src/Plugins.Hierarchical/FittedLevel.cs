namespace Metocean.Plugins.Hierarchical;

/// <summary>
/// A level fitted to a record. A conditional one is fitted in two steps: its family in each interval of the given
/// variables (<see cref="IntervalFits"/>), and then each dependence to those estimates (<see cref="DependenceFit"/>).
/// </summary>
/// <param name="Link">The level with its fitted values.</param>
/// <param name="Observed">What it was fitted to.</param>
/// <param name="Intervals">The estimates of the first step; none for an independent level.</param>
/// <param name="Warnings">The doubts about the fit.</param>
internal sealed record FittedLevel(
    Link Link,
    LevelObservations Observed,
    IReadOnlyList<IntervalFit> Intervals,
    IReadOnlyList<Notice> Warnings
)
{
    public Level Level => Link.Level;

    /// <summary>Fits a level of a model of these variables.</summary>
    public static Fin<FittedLevel> FitToRecord(Level level, SeaRecord record, string[] variables) =>
        from suitable in CircularLevels.RequireCircularFamily(level, record[level.Variable])
        from observed in LevelObservations.Collect(level, record, variables)
        from fitted in level.IsConditional
            ? FitConditional(level, observed, earlier: null)
            : FitIndependent(level, observed, earlier: null)
        from closed in CircularLevels.RequireClosed(fitted)
        select closed;

    /// <summary>The same level on a resample, with the same intervals, starting from this fit's coefficients.</summary>
    public Fin<FittedLevel> Refit(Resample resample)
    {
        if (!Level.IsConditional)
            return FitIndependent(
                Level,
                Observed with
                {
                    Described = resample.Apply(Observed.Described),
                },
                earlier: Link
            );

        var slices = Array.ConvertAll(Observed.Slices, slice => slice.InResample(resample));
        return FitConditional(Level, Observed with { Slices = slices }, earlier: Link);
    }

    private static Fin<FittedLevel> FitIndependent(Level level, LevelObservations observed, Link? earlier)
    {
        if (level.Estimation.Fit(observed.Described).Failed(out var fit, out var error))
            return error;
        if (earlier is not null)
            fit = level.Estimation.TurnTowards(fit, earlier.ParametersAt([]));

        // Nothing is given, so the slot of x stays empty.
        var link = new Link(level, [double.NaN, .. fit.Parameters]);
        var belowZero = LevelDoubts.CheckLowerEnd(fit.Distribution, fit.Sample, observed.Described);
        return new FittedLevel(link, observed, [], [.. fit.Warnings, .. belowZero]);
    }

    private static Fin<FittedLevel> FitConditional(Level level, LevelObservations observed, Link? earlier) =>
        from intervals in IntervalFits.FitEachSlice(level, observed)
        let unwrapped = CircularLevels.UnwrapDirections(level.Family, intervals.Fits, earlier)
        from fitted in FitDependences(level, observed, intervals with { Fits = unwrapped }, earlier)
        select fitted;

    /// <summary>The second step. The dependences are fitted in turn, since one may use those before it.</summary>
    private static Fin<FittedLevel> FitDependences(
        Level level,
        LevelObservations observed,
        IntervalFits intervals,
        Link? earlier
    )
    {
        List<Notice> warnings = [.. intervals.Warnings];
        var slots = level.FixedSlots;
        for (var i = 0; i < level.Dependences.Length; i++)
        {
            var search = new DependenceFit(level, i, intervals.Fits, slots);
            if (search.FindCoefficients(earlier).Failed(out var curve, out var error))
                return error;
            slots = curve.Slots;
            warnings.AddRange(curve.Warnings);
        }

        var link = new Link(level, slots);
        warnings.AddRange(LevelDoubts.CheckCurves(link, intervals.Fits));
        warnings.AddRange(LevelDoubts.CheckLowerEnds(link, intervals.Fits, observed.Described));
        return new FittedLevel(link, observed, intervals.Fits, warnings);
    }
}
