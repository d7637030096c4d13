namespace Metocean.Pipeline;

/// <summary>
/// What loading did to a variable's numbers. With it, a code for a missing value is still known by the number that the
/// file has.
/// </summary>
/// <param name="Factors">The factors by which the numbers of one file or another were converted.</param>
/// <param name="Turn">The turn from "going to" to "coming from"; null if there was none.</param>
internal sealed record LoadChanges(IReadOnlyList<double> Factors, HalfTurn? Turn = null)
{
    /// <summary>Enough decimals for any code, and few enough to undo the rounding of a conversion.</summary>
    private const int Decimals = 7;

    public static LoadChanges None { get; } = new([]);

    /// <summary>The number that a file had for a value that was converted by this factor.</summary>
    public static double InFile(double value, double factor) =>
        factor == 1 ? value : Math.Round(value / factor, Decimals);

    /// <summary>The changes after all values have been converted once more.</summary>
    public LoadChanges ThenScaledBy(double factor) =>
        this with
        {
            Factors = [factor, .. Factors.Select(earlier => earlier * factor)],
        };
}
