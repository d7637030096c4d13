using System.Text.RegularExpressions;

namespace Metocean.Formats;

/// <summary>A column such as <c>hs_unit</c>, which gives the unit of another in every row.</summary>
/// <param name="Position">The column of the units.</param>
/// <param name="Owner">The column of the values.</param>
/// <param name="Unit">The first unit that it gives, to which all rows are brought; empty if it gives none.</param>
internal sealed partial record UnitColumn(int Position, int Owner, string Unit)
{
    /// <summary>
    /// The columns of units in a table, each of which belongs to a column that states no unit itself.
    /// </summary>
    public static UnitColumn[] FindAll(Layout layout) =>
        [
            .. from index in Enumerable.Range(0, layout.Columns.Count)
            where !layout.Columns[index].HasNumbers
            let owner = FindOwner(layout.Columns, index)
            where owner >= 0 && layout.Columns[owner].Unit == ""
            let cells = layout.Data.Select(row => row.CellOrEmpty(index))
            select new UnitColumn(index, owner, cells.FirstOrDefault(cell => !UnitText.IsPlaceholder(cell), "")),
        ];

    /// <summary>Gives its owner the unit.</summary>
    public void Describe(Column[] columns) => columns[Owner] = columns[Owner] with { Unit = Unit };

    /// <summary>Brings the value of the current row to <see cref="Unit"/>, or refuses it.</summary>
    /// <param name="rows">The table, at a row of data.</param>
    /// <param name="read">The columns that were read.</param>
    /// <param name="values">Their values.</param>
    /// <param name="input">The file.</param>
    public void Harmonise(Rows rows, int[] read, double[] values, Input input)
    {
        if (Position >= rows.Count || rows[Position].SequenceEqual(Unit))
            return;
        var own = rows[Position].ToString();
        if (UnitText.IsPlaceholder(own) || UnitText.AreSame(own, Unit))
            return;
        for (var slot = 0; slot < read.Length; slot++)
            if (read[slot] == Owner && !double.IsNaN(values[slot]))
                values[slot] *= Units.ConversionFactor(own, Unit) ?? throw OtherUnit(own, input.PlaceAt(rows.Line));
    }

    /// <summary>The column that a heading names, or that a bare <c>Unit</c> follows; −1 if there is none.</summary>
    private static int FindOwner(IReadOnlyList<Column> columns, int index)
    {
        var match = UnitHeading().Match(Quantities.ToLetters(columns[index].Heading));
        if (!match.Success)
            return -1;
        var owner = match.Groups["owner"].Value;
        if (owner != "")
            return columns.ToList().FindIndex(column => Quantities.ToLetters(column.Heading) == owner);
        return index > 0 && columns[index - 1].Quantity != Quantity.Other ? index - 1 : -1;
    }

    [GeneratedRegex("^(?<owner>.*?)(units?|uom|eenheid|einheit|unidad|unité|enhet)$")]
    private static partial Regex UnitHeading();

    private RefusalException OtherUnit(string own, Place place)
    {
        var first = Unit == "" ? "give no unit" : $"are in {Show.Quote(Unit)}";
        return new(
            "wrong-unit",
            $"column {Owner + 1} is in {Show.Quote(own)} in this row, but the first rows {first}.",
            "Correct the unit, or split the file at this line.",
            place
        );
    }
}
