namespace Metocean.Report;

/// <summary>A drawn figure, with its path within the results folder.</summary>
internal sealed record FigureFile(string Path, string Svg);

/// <summary>report.html, with its figures.</summary>
internal sealed record HtmlReport(string Html, IReadOnlyList<FigureFile> Figures)
{
    /// <summary>The sections of the report of one site, in the order of reading. List a new one here.</summary>
    private static readonly Section[] Sections =
    [
        OpeningSection.CreateBlocks,
        WarningsSection.CreateBlocks,
        AdoptedSection.CreateBlocks,
        DesignValuesSection.CreateBlocks,
        BacktestSection.CreateBlocks,
        RecordSection.CreateBlocks,
        StatisticsSection.CreateBlocks,
        FitSection.CreateBlocks,
        ContourSection.CreateBlocks,
        ResponsesSection.CreateBlocks,
        MethodsSection.CreateBlocks,
        PipelineSection.CreateBlocks,
        ProvenanceSection.CreateBlocks,
    ];

    /// <summary>Says what a part of the report holds. Sections run in parallel.</summary>
    private delegate IEnumerable<Block> Section(Study study);

    /// <summary>The report of one site.</summary>
    public static HtmlReport FromStudy(Study study, Work work)
    {
        var sections = work.MapInParallel(null, Sections.Length, (i, _) => Sections[i](study).ToArray());
        Block[] blocks = [.. sections.SelectMany(section => section)];
        return FromBlocks(study.Plan.Name, blocks, work);
    }

    /// <summary>Draws the figures among the blocks, and lays all of them out as a page.</summary>
    public static HtmlReport FromBlocks(string title, Block[] blocks, Work work)
    {
        Picture[] pictures = [.. blocks.OfType<Picture>()];
        var drawings = work.MapInParallel("Drawing figures", pictures.Length, (i, _) => pictures[i].DrawSvg());
        FigureFile[] figures = [.. drawings.Select((svg, i) => new FigureFile(FigurePath(pictures, i), svg))];
        var shown = RepeatedFigures.LeaveOut(blocks, figures);
        var html = PageTemplate.Render(title, shown.Blocks, shown.Figures);
        return new HtmlReport(html, figures);
    }

    /// <summary>Names come from users and plugins, so two may coincide. The later one then gets its number.</summary>
    private static string FigurePath(Picture[] pictures, int index)
    {
        var name = pictures[index].Name;
        var isTaken = pictures
            .Take(index)
            .Any(earlier => earlier.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        return isTaken ? $"figures/{name}.{index + 1}.svg" : $"figures/{name}.svg";
    }
}
