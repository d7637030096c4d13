namespace Metocean.Report;

/// <summary>The adopted values by month and by sector.</summary>
internal static class AdoptedSplitsSection
{
    /// <summary>For each split its tables and notes, and for sectors a polar figure.</summary>
    public static IEnumerable<Block> CreateBlocks(DesignBasis design)
    {
        foreach (var split in design.Splits.Where(split => split.Overall.Count > 0))
        {
            var subject = $"Adopted {split.Variable.Name} by {split.By}";
            yield return new Heading(subject, Level: 3);
            foreach (var table in DesignSplitResults.ListReadableTables(split))
                yield return new Grid(table with { Name = "" });
            yield return new Bullets([.. DesignSplitResults.ListNotes(split)]);
            if (split.Direction is null)
                continue;
            var caption = $"{subject}. The dotted line is the combined set of the longest return period.";
            yield return new Picture(DesignSplitResults.NameOf(split), caption, () => SectorValues.DrawSvg(split));
        }
    }
}
