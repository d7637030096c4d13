namespace Metocean.Workflows;

/// <summary>Where results go, and whether with a report.</summary>
/// <param name="Folder">The results folder.</param>
/// <param name="Reports">Draws the report; null for none.</param>
internal sealed record ResultsTarget(string Folder, IReports? Reports)
{
    /// <summary>True for the folder of one of many sites.</summary>
    public bool IsOfSite { get; init; }

    /// <summary>Writes results.json, the tables, and the report of one site with its workbook.</summary>
    public Fin<Unit> WriteStudy(Study study, Work work) => Runner.CatchCrash(study.Plan.Catalog, () =>
        {
            var results = OutputFile.ListResults(study);
            var report = Reports?.DrawSite(study, work) ?? [];
            OutputFile[] workbook = Reports is null ? [] : [ResultsWorkbook.FromStudy(study)];
            OutputFile[] files = [.. results, .. report, .. workbook];
            return IsOfSite
                ? ResultsFolder.WriteSite(Folder, files, work.Cancellation)
                : ResultsFolder.Write(Folder, files, work.Cancellation);
        });
}
