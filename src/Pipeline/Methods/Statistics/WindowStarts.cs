namespace Metocean.Pipeline;

/// <summary>A sea state at which a job could be due, and whose whole window was observed.</summary>
/// <param name="Time">Its time in seconds.</param>
/// <param name="IsWorkable">True if every state of the window is below every limit.</param>
/// <param name="Wait">The time to the next workable start; null after the record's last.</param>
internal readonly record struct WindowStart(long Time, bool IsWorkable, Wait? Wait);

/// <summary>The time until a job can begin.</summary>
/// <param name="Hours">Zero at a workable start.</param>
/// <param name="IsCutShort">True if a gap came first, so that the wait is only known to be longer.</param>
internal readonly record struct Wait(double Hours, bool IsCutShort);

/// <summary>Finds the weather windows of a record.</summary>
internal static class WindowStarts
{
    /// <summary>States more than so many steps apart have a gap between them.</summary>
    private const double StepsOfGap = 1.5;

    /// <summary>
    /// The starts that can be judged, in order of time. One whose window meets a gap is left out even if a limit is
    /// passed in the rest of it, since keeping only the bad ones would count the gap as a storm.
    /// </summary>
    /// <param name="times">The rising times of the observed states, in seconds.</param>
    /// <param name="isCalm">Whether each is below all limits.</param>
    /// <param name="step">The seconds that a state lasts.</param>
    /// <param name="duration">The seconds that the job takes.</param>
    public static WindowStart[] Find(long[] times, bool[] isCalm, long step, long duration)
    {
        // The record is read backwards, so that what lies ahead of each state is known.
        List<WindowStart> starts = [];
        long observedUntil = 0;
        long calmUntil = 0;
        long? waitUntil = null;
        var isWindowAhead = false;
        var isGapFirst = true;
        for (var row = times.Length - 1; row >= 0; row--)
        {
            var time = times[row];
            if (row == times.Length - 1 || times[row + 1] - time > StepsOfGap * step)
            {
                observedUntil = time + step;
                calmUntil = observedUntil;
                waitUntil = null;
                isGapFirst = true;
            }
            if (!isCalm[row])
                calmUntil = time;
            if (time + duration > observedUntil)
                continue;

            var isWorkable = time + duration <= calmUntil;
            if (isWorkable)
            {
                waitUntil = time;
                isWindowAhead = true;
                isGapFirst = false;
            }

            // With no window before the gap, a wait is followed up to the last start that can be judged.
            waitUntil ??= time;
            var hours = (waitUntil.Value - time) / (double)Physics.SecondsPerHour;
            starts.Add(new(time, isWorkable, isWindowAhead ? new Wait(hours, isGapFirst) : null));
        }
        starts.Reverse();
        return [.. starts];
    }
}
