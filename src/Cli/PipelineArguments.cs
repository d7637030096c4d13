using System.CommandLine;

namespace Metocean.Cli;

/// <summary>The arguments of the commands that read a pipeline.</summary>
internal sealed class PipelineArguments
{
    public Argument<string> File { get; } = new("PIPELINE") { Description = "The YAML file." };

    public System.CommandLine.Option<int?> Threads { get; } = new("--threads") { Description = "The most threads to use. Results do not depend on it.", HelpName = "N" };

    public Fin<Plan> Read(ParseResult parsed) => PipelineFile.Read(parsed.GetRequiredValue(File));

    public Fin<Work> Work(ParseResult parsed, Terminal terminal) => parsed.GetValue(Threads) is < 1
        ? Problem.Input("bad-usage", "--threads must be 1 or more.", "")
        : new Work(0, Math.Min(parsed.GetValue(Threads) ?? Environment.ProcessorCount, 1024), Cancellation: terminal.Cancellation);
}
