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
    public WaitingTimes(IReadOnlyCollection<Wait> waits)
    {
        var followed = waits.Count;
        var stillWaiting = 1.0;
        var previousHours = 0.0;
        foreach (var equal in waits.GroupBy(wait => wait.Hours).OrderBy(group => group.Key))
        {
            // The mean is the area under the share that is still waiting.
            MeanHours += stillWaiting * (equal.Key - previousHours);
            var ended = equal.Count(wait => !wait.IsCutShort);
            stillWaiting *= 1 - ended / (double)followed;
            steps.Add(new(equal.Key, stillWaiting));
            followed -= equal.Count();
            previousHours = equal.Key;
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
