namespace Metocean.Formats;

/// <summary>A list that grows by chunks, so that a long record never needs more than twice its final size.</summary>
internal sealed class ChunkedList<T>
    where T : unmanaged
{
    /// <summary>Chunks of this size are small objects to the runtime, whose memory it reuses at once.</summary>
    private const int ChunkSize = 1 << 13;
    private readonly List<T[]> chunks = [];
    private T[] lastChunk = [];
    private int usedInLastChunk;

    public int Count { get; private set; }

    /// <summary>Appends a value.</summary>
    public void Add(T value)
    {
        if (usedInLastChunk == lastChunk.Length)
            StartChunk();
        lastChunk[usedInLastChunk] = value;
        usedInLastChunk++;
        Count++;
    }

    /// <summary>Moves the values into one array.</summary>
    public T[] Drain()
    {
        var all = GC.AllocateUninitializedArray<T>(Count);
        var start = 0;
        foreach (var chunk in chunks)
        {
            var used = Math.Min(ChunkSize, Count - start);
            chunk.AsSpan(0, used).CopyTo(all.AsSpan(start));
            start += used;
        }
        chunks.Clear();
        Garbage.CollectAfter(Count);
        return all;
    }

    private void StartChunk()
    {
        lastChunk = GC.AllocateUninitializedArray<T>(ChunkSize);
        chunks.Add(lastChunk);
        usedInLastChunk = 0;
    }
}
