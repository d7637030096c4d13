namespace Metocean.Formats;

/// <summary>The text files of the NORA10 hindcast, which state no units and use the same names for total sea, wind sea and swell.</summary>
internal static class Nora10
{
    private static readonly string[] Parts = ["", "_windsea", "_swell"];

    public static bool Matches(Input input) =>
        Dialect
            .HeadText(input, 2000)
            .Split('\n')
            .Take(8)
            .Any(line =>
                line.Split(' ', StringSplitOptions.RemoveEmptyEntries) is ["YEAR", "M", "D", "H", .. var rest]
                && rest.Contains("HS")
            );

    public static Sheet Open(Input input, Setting load) =>
        new TableSheet(input, DelimitedRows.Open(input, ' '), load, rows =>
        {
            var layout = Layout.Of(rows, input, load);
            return layout with
            {
                Columns =
                [
                    .. layout.Columns.Select(
                        (column, i) =>
                            column with
                            {
                                Heading =
                                    column.Heading
                                    + Parts[
                                        Math.Min(
                                            2,
                                            layout.Columns.Take(i).Count(earlier => earlier.Heading == column.Heading)
                                        )
                                    ],
                                Unit = column.Heading switch
                                {
                                    "HS" => "m",
                                    "TP" or "TM" => "s",
                                    ['W', >= '0' and <= '9', ..] => "m/s",
                                    ['D', _, ..] => "deg",
                                    _ => "",
                                },
                            }
                    ),
                ],
            };
        });
}
