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
        var curves = from set in sets from curve in set.Curves select (set.Name, curve.Years, curve.Contour);
        var byPeriod = curves.GroupBy(curve => curve.Years).OrderBy(rivals => rivals.Key);
        foreach (var rivals in byPeriod.Where(rivals => rivals.Count() > 1))
        {
            var years = rivals.Key;
            var lines = rivals.Select(
                (curve, i) => plane.ClosedLines(curve.Name, curve.Contour.Parts, Ink.ForCurve(i))
            );
            var caption = $"The {Show.Number(years)}-year contours side by side.";
            var figure = ContourFigures.PlotOverRecord(plane, $"{fileStem}-{Show.Exact(years)}y", caption, lines);
            yield return Picture.FromFigure("compare", figure);
        }
    }
}
