namespace Metocean.Formats;

/// <summary>Keeps the peak of memory near what a long record needs.</summary>
internal static class Garbage
{
    /// <summary>Fewer values than this are not worth a collection.</summary>
    private const int ManyValues = 1 << 21;

    /// <summary>
    /// To be called after letting go of some values. Left to itself, the runtime lets large arrays pile up to several
    /// times the size of the record before it frees them.
    /// </summary>
    public static void CollectAfter(int values)
    {
        if (values >= ManyValues)
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
    }
}
