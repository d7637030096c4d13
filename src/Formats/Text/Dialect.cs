namespace Metocean.Formats;

/// <summary>Finds the separator of a text file.</summary>
internal static class Dialect
{
    private const int FirstLineBytes = 4000;

    // A file is binary if its first characters hold more than a few NULs.
    private const int CharactersCheckedForNuls = 1000;
    private const int MostNuls = 2;

    private const int RowsScored = 20;

    /// <summary>The first line that is not blank, with spaces for tabs.</summary>
    public static string FirstLine(Input input)
    {
        var lines = input.DecodeHead(FirstLineBytes).TrimStart().Split('\n', '\r');
        return lines[0].Replace('\t', ' ');
    }

    /// <summary>The separator that the pipeline gives, or else the one that best explains the first rows.</summary>
    public static char FindSeparator(Input input, ReadingOptions options)
    {
        var text = input.HeadText;
        RequireText(text, input);
        if (options.Separator is { } given)
            return given;

        var trials =
            from separator in NamedMark.Separators
            where separator.Mark == NamedMark.Blanks || text.Contains(separator.Mark)
            select TrySeparator(text, separator.Mark, input);
        var best = trials.OrderByDescending(CountExplainedDigits).First();
        var isOneColumn = best.Mark == ',' && HasOnlyDecimalCommas(best.Rows, input, options);
        return isOneColumn ? NamedMark.Blanks : best.Mark;
    }

    private static void RequireText(string text, Input input)
    {
        var start = text.AsSpan(0, Math.Min(text.Length, CharactersCheckedForNuls));
        if (start.Count('\0') <= MostNuls)
            return;
        throw new RefusalException(
            "unknown-format",
            "this file is neither text nor a format that Metocean reads.",
            "Save it as CSV, Excel, Parquet or NetCDF.",
            input.PlaceAt()
        );
    }

    private static SeparatorTrial TrySeparator(string text, char mark, Input input)
    {
        var rows = DelimitedRows.Preview(text, mark, input);
        return new(mark, rows.FindAll(row => !row.IsComment));
    }

    /// <summary>
    /// The digits of the last rows that end up in cells which are numbers or times; -1 if most rows are not split.
    /// </summary>
    private static int CountExplainedDigits(SeparatorTrial trial)
    {
        var rows = trial.Rows.TakeLast(RowsScored).ToArray();
        var splitRows = rows.Count(row => row.Cells.Length > 1);
        if (trial.Mark != NamedMark.Blanks && 2 * splitRows < rows.Length)
            return -1;
        var values = rows.SelectMany(row => row.Cells).Where(Layout.IsValue);
        return values.Sum(cell => cell.Count(char.IsAsciiDigit));
    }

    /// <summary>Lines such as 1,25 are one number with a decimal comma unless two headings say otherwise.</summary>
    private static bool HasOnlyDecimalCommas(List<HeadRow> rows, Input input, ReadingOptions options)
    {
        var first = rows.FindIndex(MayBeOneNumber);
        if (first < 0 || !rows.Skip(first).All(MayBeOneValue))
            return false;
        if (options.DecimalMark is { } mark)
            return mark == ',';
        if (first > 0)
            return rows[first - 1].Cells.Length == 1;
        throw new RefusalException(
            "ambiguous-separator",
            $"{Show.Quote(rows[0].Text)} may be one number or two.",
            "Set decimal: comma or separator: comma under load.",
            input.PlaceAt(rows[0].Line)
        );
    }

    private static bool MayBeOneValue(HeadRow row) => MayBeOneNumber(row) || Numbers.IsMissing(row.Text.Trim());

    private static bool MayBeOneNumber(HeadRow row) =>
        row.Cells.Length <= 2 && !row.Text.Trim().Contains(' ') && row.Cells.All(IsWholeNumber);

    private static bool IsWholeNumber(string cell)
    {
        var digits = cell.TrimStart('-');
        return digits.Length > 0 && digits.All(char.IsAsciiDigit);
    }

    /// <summary>The first rows, other than comments, as one separator splits them.</summary>
    private sealed record SeparatorTrial(char Mark, List<HeadRow> Rows);
}
