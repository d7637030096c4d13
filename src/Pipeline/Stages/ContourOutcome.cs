namespace Metocean.Pipeline;

/// <summary>The contour of one return period, with all that was found about it.</summary>
/// <param name="Years">The return period.</param>
/// <param name="Contour">The contour.</param>
/// <param name="Outside">The rows of the fitted record that lie outside it.</param>
/// <param name="HoldoutOutside">Those of the holdout record, if there is one.</param>
internal sealed record ContourOutcome(double Years, Contour Contour, int[] Outside, int[]? HoldoutOutside)
{
    /// <summary>For three variables, the cuts that the pipeline asks for.</summary>
    public IReadOnlyList<ContourSlice> Slices { get; init; } = [];

    public IReadOnlyList<DesignPoint> DesignPoints { get; init; } = [];

    /// <summary>The storms of the fitted record that pass it.</summary>
    public PassingStorms? Storms { get; init; }

    /// <summary>Those of the holdout record, if there is one.</summary>
    public PassingStorms? HoldoutStorms { get; init; }

    /// <summary>Null without a usable bootstrap.</summary>
    public ContourBand? Band { get; init; }

    /// <summary>The lowest value of a variable on the contour, by the variable's index.</summary>
    public double LowestValue(int variable) => Contour.Points.Min(point => point[variable]);

    /// <summary>The highest value of a variable on the contour, by the variable's index.</summary>
    public double HighestValue(int variable) => Contour.Points.Max(point => point[variable]);
}
