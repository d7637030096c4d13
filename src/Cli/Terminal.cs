using LanguageExt.Common;

namespace Metocean.Cli;

/// <summary>Where a command writes: results to <see cref="Out"/>, and progress, warnings and errors to <see cref="Error"/>.</summary>
internal sealed record Terminal(
    TextWriter Out,
    TextWriter Error,
    bool IsInteractive = false,
    CancellationToken Cancellation = default
)
{
    public const int Done = 0,
        Failed = 1,
        BadInput = 2,
        Interrupted = 130;

    public bool IsVerbose { get; init; }

    /// <summary>Prints a failure and gives its exit status.</summary>
    public int Report(Error error)
    {
        var problems = Problem.In(error);
        foreach (var problem in problems)
        {
            Error.WriteLine(
                Show.Plain(problem.Place is null ? $"error: {problem}" : $"{problem.Place}: error: {problem.Message}")
            );
            if (IsVerbose && problem.Trace is not null)
                Error.WriteLine(problem.Trace);
        }
        return problems.Any(problem => problem.IsBadInput) ? BadInput : Failed;
    }

    public void Warn(IEnumerable<Notice> warnings)
    {
        foreach (var warning in warnings)
            Error.WriteLine(Show.Plain($"warning [{warning.Code}]: {warning.Message}"));
    }

    /// <summary>Prints a table in aligned columns, with numbers to the right.</summary>
    public void Print(Table table)
    {
        if (table.Rows.Count == 0)
            return;
        table = table.Trimmed();
        string[][] lines =
        [
            [.. table.Columns.Select(Show.Plain)],
            .. table.Rows.Select(row => row.Select(cell => Show.Plain(ResultTables.Text(cell))).ToArray()),
        ];
        var widths = table
            .Columns.Select(
                (_, i) => lines.Max(line => line[i].Length) * (table.Rows.Any(row => row[i] is string) ? 1 : -1)
            )
            .ToArray();
        Out.WriteLine();
        Out.WriteLine(Show.Plain(table.Caption));
        foreach (var line in lines)
            Out.WriteLine(
                "  "
                    + string.Join(
                            "  ",
                            line.Select(
                                (cell, i) => widths[i] > 0 ? cell.PadRight(widths[i]) : cell.PadLeft(-widths[i])
                            )
                        )
                        .TrimEnd()
            );
    }
}
