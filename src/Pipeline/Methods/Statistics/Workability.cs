namespace Metocean.Pipeline;

/// <summary>What the starts of a month, or of the whole record, say of a job.</summary>
/// <param name="Starts">The starts that could be judged.</param>
/// <param name="Workable">Those of them at which the job could begin.</param>
/// <param name="CutShort">Those whose wait ran into a gap that may hide a window.</param>
/// <param name="AfterLastWindow">Those that have no wait, since no window follows.</param>
/// <param name="Waits">Null if no wait was seen to end.</param>
internal sealed record Workability(int Starts, int Workable, int CutShort, int AfterLastWindow, WaitingTimes? Waits)
{
    /// <summary>The share of the starts that are workable; null without starts.</summary>
    public double? Share => Starts == 0 ? null : Workable / (double)Starts;

    /// <summary>Sums up some starts.</summary>
    public static Workability FromStarts(WindowStart[] starts)
    {
        Wait[] waits = [.. starts.Select(start => start.Wait).OfType<Wait>()];
        var cutShort = waits.Count(wait => wait.IsCutShort);
        return new(
            starts.Length,
            starts.Count(start => start.IsWorkable),
            cutShort,
            starts.Length - waits.Length,
            cutShort < waits.Length ? new WaitingTimes(waits) : null
        );
    }
}
