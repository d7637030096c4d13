using System.Buffers;

namespace Metocean.Formats;

/// <summary>
/// A list that grows by chunks, so that a long record never needs more than twice its final size. The chunks are
/// borrowed, so that the next site of a run can use them again.
/// </summary>
internal sealed class ChunkedList<T>
    where T : unmanaged
{
    private const int ChunkSize = 1 << 13;
    private readonly List<T[]> chunks = [];
    private T[] lastChunk = [];
    private int usedInLastChunk = ChunkSize;

    public int Count { get; private set; }

    /// <summary>Appends a value.</summary>
    public void Add(T value)
    {
        if (usedInLastChunk == ChunkSize)
            StartChunk();
        lastChunk[usedInLastChunk] = value;
        usedInLastChunk++;
        Count++;
    }

    /// <summary>Moves the values into one array. Nothing can be added afterwards.</summary>
    public T[] Drain()
    {
        var all = GC.AllocateUninitializedArray<T>(Count);
        var start = 0;
        foreach (var chunk in chunks)
        {
            var used = Math.Min(ChunkSize, Count - start);
            chunk.AsSpan(0, used).CopyTo(all.AsSpan(start));
            start += used;
            ArrayPool<T>.Shared.Return(chunk);
        }
        chunks.Clear();
        lastChunk = [];
        Garbage.CollectAfter(Count);
        return all;
    }

    private void StartChunk()
    {
        lastChunk = ArrayPool<T>.Shared.Rent(ChunkSize);
        chunks.Add(lastChunk);
        usedInLastChunk = 0;
    }
}
