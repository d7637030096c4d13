namespace Metocean.Formats;

/// <summary>A list that grows by chunks, so that a long record never needs more than twice its final size.</summary>
internal sealed class Growing<T>
    where T : unmanaged
{
    private const int ChunkSize = 1 << 14;
    private readonly List<T[]> chunks = [];
    private T[] current = [];
    private int used;

    public int Count { get; private set; }

    public void Add(T value)
    {
        if (used == current.Length)
        {
            chunks.Add(current = GC.AllocateUninitializedArray<T>(ChunkSize));
            used = 0;
        }
        current[used++] = value;
        Count++;
    }

    /// <summary>Moves the values into one array.</summary>
    public T[] Drain()
    {
        var all = GC.AllocateUninitializedArray<T>(Count);
        for (var i = 0; i < chunks.Count; i++)
            chunks[i].AsSpan(0, Math.Min(ChunkSize, Count - i * ChunkSize)).CopyTo(all.AsSpan(i * ChunkSize));
        chunks.Clear();
        return all;
    }
}
