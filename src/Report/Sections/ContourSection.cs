namespace Metocean.Report;

/// <summary>Each contour over the observations.</summary>
internal static class ContourSection
{
    public static IEnumerable<Block> Of(Study study) => study.Contours.SelectMany(set => Of(study, set));

    public static Layer Cloud(SeaRecord record, (int X, int Y) axes) => new(Mark.Cloud, "observed (darker is denser)", record.Variables[axes.X].Data, record.Variables[axes.Y].Data);

    private static IEnumerable<Block> Of(Study study, ContourSet set)
    {
        var fit = set.Request.Options["fit"];
        yield return new Heading($"Contour {Show.Quote(set.Name)}");
        yield return new Paragraph($"{set.Method.Name}, from {(fit.IsSet ? $"the fit {Show.Quote(fit.Text)}" : "the record itself")}. {set.Method.Summary}");
        yield return new Grid(ResultTables.Contours(study with { Contours = [set] }));
        if (set.Variables.Count == 2) yield return Picture.Of($"contour-{Paths.Slug(set.Name)}", Curves(set));
    }

    private static Figure Curves(ContourSet set)
    {
        var (axes, shortest) = (Plots.Orient(set.Variables), set.Curves.OrderBy(curve => curve.Years).First());
        Layer[] Outside(SeaRecord? record, int[]? rows, Mark mark, string label, int colour) => record is null || rows is null or [] ? [] :
            [new(mark, label, Kernels.Pick(record.Variables[axes.X].Data, rows), Kernels.Pick(record.Variables[axes.Y].Data, rows)) { Colour = colour }];
        return new("curves", $"The contours over the fitted record. Marked states lie outside the {Show.Number(shortest.Years)}-year contour.", new(set.Variables[axes.X].Title), new(set.Variables[axes.Y].Title),
        [
            Cloud(set.Request.Record, axes),
            .. BreakingLimit(set.Variables),
            .. set.Curves.Select((curve, i) => Plots.Rings(Mark.Line, $"{Show.Number(curve.Years)}-year", curve.Contour.Parts, axes, Colour(i))),
            .. Outside(set.Request.Record, shortest.Outside, Mark.Points, "outside, fitted record", 7),
            .. Outside(set.Holdout, shortest.HoldoutOutside, Mark.Crosses, "outside, holdout", 2),
        ]);
    }

    /// <summary>The colours of curves skip the one that marks the holdout.</summary>
    private static int Colour(int curve) => curve == 0 ? 1 : curve + 2;

    private static Layer[] BreakingLimit(IReadOnlyList<Variable> variables) => SeaState.In(variables) is { } waves && variables[waves.Period].Quantity == Quantity.ZeroCrossingPeriod
        ? [Plots.Curve("breaking limit, steepness 1/15", Kernels.Evenly(0, 30, 121), period => waves.HeightAt(SeaState.BreakingLimit, period), 0) with { Mark = Mark.Dashed, IsGuide = true }]
        : [];
}
