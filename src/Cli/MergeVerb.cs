using System.CommandLine;

namespace Metocean.Cli;

/// <summary><c>metocean merge</c>: ends a run of many sites that was made in shards.</summary>
internal sealed class MergeVerb : Verb
{
    private readonly Argument<string> folder = new("DIR") { Description = "The --out folder that the shards share." };

    private readonly System.CommandLine.Option<bool> noReport = new("--no-report")
    {
        Description = "Write no report, maps or workbook.",
    };

    public override Command Define() =>
        new("merge", "Join the shards of a run of many sites into one table and its maps.") { folder, noReport };

    public override Fin<int> Run(ParseResult parsed, Terminal terminal)
    {
        var target = HtmlReports.CreateTarget(parsed.GetRequiredValue(folder), parsed.GetValue(noReport));
        using var folderLock = new FolderLock(target.Folder);
        return from claimed in folderLock.ClaimWhole()
            from sites in ShardFiles.GatherSites(target.Folder)
            from region in SiteTable.WriteRegion(sites, target, terminal.CreateWork())
            let status = Summary.PrintRegion(region, target.Folder, terminal)
            from forgotten in ShardFiles.ForgetAllNotes(target.Folder)
            select status;
    }
}
