namespace Metocean.Pipeline;

/// <summary>
/// The distribution of waits, of which gaps cut some short (Kaplan and Meier 1958). Leaving those out would lose the
/// long waits above all. Without gaps it is the plain distribution of the waits.
/// </summary>
internal sealed class WaitingTimes
{
    /// <summary>Allows for rounding where a share falls exactly on a step.</summary>
    private const double Rounding = 1e-12;

    private readonly List<Step> steps = [];

    /// <summary>The distribution of one wait or more.</summary>
    public WaitingTimes(WaitTally waits)
    {
        var followed = 0;
        var stillWaiting = 1.0;
        var previousHours = 0.0;
        foreach (var (seconds, change) in waits.Changes.OrderBy(entry => entry.Key))
        {
            // The mean is the area under the share that is still waiting.
            var hours = seconds / (double)Physics.SecondsPerHour;
            MeanHours += stillWaiting * (hours - previousHours);
            followed += change.Entering;
            stillWaiting *= 1 - change.Ending / (double)followed;
            followed -= change.Leaving;
            steps.Add(new(hours, stillWaiting));
            previousHours = hours;
        }
    }

    /// <summary>The mean, in which the <see cref="UnendedShare"/> counts as the longest wait followed.</summary>
    public double MeanHours { get; }

    /// <summary>The share that is still waiting at the end of the longest wait followed.</summary>
    public double UnendedShare => steps[^1].StillWaiting;

    /// <summary>The shortest time within which this share of the waits end; null if gaps hide it.</summary>
    public double? Percentile(double share) => steps.Find(step => step.StillWaiting <= 1 - share + Rounding)?.Hours;

    private sealed record Step(double Hours, double StillWaiting);
}
