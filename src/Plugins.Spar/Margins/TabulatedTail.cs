namespace Metocean.Plugins.Spar;

/// <summary>
/// A tail without a closed form, as a table that is quick to read both ways. The hazard, −ln of the survival, is
/// straight between the entries and beyond the last.
/// </summary>
internal sealed class TabulatedTail : IExcessTail
{
    /// <summary>Each step of the table is this much longer than the one before, in logarithms.</summary>
    private const double Growth = 0.03;

    private const int MostEntries = 400;

    /// <summary>The table ends at this hazard, far beyond any return period.</summary>
    private const double LastHazard = 45;

    private readonly double[] excesses;
    private readonly double[] hazards;

    /// <summary>Tabulates the rate at which an excess is passed, from steps well below a typical excess on.</summary>
    public TabulatedTail(Func<double, double> rateAbove, double typicalExcess)
    {
        var wholeRate = rateAbove(0);
        List<double> excessList = [0];
        List<double> hazardList = [0];
        for (var entry = 1; entry < MostEntries && hazardList[^1] < LastHazard; entry++)
        {
            var excess = typicalExcess * (Math.Exp(Growth * entry) - 1);
            var hazard = Math.Min(LastHazard, Math.Log(wholeRate / rateAbove(excess)));
            if (hazard <= hazardList[^1])
                continue;
            excessList.Add(excess);
            hazardList.Add(hazard);
        }
        excesses = [.. excessList];
        hazards = [.. hazardList];
    }

    public double Survival(double excess) => Math.Exp(-Hazard(excess));

    public double LogDensity(double excess) => Math.Log(HazardSlope(excess)) - Hazard(excess);

    public double ExcessAtHazard(double hazard) =>
        hazard > hazards[^1]
            ? excesses[^1] + (hazard - hazards[^1]) / HazardSlope(excesses[^1])
            : Kernels.Interpolate(hazards, excesses, hazard);

    private double Hazard(double excess) =>
        excess > excesses[^1]
            ? hazards[^1] + (excess - excesses[^1]) * HazardSlope(excess)
            : Kernels.Interpolate(excesses, hazards, excess);

    private double HazardSlope(double excess)
    {
        var above = Math.Clamp(Kernels.CountUpTo(excesses, excess), 1, excesses.Length - 1);
        return (hazards[above] - hazards[above - 1]) / (excesses[above] - excesses[above - 1]);
    }
}
