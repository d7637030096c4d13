namespace Metocean.Workflows;

/// <summary>Draws reports as files to write. The tool supplies it, so that workflows know no figures.</summary>
internal interface IReports
{
    /// <summary>The report of one site.</summary>
    IEnumerable<OutputFile> DrawSite(Study study, Work work);

    /// <summary>The report and the maps of many sites.</summary>
    IEnumerable<OutputFile> DrawRegion(Region region, Work work);
}
