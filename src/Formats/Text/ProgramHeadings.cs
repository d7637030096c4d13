namespace Metocean.Formats;

/// <summary>The headings of loggers and wave models whose first lines follow rules of their own.</summary>
internal static class ProgramHeadings
{
    /// <summary>MIKE states an item's type, unit and kind of value by three codes.</summary>
    private const int MikeCodesPerItem = 3;

    /// <summary>The codes of DHI's EUM system for the units of waves and wind.</summary>
    private static readonly Dictionary<string, string> MikeUnits = new()
    {
        ["0"] = "",
        ["99000"] = "",
        ["1000"] = "m",
        ["1002"] = "mm",
        ["1003"] = "ft",
        ["1007"] = "cm",
        ["1400"] = "s",
        ["2000"] = "m/s",
        ["2002"] = "ft/s",
        ["2019"] = "knots",
        ["2020"] = "mph",
        ["2021"] = "km/h",
        ["2023"] = "cm/s",
        ["2400"] = "rad",
        ["2401"] = "deg",
    };

    /// <summary>The headings and units in the rows above the data; null if no such program wrote them.</summary>
    public static HeadingRows? Find(HeadRow[] above, string[] example) =>
        FindInToa5(above, example.Length) ?? FindInMike(above, example) ?? FindInWaveWatch(above, example.Length);

    /// <summary>
    /// Campbell Scientific's TOA5 has four lines: the logger, the names, the units and the processing.
    /// </summary>
    private static HeadingRows? FindInToa5(HeadRow[] above, int width)
    {
        if (above is not [{ Cells: ["TOA5", ..] }, var names, var units, ..] || names.Cells.Length != width)
            return null;
        return new(names.Cells, units.Cells);
    }

    /// <summary>A time series that MIKE Zero exported has a title, the names, and a line of codes.</summary>
    private static HeadingRows? FindInMike(HeadRow[] above, string[] example)
    {
        if (above is not [.., { Cells: ["Time", ..] } names, var last])
            return null;
        if (Words(last) is not ["Unit" or "Item", .. var codes] || !codes.All(code => code.All(char.IsAsciiDigit)))
            return null;
        string[] items = [.. names.Cells.Skip(1).Where(name => name != "")];
        if (codes.Length != MikeCodesPerItem * items.Length || example.Count(cell => cell != "") > items.Length + 1)
            return null;
        var units = codes
            .Chunk(MikeCodesPerItem)
            .Select(item => MikeUnits.GetValueOrDefault(item[1], $"EUM {item[1]}"));
        return new(names.Cells, ["", .. units]) { HasDeleteValues = true };
    }

    /// <summary>In a table of WAVEWATCH III's ww3_outp, "Time" heads three columns: hour, minute and second.</summary>
    private static HeadingRows? FindInWaveWatch(HeadRow[] above, int width)
    {
        string[] time = ["Date", "hour", "minute", "second"];
        for (var row = 1; row < above.Length; row++)
        {
            if (Words(above[row - 1]) is not ["Date", "Time", .. var names] || time.Length + names.Length != width)
                continue;
            var units = Words(above[row]).SkipWhile(word => word is "h" or "m" or "s").ToArray();
            if (units.Length != names.Length)
                continue;
            // "d.N" is degrees in the nautical convention.
            var spelled = units.Select(unit => unit == "(d.N)" ? "deg" : unit);
            return new([.. time, .. names], [.. time.Select(_ => ""), .. spelled]);
        }
        return null;
    }

    private static string[] Words(HeadRow row) => row.Text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
}
