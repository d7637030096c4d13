namespace Metocean.Report;

/// <summary>What the adopted values of the first screen assume, and those that did not fit there.</summary>
internal static class AdoptedSection
{
    /// <summary>Nothing for a pipeline without <c>design:</c>.</summary>
    public static IEnumerable<Block> CreateBlocks(Study study)
    {
        if (study.Design is not { } design)
            yield break;
        yield return new Heading("The adopted values in detail");
        yield return new Bullets([.. DesignWording.ListAssumptions(design)]);
        foreach (var table in DesignWindResults.ListReadableTables(design))
            yield return new Grid(table);
        foreach (var table in DesignResponseResults.ListTables(design))
        {
            yield return new Grid(table);
            yield return new Paragraph(DesignResponseResults.Explanation);
        }
        foreach (var block in AdoptedSplitsSection.CreateBlocks(design))
            yield return block;
    }
}
