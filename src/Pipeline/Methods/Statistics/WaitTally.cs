namespace Metocean.Pipeline;

/// <summary>What happens to some waits after each number of seconds.</summary>
internal sealed class WaitTally
{
    private readonly Dictionary<long, Change> changes = [];

    /// <summary>The number of waits.</summary>
    public int Count { get; private set; }

    /// <summary>Those of them that a gap cut short.</summary>
    public int CutShort { get; private set; }

    /// <summary>By the seconds since a wait began.</summary>
    public IReadOnlyDictionary<long, Change> Changes => changes;

    /// <summary>Counts a wait, which is followed only within its runs.</summary>
    public void Add(Wait wait)
    {
        var begin = wait.Runs.Peek().First;
        var end = begin;
        foreach (var run in wait.Runs)
        {
            ChangeAfter(run.First - begin).Entering++;
            ChangeAfter(run.Last - begin).Leaving++;
            end = run.Last;
        }
        Count++;
        if (wait.IsCutShort)
            CutShort++;
        else
            ChangeAfter(end - begin).Ending++;
    }

    private Change ChangeAfter(long seconds)
    {
        if (changes.TryGetValue(seconds, out var known))
            return known;
        var change = new Change();
        changes.Add(seconds, change);
        return change;
    }

    /// <summary>The waits that begin and cease to be followed, and those of the latter that find a window.</summary>
    internal sealed class Change
    {
        public int Entering { get; set; }

        public int Leaving { get; set; }

        public int Ending { get; set; }
    }
}
