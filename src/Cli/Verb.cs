using System.CommandLine;

namespace Metocean.Cli;

/// <summary>One command of the tool. It reads its arguments, calls a workflow and prints the outcome.</summary>
internal abstract class Verb
{
    /// <summary>The command's name, help text, arguments and options.</summary>
    public abstract Command Define();

    /// <summary>The exit status, or the problems to print.</summary>
    public abstract Fin<int> Run(ParseResult parsed, Terminal terminal);

    /// <summary>A mistake on the command line.</summary>
    public static Problem BadUsage(string cause, string remedy = "") => Problem.Input("bad-usage", cause, remedy);
}
