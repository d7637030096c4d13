using LanguageExt.Common;

namespace Metocean.Cli;

/// <summary>Where a command writes.</summary>
/// <param name="Out">Takes the results.</param>
/// <param name="Error">Takes progress, warnings and errors.</param>
/// <param name="IsInteractive">True if <paramref name="Error"/> is a screen that can show progress bars.</param>
/// <param name="Cancellation">Set by Ctrl-C.</param>
internal sealed record Terminal(
    TextWriter Out,
    TextWriter Error,
    bool IsInteractive = false,
    CancellationToken Cancellation = default
)
{
    /// <summary>The exit status of a command that did its work.</summary>
    public const int Done = 0;

    /// <summary>The exit status if an analysis failed or a check differs.</summary>
    public const int Failed = 1;

    /// <summary>The exit status for a mistake in the usage, the pipeline or the data.</summary>
    public const int BadInput = 2;

    /// <summary>The exit status after Ctrl-C, as shells have it: 128 plus the number of SIGINT.</summary>
    public const int Interrupted = 130;

    /// <summary>True to print stack traces, and long lists in full.</summary>
    public bool IsVerbose { get; init; }

    /// <summary>Work on all processors, which Ctrl-C stops. A plan's seed takes the place of this one.</summary>
    public Work CreateWork() => new(Seed: 0, Environment.ProcessorCount, Cancellation: Cancellation);

    /// <summary>The status of a command that gave one; otherwise that of its failure, which is printed.</summary>
    public int ReportIfFailed(Fin<int> outcome) =>
        outcome.Failed(out var status, out var error) ? ReportFailure(error) : status;

    /// <summary>Prints a failure and gives its exit status.</summary>
    public int ReportFailure(Error error)
    {
        var problems = Problem.In(error);
        foreach (var problem in problems)
        {
            var place = problem.Place is null ? "" : $"{problem.Place}: ";
            Error.WriteLine(Show.Plain($"{place}error: {problem.Message}"));
            if (IsVerbose && problem.Trace is not null)
                Error.WriteLine(problem.Trace);
        }
        return problems.Any(problem => problem.IsBadInput) ? BadInput : Failed;
    }

    /// <summary>Prints a warning with its code.</summary>
    public void PrintWarning(Notice warning) =>
        Error.WriteLine(Show.Plain($"warning [{warning.Code}]: {warning.Message}"));

    /// <summary>Prints each warning with its code.</summary>
    public void PrintWarnings(IEnumerable<Notice> warnings)
    {
        foreach (var warning in warnings)
            PrintWarning(warning);
    }

    /// <summary>Prints a line of results, without any control characters that a name in it may hold.</summary>
    public void PrintLine(string line) => Out.WriteLine(Show.Plain(line));

    /// <summary>Prints a table under its caption; nothing if it has no rows.</summary>
    public void PrintTable(Table table)
    {
        if (table.Rows.Count == 0)
            return;
        var trimmed = table.WithoutEmptyColumns();
        Out.WriteLine();
        PrintLine(trimmed.Caption);
        foreach (var line in AlignColumns(trimmed))
            Out.WriteLine("  " + string.Join("  ", line).TrimEnd());
    }

    /// <summary>The cells of the heading and of each row, padded to their column, with numbers to the right.</summary>
    private static string[][] AlignColumns(Table table)
    {
        string[] heading = [.. table.Columns.Select(Show.Plain)];
        var rows = Rounding.FormatRows(table).Select(row => Array.ConvertAll(row, Show.Plain));
        string[][] lines = [heading, .. rows];
        for (var column = 0; column < heading.Length; column++)
        {
            var width = lines.Max(line => line[column].Length);
            var isText = table.Rows.Any(row => row[column] is string);
            foreach (var line in lines)
                line[column] = isText ? line[column].PadRight(width) : line[column].PadLeft(width);
        }
        return lines;
    }
}
