namespace Metocean.Report;

/// <summary>The adopted values of a pipeline with <c>design:</c>, and the other fits beside them.</summary>
internal static class AdoptedSection
{
    /// <summary>The table, what it assumes, and the second opinions.</summary>
    public static IEnumerable<Block> CreateBlocks(Study study)
    {
        if (study.Design is not { } design)
            yield break;
        yield return new Heading("Adopted values");
        yield return new Grid(DesignTables.ReadableTable(design));
        if (AdoptedContourFigure.CreatePicture(study) is { } contour)
            yield return contour;
        yield return new Bullets([.. DesignWording.ListAssumptions(design)]);
        foreach (var table in DesignWindResults.ListReadableTables(design))
            yield return new Grid(table);
        foreach (var table in DesignResponseResults.ListTables(design))
        {
            yield return new Grid(table);
            yield return new Paragraph(DesignResponseResults.Explanation);
        }
        yield return new Grid(DesignTables.OpinionsTable(study, design));
        foreach (var block in AdoptedSplitsSection.CreateBlocks(design))
            yield return block;
    }
}
