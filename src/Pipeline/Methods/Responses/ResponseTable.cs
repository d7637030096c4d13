namespace Metocean.Pipeline;

/// <summary>A response that is tabulated over two variables.</summary>
/// <param name="down">The values of the first variable, which run down the file's first column.</param>
/// <param name="across">The values of the second variable, which run along its first row.</param>
/// <param name="cells">The response, by row and then by column.</param>
internal sealed class ResponseTable(double[] down, double[] across, double[][] cells)
{
    /// <summary>The table in a file, whose corner may be empty or hold anything.</summary>
    public static Fin<ResponseTable> Read(NumberFile file)
    {
        double[][] body = [.. file.Rows.Skip(1).Select(row => row.Values)];
        if (body.Length == 0)
            return NoFullTable(file);

        double[] down = [.. body.Select(row => row[0])];
        double[] across = [.. file.Rows[0].Values.TakeLast(body[0].Length - 1)];
        var isFull = body.All(row => row.Length == across.Length + 1 && !row.Contains(double.NaN));
        if (!isFull || !IsRisingAxis(down) || !IsRisingAxis(across))
            return NoFullTable(file);

        var cells = Array.ConvertAll(body, row => row[1..]);
        return new ResponseTable(down, across, cells);
    }

    /// <summary>Bilinear in the table, and continued in straight lines beyond it.</summary>
    public double Interpolate(ReadOnlySpan<double> state)
    {
        var row = FindInterval(down, state[0]);
        var column = FindInterval(across, state[1]);
        var shareDown = (state[0] - down[row]) / (down[row + 1] - down[row]);
        var shareAcross = (state[1] - across[column]) / (across[column + 1] - across[column]);
        var inRow = double.Lerp(cells[row][column], cells[row][column + 1], shareAcross);
        var inNextRow = double.Lerp(cells[row + 1][column], cells[row + 1][column + 1], shareAcross);
        return double.Lerp(inRow, inNextRow, shareDown);
    }

    /// <summary>True for a state within the table.</summary>
    public bool Covers(double[] state) => IsWithin(down, state[0]) && IsWithin(across, state[1]);

    private static bool IsWithin(double[] axis, double value) => value >= axis[0] && value <= axis[^1];

    /// <summary>The index at which a value's interval starts; beyond the axis, that of the nearest interval.</summary>
    private static int FindInterval(double[] axis, double value) =>
        Math.Clamp(Kernels.CountUpTo(axis, value), 1, axis.Length - 1) - 1;

    private static bool IsRisingAxis(double[] axis) =>
        axis.Length >= 2 && Enumerable.Range(1, axis.Length - 1).All(i => axis[i] > axis[i - 1]);

    private static Problem NoFullTable(NumberFile file) =>
        Problem.Input(
            "bad-table",
            "this is no full table with rising values along its first row and down its first column.",
            "Give a number in every cell but the corner.",
            file.Place
        );
}
