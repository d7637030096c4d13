namespace Metocean.Cli;

/// <summary>
/// Keeps the tool's memory near what it needs. The copies of a long record outlive a few collections, and the runtime
/// then lets them pile up to three times the size of all that is in use.
/// </summary>
internal static class GarbageWatch
{
    private const int MillisecondsBetweenLooks = 20;

    /// <summary>The heap may grow by this much before it is collected.</summary>
    private const long ToleratedBytes = 36 << 20;

    /// <summary>A large heap takes long to collect, so it may grow by this share of what is in use.</summary>
    private const double ToleratedShare = 0.5;

    private static volatile bool isWanted;

    /// <summary>Watches until the process ends, or until <see cref="Stop"/>.</summary>
    public static void Start()
    {
        isWanted = true;
        new Thread(Watch) { IsBackground = true }.Start();
    }

    /// <summary>
    /// For a run of many sites, whose garbage dies young, and all of whose threads a collection halts.
    /// </summary>
    public static void Stop() => isWanted = false;

    /// <summary>Gives free memory back to the system, before work that takes its own from there.</summary>
    public static void ReturnFreeMemory()
    {
        if (isWanted && HeldBytes() > ToleratedBytes)
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
    }

    private static long HeldBytes() => GC.GetTotalMemory(forceFullCollection: false);

    private static void Watch()
    {
        var inUse = 0L;
        while (isWanted)
        {
            Thread.Sleep(MillisecondsBetweenLooks);
            inUse = Math.Min(inUse, HeldBytes());
            var tolerated = Math.Max(ToleratedBytes, ToleratedShare * inUse);
            if (HeldBytes() - inUse < tolerated)
                continue;

            // The younger generations are quick to collect, and often hold most of it.
            GC.Collect(generation: 1);
            if (HeldBytes() - inUse < tolerated / 2)
                continue;
            GC.Collect();
            inUse = HeldBytes();
        }
    }
}
