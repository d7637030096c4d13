namespace Metocean.Report;

/// <summary>What is doubtful about the design values.</summary>
internal static class WarningsSection
{
    /// <summary>The warnings about adopted values and then the others, each by gravity.</summary>
    public static IEnumerable<Block> CreateBlocks(Study study) => CreateBlocks(Headlines.GroupWarnings(study));

    /// <summary>A list for each group, followed by the report's contents.</summary>
    public static IEnumerable<Block> CreateBlocks(WarningGroup[] groups)
    {
        yield return new Heading("Warnings");
        if (groups.Length == 0)
            yield return new Paragraph("There are none.");
        foreach (var group in groups)
        {
            if (group.Title is not null)
                yield return new Heading(group.Title, Level: 3);
            yield return new WarningList(group.Warnings);
        }
        yield return new Contents();
    }
}
