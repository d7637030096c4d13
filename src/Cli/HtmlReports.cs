using Metocean.Formats;
using Metocean.Report;

namespace Metocean.Cli;

/// <summary>Gives the workflows the HTML reports, with their figures, as files to write.</summary>
internal sealed class HtmlReports : IReports
{
    /// <summary>A results folder that gets reports, unless <c>--no-report</c> is given.</summary>
    public static ResultsTarget CreateTarget(string folder, bool noReport) =>
        new(folder, noReport ? null : new HtmlReports());

    public IEnumerable<OutputFile> DrawSite(Study study, Work work)
    {
        // The drawing library and its fonts lie outside the runtime's heap.
        GarbageWatch.ReturnFreeMemory();
        return ListFiles(HtmlReport.FromStudy(study, work));
    }

    public IEnumerable<OutputFile> DrawRegion(Region region, Work work) =>
        ListFiles(HtmlReport.FromBlocks(region.Name, [.. RegionSection.CreateBlocks(region)], work));

    private static OutputFile[] ListFiles(HtmlReport report)
    {
        var page = OutputFile.FromText(ResultsFolder.Report, report.Html);
        var figures = report.Figures.Select(figure => OutputFile.FromText(figure.Path, figure.Svg));
        return [page, .. figures];
    }
}
