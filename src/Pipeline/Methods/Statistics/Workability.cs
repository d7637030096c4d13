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

    /// <summary>Sums up some stretches of starts.</summary>
    public static Workability FromStarts(IEnumerable<ArraySegment<WindowStart>> stretches)
    {
        var starts = 0;
        var workable = 0;
        var waits = new WaitTally();
        foreach (var stretch in stretches)
        {
            starts += stretch.Count;
            foreach (var start in stretch.AsSpan())
            {
                if (start.IsWorkable)
                    workable++;
                if (start.Wait is { } wait)
                    waits.Add(wait);
            }
        }
        var hasEndedWait = waits.CutShort < waits.Count;
        return new(
            starts,
            workable,
            waits.CutShort,
            starts - waits.Count,
            hasEndedWait ? new WaitingTimes(waits) : null
        );
    }
}
