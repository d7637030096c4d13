using System.CommandLine;

namespace Metocean.Cli;

/// <summary>The arguments that several commands share.</summary>
internal sealed class PipelineArguments
{
    public Argument<string> File { get; } = new("PIPELINE") { Description = "The YAML file." };

    public System.CommandLine.Option<string[]> Set { get; } =
        new("--set") { Description = "Overrides a value of the pipeline. May be repeated.", HelpName = "KEY=VALUE" };

    public System.CommandLine.Option<string[]> Plugins { get; } =
        new("--plugins") { Description = "Loads the plugins in a folder or .dll. May be repeated.", HelpName = "DIR" };

    public System.CommandLine.Option<int?> Threads { get; } =
        new("--threads") { Description = "The most threads to use. Results do not depend on it.", HelpName = "N" };

    public Fin<Plan> Read(ParseResult parsed, string? file = null) =>
        PipelineFile.Read(
            file ?? parsed.GetRequiredValue(File),
            parsed.GetValue(Set) ?? [],
            parsed.GetValue(Plugins) ?? []
        );

    public Fin<Catalog> Catalog(ParseResult parsed) => Pipeline.Catalog.Load(parsed.GetValue(Plugins) ?? []);

    public Fin<Work> Work(ParseResult parsed, Terminal terminal) =>
        parsed.GetValue(Threads) is < 1
            ? Problem.Input("bad-usage", "--threads must be 1 or more.", "")
            : new Work(
                0,
                Math.Min(parsed.GetValue(Threads) ?? Environment.ProcessorCount, 1024),
                Cancellation: terminal.Cancellation
            );
}
