namespace Metocean.Formats;

/// <summary>Reads the numbers of one file, and refuses a file in which the decimal mark is in doubt.</summary>
/// <param name="input">The file.</param>
/// <param name="decimalMark">The mark that the pipeline gives, if any.</param>
internal sealed class NumberReader(Input input, char? decimalMark)
{
    private const string Remedy = "Set decimal: comma or decimal: point under load.";

    private readonly char givenMark = decimalMark ?? Numbers.NoMark;
    private Example? firstPoint;
    private Example? firstComma;

    /// <summary>True once a comma has been seen that cannot group thousands.</summary>
    private bool isCommaDecimal;

    /// <summary>Takes note of a cell that may not be read, if it shows that the decimal mark is a comma.</summary>
    public void NoteDecimalComma(string cell, int line)
    {
        if (givenMark != Numbers.NoMark || !cell.Contains(','))
            return;
        if (double.IsFinite(Numbers.ParseOrNaN(cell)) && !Numbers.CommaMayGroup(cell))
            NoteComma(cell, line);
    }

    /// <summary>The number in a cell, or NaN for a missing one; false if it is neither.</summary>
    public bool TryRead(ReadOnlySpan<char> cell, int line, out double value)
    {
        if (!Numbers.TryParsePlain(cell, out value, out var mark))
        {
            value = double.NaN;
            if (Numbers.IsMissing(cell))
                return true;
            value = Numbers.ParseGeneral(cell);
            mark = MarkIn(cell);
        }

        if (givenMark == Numbers.NoMark)
        {
            if (double.IsFinite(value))
                NoteMark(cell, mark, line);
        }
        else if (mark != Numbers.NoMark && (mark != givenMark || double.IsNaN(value)))
            value = Numbers.ParseGrouped(cell, givenMark);
        return double.IsFinite(value);
    }

    /// <summary>Refuses the file if, taken as a whole, its numbers can be read in two ways.</summary>
    public void RequireOneDecimalMark()
    {
        if (firstComma is not { } comma)
            return;
        if (firstPoint is { } point)
            throw BothMarks(point, comma);
        if (isCommaDecimal)
            return;
        var cause = $"the comma in {Show.Quote(comma.Text)} may be a decimal mark or group thousands.";
        throw new RefusalException("ambiguous-decimal", cause, Remedy, input.PlaceAt(comma.Line));
    }

    private static char MarkIn(ReadOnlySpan<char> cell)
    {
        if (cell.Contains(','))
            return ',';
        return cell.Contains('.') ? '.' : Numbers.NoMark;
    }

    private void NoteMark(ReadOnlySpan<char> cell, char mark, int line)
    {
        if (mark == '.')
            firstPoint ??= new(line, cell.ToString());
        else if (mark == ',' && !isCommaDecimal)
            NoteComma(cell, line);
    }

    private void NoteComma(ReadOnlySpan<char> cell, int line)
    {
        firstComma ??= new(line, cell.ToString());
        isCommaDecimal |= !Numbers.CommaMayGroup(cell);
    }

    private RefusalException BothMarks(Example point, Example comma) =>
        new(
            "ambiguous-decimal",
            $"{Show.Quote(point.Text)} on line {point.Line} has a point, "
                + $"but {Show.Quote(comma.Text)} on line {comma.Line} a comma.",
            $"Correct the file, or if one of them groups thousands: {Remedy}",
            input.PlaceAt(Math.Max(point.Line, comma.Line))
        );

    /// <summary>A number that shows the use of a mark.</summary>
    private sealed record Example(int Line, string Text);
}
