using Metocean.Formats;
using Metocean.Report;

namespace Metocean.Cli;

/// <summary>Reports as files to write.</summary>
internal static class Reports
{
    public static IEnumerable<OutputFile> Of(Study study, Work work) => Files(HtmlReport.Of(study, work));

    public static IEnumerable<OutputFile> Of(Region region, Work work) =>
        Files(HtmlReport.Of(region.Name, [.. RegionSection.Of(region)], work));

    private static IEnumerable<OutputFile> Files(HtmlReport report) =>
        [
            OutputFile.Of(ResultsFolder.Report, report.Html),
            .. report.Figures.Select(figure => OutputFile.Of(figure.Path, figure.Svg)),
            .. report.Tables.Select(table => OutputFile.Of(table.Path, Csv.Text(table.Table))),
        ];
}
