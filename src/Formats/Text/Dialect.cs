namespace Metocean.Formats;

/// <summary>Finds the separator of a text file.</summary>
internal static class Dialect
{
    /// <summary>In order of preference where they explain the file equally well.</summary>
    public static IReadOnlyList<(string Name, char Mark)> Separators { get; } =
    [("tab", '\t'), ("semicolon", ';'), ("bar", '|'), ("comma", ','), ("space", ' ')];

    /// <summary>The whole lines among a file's first bytes.</summary>
    public static string HeadText(Input input, int bytes = int.MaxValue)
    {
        var head = input.Head.AsSpan(0, Math.Min(bytes, input.Head.Length));
        var text = input.Encoding.GetString(head).TrimStart('\uFEFF');
        return
            (input.IsAllInHead && head.Length == input.Head.Length)
            || text.AsSpan().LastIndexOfAny('\n', '\r') is not (>= 0 and var end)
            ? text
            : text[..end];
    }

    public static string FirstLine(Input input) =>
        HeadText(input, 4000).TrimStart().Split('\n', '\r')[0].Replace('\t', ' ');

    public static char Separator(Input input, Setting load)
    {
        var text = HeadText(input);
        if (text.AsSpan(0, Math.Min(text.Length, 1000)).Count('\0') > 2)
            throw new RefusalException(
                "unknown-format",
                "this file is neither text nor a format that Metocean reads.",
                "Save it as CSV, Excel, Parquet or NetCDF.",
                input.At()
            );
        if (load["separator"].IsSet)
            return Separators.First(separator => separator.Name == load["separator"].Text).Mark;
        var trials = Separators
            .Where(separator => separator.Mark == ' ' || text.Contains(separator.Mark))
            .Select(separator =>
                (
                    separator.Mark,
                    Rows: DelimitedRows.Preview(text, separator.Mark, input, 3000).FindAll(row => !row.IsComment)
                )
            )
            .ToArray();
        var (mark, rows) = trials.MaxBy(trial => Explained(trial.Rows, trial.Mark));
        return mark == ',' && IsOneColumn(rows, input, load) ? ' ' : mark;
    }

    /// <summary>The digits of the last rows that end up in cells which are numbers or times.</summary>
    private static int Explained(List<HeadRow> rows, char mark)
    {
        var last = rows.TakeLast(20).ToArray();
        return mark != ' ' && 2 * last.Count(row => row.Cells.Length > 1) < last.Length
            ? -1
            : last.Sum(row => row.Cells.Where(cell => Layout.IsValue(cell)).Sum(cell => cell.Count(char.IsAsciiDigit)));
    }

    /// <summary>Lines such as 1,25 are one number with a decimal comma unless two headings say otherwise.</summary>
    private static bool IsOneColumn(List<HeadRow> rows, Input input, Setting load)
    {
        static bool IsDigits(HeadRow row) =>
            row.Cells.Length <= 2
            && !row.Text.Trim().Contains(' ')
            && row.Cells.All(cell => cell.TrimStart('-') is { Length: > 0 } digits && digits.All(char.IsAsciiDigit));
        var first = rows.FindIndex(IsDigits);
        if (first < 0 || !rows.Skip(first).All(row => IsDigits(row) || Numbers.IsMissing(row.Text.Trim())))
            return false;
        return load["decimal"].IsSet ? load["decimal"].Text == "comma"
            : first > 0 ? rows[first - 1].Cells.Length == 1
            : throw new RefusalException(
                "ambiguous-separator",
                $"{Show.Quote(rows[0].Text)} may be one number or two.",
                "Set decimal: comma or separator: comma under load.",
                input.At(rows[0].Line)
            );
    }
}
