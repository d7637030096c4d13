using System.CommandLine;
using Metocean.Formats;

namespace Metocean.Cli;

internal sealed class MergeVerb : Verb
{
    private readonly Argument<string> folder = new("DIR") { Description = "The --out folder that the shards share." };
    private readonly System.CommandLine.Option<bool> noReport = new("--no-report")
    {
        Description = "Write no report and no maps.",
    };

    public override Command Define() =>
        new("merge", "Join the shards of a run of many sites into one table and its maps.") { folder, noReport };

    public override Fin<int> Run(ParseResult parsed, Terminal terminal) =>
        from set in ShardFiles.Gather(parsed.GetRequiredValue(folder))
        from status in Conclude(
            parsed.GetRequiredValue(folder),
            set,
            parsed.GetValue(noReport),
            new Work(0, Environment.ProcessorCount, Cancellation: terminal.Cancellation),
            terminal
        )
        from _ in ShardFiles.Forget(parsed.GetRequiredValue(folder), set.Run, null)
        select status;

    /// <summary>Writes and prints what all sites give together.</summary>
    public static Fin<int> Conclude(string folder, SiteSet set, bool noReport, Work work, Terminal terminal) =>
        SiteTable
            .Write(folder, set, region => noReport ? [] : Reports.Of(region, work), work.Cancellation)
            .Map(region => Summary.Print(region, folder, terminal));
}
