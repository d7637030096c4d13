namespace Metocean.Report;

/// <summary>The responses of structures, on the contours and in the record.</summary>
internal static class ResponsesSection
{
    /// <summary>One table, or nothing for a pipeline without responses.</summary>
    public static IEnumerable<Block> CreateBlocks(Study study)
    {
        if (study.Responses.Count == 0)
            yield break;
        yield return new Heading("Responses");
        yield return new Grid(ContourTables.ResponsesTable(study));
    }
}
