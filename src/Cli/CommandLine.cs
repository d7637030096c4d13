using System.CommandLine;

namespace Metocean.Cli;

/// <summary>The tool: from its arguments to its exit status.</summary>
internal static class CommandLine
{
    private const string Purpose =
        "Turns wave and wind records into return values, joint models and environmental contours.";

    /// <summary>Runs the command that the arguments name. Without any, it shows the help and fails.</summary>
    public static int Run(string[] arguments, Terminal terminal)
    {
        if (arguments.Length == 0)
        {
            Run(["--help"], terminal);
            return Terminal.BadInput;
        }

        // An argument that starts with @ is a name like any other, not a file of further arguments.
        var parsing = new ParserConfiguration { ResponseFileTokenReplacer = null };
        var parsed = DefineCommands(terminal).Parse(arguments, parsing);
        if (parsed.Errors.Count > 0)
            return ReportBadUsage(parsed, terminal);

        var invocation = new InvocationConfiguration
        {
            Output = terminal.Out,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
        };
        return parsed.Invoke(invocation);
    }

    /// <summary>The commands, in the order of the help.</summary>
    private static Verb[] CreateVerbs() =>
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

    private static RootCommand DefineCommands(Terminal terminal)
    {
        var verbose = new System.CommandLine.Option<bool>("--verbose")
        {
            Description = "Show more detail, such as the stack trace of a crash.",
            Recursive = true,
        };
        var root = new RootCommand(Purpose) { verbose };
        foreach (var verb in CreateVerbs())
        {
            var command = verb.Define();
            command.SetAction(parsed =>
                ExecuteVerb(verb, parsed, terminal with { IsVerbose = parsed.GetValue(verbose) })
            );
            root.Subcommands.Add(command);
        }
        return root;
    }

    private static int ReportBadUsage(ParseResult parsed, Terminal terminal)
    {
        foreach (var error in parsed.Errors)
            terminal.Error.WriteLine($"error: {Show.Plain(error.Message)}");
        var command = parsed.CommandResult.Command;
        var invoked = command is RootCommand ? "metocean" : $"metocean {command.Name}";
        terminal.Error.WriteLine($"See {invoked} --help.");
        return Terminal.BadInput;
    }

    /// <summary>Runs a command, and turns a failure, an interruption or a crash into a message and a status.</summary>
    private static int ExecuteVerb(Verb verb, ParseResult parsed, Terminal terminal)
    {
        try
        {
            return terminal.ReportIfFailed(verb.Run(parsed, terminal));
        }
        catch (OperationCanceledException) when (terminal.Cancellation.IsCancellationRequested)
        {
            terminal.Error.WriteLine("Interrupted. No results are left half written.");
            return Terminal.Interrupted;
        }
        catch (Exception failure)
        {
            return terminal.ReportFailure(Runner.DescribeCrash(failure, catalog: null));
        }
    }
}
