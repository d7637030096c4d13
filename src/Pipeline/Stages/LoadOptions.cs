namespace Metocean.Pipeline;

/// <summary>The keys of the section <c>load:</c>, and the mistakes that they can hold together.</summary>
internal static class LoadOptions
{
    /// <summary>The type of the section, with the keys of the catalog's reader of files.</summary>
    public static OptionType CreateType(Catalog catalog)
    {
        OptionInfo[] keys =
        [
            LoadKeys.Path,
            LoadKeys.Holdout,
            LoadKeys.Variables,
            LoadKeys.StateDuration,
            LoadKeys.Years,
            LoadKeys.Duplicates,
            .. catalog.Source?.Options ?? [],
            SimulationOptions.Describe(catalog),
            Histogram.Option,
        ];
        return OptionType.Group(keys).WithCheck(FindMistakes);
    }

    private static IEnumerable<Problem> FindMistakes(Setting load, CheckScope scope)
    {
        // Each of many sites is given its path later.
        var hasSites = scope.Root[PipelineKeys.Sites].IsSet;
        OptionKey[] origins = hasSites ? [LoadKeys.Path] : [.. LoadKeys.Origins.Where(origin => load[origin].IsSet)];
        var mistake = origins.Length == 1 ? FindMistakeForOrigin(load, origins[0]) : NotOneOrigin(load, origins);
        return mistake is null ? [] : [mistake];
    }

    private static Problem NotOneOrigin(Setting load, OptionKey[] given)
    {
        var choices = Show.List(LoadKeys.Origins.Select(origin => origin.Name));
        var remedy = given.Length == 0 ? "Add path: with the record's file." : $"Remove {given[1].Name}.";
        return Problem.Input("no-origin", $"load takes exactly one of {choices}.", remedy, load.NamePlace);
    }

    /// <summary>The first key that the origin of the record needs and lacks, or has and rules out.</summary>
    private static Problem? FindMistakeForOrigin(Setting load, OptionKey origin)
    {
        var holdout = load[LoadKeys.Holdout];
        var years = load[LoadKeys.Years];

        if (origin == LoadKeys.Path && load.Get(LoadKeys.Variables).Count == 0)
            return Problem.Input(
                "missing-key",
                "load names no variables.",
                "Add, for example, variables: {hs: {column: 2, unit: m}}.",
                load.NamePlace
            );
        if (origin != LoadKeys.Path && holdout.IsSet)
            return holdout.Mistake("bad-value", "holdout goes with path.", "Remove it.");
        if (origin == LoadKeys.Histogram && !years.IsSet && !load[LoadKeys.StateDuration].IsSet)
            return Problem.Input(
                "missing-key",
                "a histogram does not say how long it took to observe.",
                "Add years: or state-duration: under load.",
                load.NamePlace
            );
        if (origin == LoadKeys.Simulate && years.IsSet)
            return years.Mistake(
                "bad-value",
                "a simulated record has a length of its own.",
                "Move years under simulate."
            );
        return null;
    }
}
