namespace Metocean.Pipeline;

/// <summary>The warnings about the months and sectors of a fit.</summary>
internal static class SubsetDoubts
{
    /// <summary>The ratio of a subset's return value to the overall one that passes without a warning.</summary>
    private const double ToleratedRatio = 1.05;

    /// <summary>All of them, for a fit that has its return values and its subsets.</summary>
    public static IEnumerable<Notice> FindDoubts(FitOutcome fit) =>
        [.. AboutThinSubsets(fit.Subsets), .. MergeWarningsOfFits(fit.Subsets), .. AboutValuesAboveOverall(fit)];

    private static Notice[] AboutThinSubsets(IReadOnlyList<Subset> subsets)
    {
        Subset[] thin = [.. subsets.Where(subset => subset.Fit is null)];
        if (thin.Length == 0)
            return [];
        var names = Show.List(thin.Select(subset => $"{subset.Name} ({subset.Status})"));
        var message =
            $"there is too little data for return values in {names}. "
            + "Use fewer sectors, or design to the overall value there.";
        return [new("thin-subset", message)];
    }

    /// <summary>Gives each kind of warning once, in the words of the first subset that has it.</summary>
    private static IEnumerable<Notice> MergeWarningsOfFits(IReadOnlyList<Subset> subsets)
    {
        var byCode =
            from subset in subsets
            from warning in ListWarnings(subset.Fit)
            group (subset.Name, Warning: warning) by warning.Code;

        foreach (var alike in byCode)
        {
            var first = alike.First();
            string[] others = [.. alike.Skip(1).Select(each => each.Name)];
            var likewise = others.Length > 0 ? $" (and likewise {Show.List(others)})" : "";
            yield return first.Warning.About($"in {first.Name}{likewise}");
        }
    }

    private static Notice[] ListWarnings(FitOutcome? fit) =>
        fit is null ? [] : [.. fit.Fitted.Warnings, .. FitDoubts.AboutOpenIntervals(fit)];

    /// <summary>Compares the values of the longest return period.</summary>
    private static Notice[] AboutValuesAboveOverall(FitOutcome fit)
    {
        if (fit.ReturnValues.MaxBy(value => value.Years) is not { } overall)
            return [];
        string[] names = [.. fit.Subsets.Where(subset => Exceeds(subset, overall)).Select(subset => subset.Name)];
        if (names.Length == 0)
            return [];
        var message =
            $"the {Show.Number(overall.Years)}-year value in {Show.List(names)} exceeds the overall one, "
            + "which cannot be true of both. Each part is fitted by itself; the model ppl gives values that agree.";
        return [new("subset-above-overall", message)];
    }

    private static bool Exceeds(Subset subset, ReturnValue overall)
    {
        var own = subset.Fit?.ReturnValues.FirstOrDefault(value => value.Years == overall.Years);
        return own is not null && own.Value > ToleratedRatio * overall.Value;
    }
}
