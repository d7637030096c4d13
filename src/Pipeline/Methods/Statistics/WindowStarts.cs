using System.Collections.Immutable;

namespace Metocean.Pipeline;

/// <summary>A sea state at which a job could be due, and whose whole window was observed.</summary>
/// <param name="Time">Its time in seconds.</param>
/// <param name="IsWorkable">True if every state of the window is below every limit.</param>
/// <param name="Wait">The wait for the next workable start; null after the record's last.</param>
internal readonly record struct WindowStart(long Time, bool IsWorkable, Wait? Wait);

/// <summary>The times in seconds of the first and the last of some starts that follow each other.</summary>
internal readonly record struct StartRun(long First, long Last);

/// <summary>The time until a job can begin.</summary>
/// <param name="Runs">
/// The starts through which it was followed, from its own on. Between two runs lies a gap too short to hide a window.
/// </param>
/// <param name="IsCutShort">
/// False if the last of them is workable; true if a gap follows that may hide a window.
/// </param>
internal readonly record struct Wait(ImmutableStack<StartRun> Runs, bool IsCutShort);

/// <summary>Finds the weather windows of a record.</summary>
internal static class WindowStarts
{
    /// <summary>States more than so many steps apart have a gap between them.</summary>
    private const double StepsOfGap = 1.5;

    private static readonly Wait Unknown = new([], IsCutShort: true);

    /// <summary>
    /// The starts that can be judged, in order of time. One whose window meets a gap is left out even if a limit is
    /// passed in the rest of it, since keeping only the bad ones would count the gap as a storm.
    /// </summary>
    /// <param name="times">The rising times of the observed states, in seconds.</param>
    /// <param name="isCalm">Whether each is below all limits.</param>
    /// <param name="step">The seconds that a state lasts.</param>
    /// <param name="duration">The seconds that the job takes.</param>
    public static ArraySegment<WindowStart> Find(long[] times, bool[] isCalm, long step, long duration)
    {
        // The record is read backwards, so that what lies ahead of each state is known.
        var starts = new WindowStart[times.Length];
        var earliest = starts.Length;
        var wait = Unknown;
        long nextGap = 0;
        var nextRough = long.MaxValue;
        var isWindowAhead = false;
        var continuesRun = false;
        for (var row = times.Length - 1; row >= 0; row--)
        {
            var time = times[row];
            if (row == times.Length - 1 || times[row + 1] - time > StepsOfGap * step)
            {
                nextGap = time + step;
                continuesRun = false;
                if (nextGap + duration <= nextRough)
                    wait = Unknown;
            }
            if (!isCalm[row])
                nextRough = time;

            var passesNoLimit = time + duration <= nextRough;
            if (time + duration > nextGap)
            {
                if (passesNoLimit)
                    wait = Unknown;
                continue;
            }

            wait = passesNoLimit ? new([new(time, time)], IsCutShort: false) : BeginEarlier(wait, time, continuesRun);
            continuesRun = true;
            isWindowAhead |= passesNoLimit;
            earliest--;
            starts[earliest] = new(time, IsWorkable: passesNoLimit, isWindowAhead ? wait : null);
        }
        return new(starts, earliest, starts.Length - earliest);
    }

    /// <summary>The wait of a start that is not workable, from that of the next start.</summary>
    private static Wait BeginEarlier(Wait next, long time, bool continuesRun)
    {
        if (!continuesRun)
            return next with { Runs = next.Runs.Push(new(time, time)) };
        var longerRun = next.Runs.Peek() with { First = time };
        return next with { Runs = next.Runs.Pop().Push(longerRun) };
    }
}
