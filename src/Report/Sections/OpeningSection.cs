namespace Metocean.Report;

/// <summary>The first screen: the title block, the values to design to, their verdict and their contour.</summary>
internal static class OpeningSection
{
    private const string Caption = "The adopted values, with their intervals or ranges in brackets";

    /// <summary>The adopted values, or for a pipeline that adopts none, the return values of all fits.</summary>
    public static IEnumerable<Block> CreateBlocks(Study study)
    {
        var isSynthetic = study.Plan.Load[LoadKeys.Simulate].IsSet;
        var record = (isSynthetic ? "synthetic; " : "") + study.Data.Describe();
        yield return new TitleBlock([.. Headlines.ListTitleLines(study), ("Record", record)]);

        if (study.Design is { } design)
        {
            yield return new Heading("Adopted values") { Layout = SectionLayout.Opening };
            yield return new Grid(DesignTables.ReadableTable(design) with { Caption = Caption });
            yield return new Bullets(Headlines.ListVerdicts(study));
        }
        else
        {
            yield return new Heading("Design values") { Layout = SectionLayout.Opening };
            yield return new Paragraph(Headlines.NothingAdopted);
            yield return new Grid(DesignValuesSection.TabulateReturnValues(study));
        }
        if (Headlines.PointToGraveWarnings(study) is { } pointer)
            yield return new Paragraph(pointer) { IsAlert = true };
        if (AdoptedContourFigure.CreatePicture(study) is { } contour)
            yield return contour;
    }
}
