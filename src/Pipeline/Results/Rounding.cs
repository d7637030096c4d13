using System.Globalization;

namespace Metocean.Pipeline;

/// <summary>Rounds a table for people, with even decimals down a column. Files keep full precision.</summary>
internal static class Rounding
{
    /// <summary>The further decimals that a column may take for the sake of its smallest number.</summary>
    private const int MostDecimalsForSmallest = 2;

    /// <summary>Numbers with no more significant digits than this were given, not computed.</summary>
    private const int DigitsOfGivenNumber = 3;

    private const int MostDecimals = 6;
    private const double LeastWithExponent = 1e7;

    /// <summary>The headings of a value and of the ends of its interval.</summary>
    private static readonly string[] ValueHeadings =
    [
        "value",
        "lower",
        "upper",
        "profile lower",
        "profile upper",
        "posterior median",
    ];

    /// <summary>The text of each cell, by row and column.</summary>
    /// <param name="table">The table.</param>
    /// <param name="extraDigits">Digits beyond the usual, for numbers that a reader may compute with.</param>
    public static string[][] FormatRows(Table table, int extraDigits = 0)
    {
        var numbersByGroup = (
            from row in table.Rows
            from cell in row.Index()
            where cell.Item is double number && double.IsFinite(number)
            select (Group: GroupOf(table, cell.Index), Number: (double)cell.Item)
        ).ToLookup(cell => cell.Group, cell => cell.Number);
        var decimalsByGroup = numbersByGroup.ToDictionary(
            numbers => numbers.Key,
            numbers => ChooseDecimals([.. numbers], extraDigits)
        );

        string FormatCell(object? cell, int column) =>
            cell is double number && double.IsFinite(number)
                ? Format(number, decimalsByGroup[GroupOf(table, column)], extraDigits)
                : ResultTables.CellText(cell);
        return [.. table.Rows.Select(row => row.Select(FormatCell).ToArray())];
    }

    /// <summary>The decimals for numbers that are read together: 7.0 and 11.2, or 0.97 and 1.04.</summary>
    public static int ChooseDecimals(double[] numbers, int extraDigits = 0)
    {
        double[] sizes = [.. numbers.Select(Math.Abs).Where(size => size > 0)];
        if (sizes.All(double.IsInteger))
            return 0;
        if (sizes.All(IsGiven))
            return Enumerable.Range(0, MostDecimals).FirstOrDefault(count => AreExact(sizes, count), MostDecimals);

        var forLargest = sizes.Max() switch
        {
            >= 100 => 0,
            >= 2 => 1,
            >= 1 => 2,
            var largest => DecimalsForTwoDigits(largest),
        };
        var forSmallest = DecimalsForTwoDigits(sizes.Min());
        var decimals = Math.Clamp(forSmallest, forLargest, forLargest + MostDecimalsForSmallest);

        // Numbers that were rounded before must not gain a zero that reads as a digit.
        while (decimals > forLargest && decimals <= MostDecimals && AreExact(sizes, decimals - 1))
            decimals--;

        // A share just short of the whole must not read as the whole.
        var whole = sizes.Max() <= 1 ? 1 : 100;
        bool ReadsAsWhole(double size) => size < whole && Math.Round(size, decimals) == whole;
        while (decimals < MostDecimalsForSmallest + forLargest && decimals < MostDecimals && sizes.Any(ReadsAsWhole))
            decimals++;
        return Math.Min(decimals + extraDigits, MostDecimals);
    }

    /// <summary>A number to so many decimals, unless it would then read as zero or be too long to read.</summary>
    public static string Format(double number, int decimals, int extraDigits = 0)
    {
        var size = Math.Abs(number);
        if (size >= LeastWithExponent)
            return Show.Number(number, 3 + extraDigits);
        if (size > 0 && size < Math.Pow(10, extraDigits - decimals) && Math.Round(size, decimals) != size)
            return Show.Number(number, 2 + extraDigits);
        var withoutNegativeZero = number + 0.0;
        return withoutNegativeZero.ToString($"F{decimals}", CultureInfo.InvariantCulture);
    }

    /// <summary>
    /// Columns that are compared along a row share their decimals: months, classes, ends of intervals.
    /// </summary>
    private static string GroupOf(Table table, int column)
    {
        var heading = table.Columns[column];
        if (ValueHeadings.Contains(heading))
            return "values";
        if (heading is "lowest" or "median" or "highest")
            return "range";
        if (heading.EndsWith("-year", StringComparison.Ordinal))
            return "return periods";
        return Almanac.Months.Contains(heading) ? "months" : $"column {column}";
    }

    private static int DecimalsForTwoDigits(double size) => 1 - (int)Math.Floor(Math.Log10(size));

    /// <summary>True for such as a return period of 0.5 years, or the quantile 0.9999.</summary>
    private static bool IsGiven(double size)
    {
        var digits = size < 1 ? DigitsOfGivenNumber + 1 : DigitsOfGivenNumber;
        var rounded = size.ToString($"G{digits}", CultureInfo.InvariantCulture);
        return double.Parse(rounded, CultureInfo.InvariantCulture) == size;
    }

    private static bool AreExact(double[] sizes, int decimals) => sizes.All(size => Math.Round(size, decimals) == size);
}
