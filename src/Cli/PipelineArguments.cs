using System.CommandLine;

namespace Metocean.Cli;

/// <summary>The arguments that several commands share.</summary>
internal sealed class PipelineArguments
{
    private const int MostThreads = 1024;

    public Argument<string> File { get; } = new("PIPELINE") { Description = "The YAML file." };

    public System.CommandLine.Option<string[]> Set { get; } =
        new("--set") { Description = "Overrides a value of the pipeline. May be repeated.", HelpName = "KEY=VALUE" };

    public System.CommandLine.Option<string[]> Plugins { get; } =
        new("--plugins") { Description = "Loads the plugins in a folder or .dll. May be repeated.", HelpName = "DIR" };

    public System.CommandLine.Option<int?> Threads { get; } =
        new("--threads") { Description = "The most threads to use. Results do not depend on it.", HelpName = "N" };

    /// <summary>The pipeline that PIPELINE names, with <c>--set</c> and <c>--plugins</c> applied.</summary>
    public Fin<Plan> ReadPlan(ParseResult parsed) => ReadPlan(parsed, parsed.GetRequiredValue(File));

    /// <summary>The pipeline in a file, with <c>--set</c> and <c>--plugins</c> applied.</summary>
    public Fin<Plan> ReadPlan(ParseResult parsed, string file) =>
        PipelineFile.Read(file, parsed.GetValue(Set) ?? [], parsed.GetValue(Plugins) ?? []);

    /// <summary>The bundled plugins and those of <c>--plugins</c>.</summary>
    public Fin<Catalog> LoadCatalog(ParseResult parsed) => Catalog.Load(parsed.GetValue(Plugins) ?? []);

    /// <summary>Work on as many threads as <c>--threads</c> allows.</summary>
    public Fin<Work> ReadWork(ParseResult parsed, Terminal terminal)
    {
        var work = terminal.CreateWork();
        var threads = parsed.GetValue(Threads) ?? work.Threads;
        if (threads < 1)
            return Verb.BadUsage("--threads must be 1 or more.");
        return work with { Threads = Math.Min(threads, MostThreads) };
    }
}
