namespace Metocean.Formats;

/// <summary>The first line of NDBC's text files, which names all columns and starts with those of the time.</summary>
internal static class NdbcHeader
{
    /// <summary>All words of the first line.</summary>
    public static string[] ReadWords(Input input) =>
        Dialect.FirstLine(input).TrimStart('#').Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The headings after those of the time; null if the file does not start as NDBC's do.</summary>
    public static string[]? ReadFields(Input input)
    {
        if (ReadWords(input) is not ["YY" or "YYYY", "MM", "DD", "hh", .. var afterHour])
            return null;
        return afterHour is ["mm", .. var afterMinute] ? afterMinute : afterHour;
    }

    /// <summary>The layout of a file whose first line names all columns, with other headings as comments.</summary>
    public static Layout ReadLayout(Rows rows, Input input)
    {
        HeadRow[] data = [.. rows.Head.Skip(1).Where(row => !row.IsComment)];
        if (data.Length == 0)
            throw new RefusalException(
                "no-data",
                "this file has headings but no rows.",
                "Download it again, or leave it out.",
                input.PlaceAt()
            );
        var headings = rows.Head[0];
        var columns = Array.ConvertAll(headings.Cells, heading => new Column(heading, Unit: ""));
        return new(data, [headings], columns, WhyUnnamed: null);
    }
}
