namespace Metocean.Pipeline;

/// <summary>
/// Finds the rows that hold the codes of a <c>missing</c> step. A code is written as the file has it, although loading
/// may since have converted or turned the values.
/// </summary>
internal static class CodeRemoval
{
    /// <summary>The rows that hold one of the codes.</summary>
    public static int[] FindCodedRows(Variable variable, double[] codes)
    {
        var turned = variable.Changes.Turn is { } turn ? Array.ConvertAll(codes, turn.Apply) : codes;
        var converted = FindConverted(variable, codes).Where(code => code.IsOutside).Select(code => code.Value);
        double[] sought = [.. turned, .. converted];
        var values = variable.Data;
        return Kernels.IndicesWhere(values.Length, row => Array.IndexOf(sought, values[row]) >= 0);
    }

    /// <summary>
    /// A step that was written for metres must not remove every wave of 99 cm, so it says what it left.
    /// </summary>
    public static IEnumerable<Notice> WarnOfKeptCodes(Variable variable, double[] codes) =>
        from code in FindConverted(variable, codes)
        where !code.IsOutside && !codes.Contains(code.Value)
        select new Notice(
            "missing-value-code",
            $"{Show.Exact(code.InFile)} in the file is {variable.FormatValue(code.Value)}, an ordinary value of "
                + $"{variable.Name}, so it was kept. If it is a code, list {Show.Exact(code.Value)} under missing."
        );

    /// <summary>The codes that occur in the variable as converted values.</summary>
    private static IEnumerable<ConvertedCode> FindConverted(Variable variable, double[] codes)
    {
        foreach (var factor in variable.Changes.Factors)
        {
            SortedSet<double> found = [];
            var lowest = double.PositiveInfinity;
            var highest = double.NegativeInfinity;
            foreach (var value in variable.Data)
            {
                var inFile = LoadChanges.InFile(value, factor);
                if (Array.IndexOf(codes, inFile) >= 0)
                {
                    found.Add(value);
                }
                else if (!double.IsNaN(value) && !MissingValueCodes.IsUsualCode(inFile))
                {
                    lowest = Math.Min(lowest, value);
                    highest = Math.Max(highest, value);
                }
            }
            foreach (var value in found)
                yield return new(LoadChanges.InFile(value, factor), value, value < lowest || value > highest);
        }
    }

    /// <summary>A code that loading has converted.</summary>
    /// <param name="InFile">The code as the file has it.</param>
    /// <param name="Value">The code in the variable's unit.</param>
    /// <param name="IsOutside">True if it lies above or below all values that are no codes.</param>
    private sealed record ConvertedCode(double InFile, double Value, bool IsOutside);
}
