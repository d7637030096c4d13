namespace Metocean.Report;

/// <summary>The contours of the same two variables side by side.</summary>
internal static class ContourComparison
{
    private const string Conjunction = " and ";

    /// <summary>A heading with figures for each pair of variables that has several entries of contours.</summary>
    public static IEnumerable<Block> CreateBlocks(Study study) =>
        study
            .Contours.Where(set => set.Variables.Count == 2)
            .GroupBy(NameVariables)
            .Where(sets => sets.Count() > 1)
            .SelectMany(sets => CompareSets(sets.Key, [.. sets]));

    private static string NameVariables(ContourSet set) =>
        string.Join(Conjunction, set.Variables.Select(variable => variable.Name));

    /// <summary>A figure for each return period that several of the sets have.</summary>
    private static IEnumerable<Block> CompareSets(string variables, ContourSet[] sets)
    {
        yield return new Heading($"The contours of {variables} compared");
        var plane = Plane.OfVariables(sets[0].Request.Record);
        var fileStem = variables.Replace(Conjunction, "-", StringComparison.Ordinal);
        var holdout = MarkHoldout(plane, sets);
        var curves = from set in sets from curve in set.Curves select (set.Name, curve.Years, curve.Contour);
        var byPeriod = curves.GroupBy(curve => curve.Years).OrderBy(rivals => rivals.Key);
        foreach (var rivals in byPeriod.Where(rivals => rivals.Count() > 1))
        {
            var years = rivals.Key;
            var lines = rivals.Select(
                (curve, i) => plane.ClosedLines(curve.Name, curve.Contour.Parts, Ink.ForCurveBesideHoldout(i))
            );
            var caption = $"The {Show.Number(years)}-year contours side by side.";
            if (sets[0].Holdout is not null)
                caption += " Of the holdout, the states are marked that lie outside a contour of any return period.";
            var drawn = sets.Where(set => rivals.Any(curve => curve.Name == set.Name));
            var name = $"{fileStem}-{Show.Exact(years)}y";
            var figure = ContourFigures.PlotOverRecord(plane, drawn, name, caption, [holdout, .. lines]);
            yield return Picture.FromFigure("compare", figure);
        }
    }

    /// <summary>The states of the holdout outside any contour. Without such states the layer draws nothing.</summary>
    private static Layer MarkHoldout(Plane plane, ContourSet[] sets)
    {
        var states =
            from set in sets
            let holdout = set.Holdout
            where holdout is not null
            from row in set.Curves.SelectMany(curve => curve.HoldoutOutside ?? [])
            select (holdout.Variables[plane.XIndex].Data[row], holdout.Variables[plane.YIndex].Data[row]);
        return Plots.Series(Mark.Crosses, "holdout", states.Distinct(), Ink.Vermilion) with { IsFaint = true };
    }
}
