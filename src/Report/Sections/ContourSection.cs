namespace Metocean.Report;

/// <summary>Each contour over the observations, after a comparison of the contours of the same variables.</summary>
internal static class ContourSection
{
    /// <summary>The comparisons, and then a heading with tables and figures for each entry of contours.</summary>
    public static IEnumerable<Block> CreateBlocks(Study study) =>
        [.. ContourComparison.CreateBlocks(study), .. study.Contours.SelectMany(set => PresentSet(study, set))];

    private static IEnumerable<Block> PresentSet(Study study, ContourSet set)
    {
        var thisSetOnly = study with { Contours = [set] };

        // With nothing adopted, the contours are results and not diagnostics.
        var title = $"Contour {Show.Quote(set.Name)}";
        yield return study.Design is null ? new Heading(title) : Heading.Folded(title);
        yield return new Paragraph($"{DescribeMethod(set)} {set.DataUsed.Describe()}");
        foreach (var figure in ContourFigures.CreateFigures(study, set))
            yield return Picture.FromFigure($"contour-{Paths.Slug(set.Name)}", figure);
        yield return new Grid(ContourTables.DesignPointsTable(thisSetOnly));
    }

    private static string DescribeMethod(ContourSet set)
    {
        var fitName = set.Request.Options.Get(ContourKeys.Fit);
        var source = fitName is null ? "the record itself" : $"the fit {Show.Quote(fitName)}";
        var bands = DescribeBands(set.Curves[0]);
        return $"{set.Method.Name}, from {source}. {set.Method.Summary}{bands}";
    }

    private static string DescribeBands(ContourOutcome curve)
    {
        if (curve.Contour.Posterior is { } posterior)
            return $" The contours are predictive, and their bands hold {Show.Percent(posterior.Level)} of "
                + "the posterior.";
        return curve.Band?.Run is { } run ? $" Bands are {run.Description}." : "";
    }
}
