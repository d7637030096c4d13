using System.CommandLine;

namespace Metocean.Cli;

internal static class CommandLine
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        var verbose = new System.CommandLine.Option<bool>("--verbose")
        {
            Description = "Show more detail, such as the stack trace of a crash.",
            Recursive = true,
        };
        var root = new RootCommand(
            "Turns wave and wind records into return values, joint models and environmental contours."
        )
        {
            verbose,
        };
        foreach (var verb in Verbs())
        {
            var command = verb.Define();
            command.SetAction(parsed => Execute(verb, parsed, terminal with { IsVerbose = parsed.GetValue(verbose) }));
            root.Subcommands.Add(command);
        }
        var result = root.Parse(
            arguments.Length == 0 ? ["--help"] : arguments,
            new ParserConfiguration { ResponseFileTokenReplacer = null }
        );
        if (result.Errors.Count == 0)
            return
                result.Invoke(
                    new InvocationConfiguration
                    {
                        Output = terminal.Out,
                        Error = terminal.Error,
                        EnableDefaultExceptionHandler = false,
                    }
                )
                    is var status
                && arguments.Length == 0
                ? Terminal.BadInput
                : status;
        foreach (var error in result.Errors)
            terminal.Error.WriteLine($"error: {Show.Plain(error.Message)}");
        terminal.Error.WriteLine(
            $"See metocean {(result.CommandResult.Command == root ? "" : result.CommandResult.Command.Name + " ")}--help."
        );
        return Terminal.BadInput;
    }

    private static Verb[] Verbs() =>
        [
            new RunVerb(),
            new ValidateVerb(),
            new CheckVerb(),
            new InitVerb(),
            new PluginsVerb(),
            new SchemaVerb(),
            new FetchVerb(),
            new MergeVerb(),
        ];

    private static int Execute(Verb verb, ParseResult parsed, Terminal terminal)
    {
        try
        {
            return verb.Run(parsed, terminal).Failed(out var status, out var error) ? terminal.Report(error) : status;
        }
        catch (OperationCanceledException) when (terminal.Cancellation.IsCancellationRequested)
        {
            terminal.Error.WriteLine("Interrupted. No results are left half written.");
            return Terminal.Interrupted;
        }
        catch (Exception failure)
        {
            return terminal.Report(Runner.Crash(failure, null));
        }
    }
}

/// <summary>One command of the tool.</summary>
internal abstract class Verb
{
    public abstract Command Define();

    /// <summary>The exit status, or the problems to print.</summary>
    public abstract Fin<int> Run(ParseResult parsed, Terminal terminal);
}
