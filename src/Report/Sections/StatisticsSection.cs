namespace Metocean.Report;

/// <summary>The normal conditions: what <c>statistics:</c> asks for.</summary>
internal static class StatisticsSection
{
    /// <summary>The notes, figures and tables of each entry.</summary>
    public static IEnumerable<Block> CreateBlocks(Study study) =>
        study.Statistics.Count == 0
            ? []
            : [new Heading("Normal conditions"), .. study.Statistics.SelectMany(ShowEntry)];

    private static IEnumerable<Block> ShowEntry(Statistic statistic)
    {
        yield return new Heading(statistic.Name, Level: 3);
        foreach (var note in statistic.Notes)
            yield return new Paragraph(note);
        foreach (var figure in statistic.Figures)
            yield return Picture.FromFigure($"statistics.{Paths.Slug(statistic.Name)}", figure);
        if (statistic.Rose is { } rose)
        {
            var caption = $"The share of the states in each sector of {rose.Direction}, clockwise from north.";
            yield return new Picture($"statistics.{Paths.Slug(statistic.Name)}.rose", caption, () =>
                Rose.DrawSvg(rose)
            );
        }
        TableFile[] files = [.. StatisticsResults.ListFiles(statistic)];
        foreach (var table in statistic.ShownTables ?? files.Select(file => file.Table))
            yield return new Grid(table) { Path = files.FirstOrDefault(file => file.Table == table)?.Path };
    }
}
