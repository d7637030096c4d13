using System.Collections.Concurrent;

namespace Metocean.Formats;

/// <summary>
/// The series of some cells of a grid, set aside on disk. Grids are often stored as one map for each time, so that a
/// point's series runs through every chunk; setting the values aside lets each chunk be unpacked once, in bounded
/// memory.
/// </summary>
internal sealed class GridScratch : IDisposable
{
    /// <summary>Each takes its own memory while it is transposed.</summary>
    private const int MostPartsAtOnce = 2;

    private readonly List<StoredPart> parts = [];
    private readonly List<FileStream> streams = [];

    /// <summary>Sets these parts aside in a temporary file.</summary>
    public static Fin<GridScratch> InTemporaryFile(GridPart[] parts, IReadOnlyList<RowCondition> where, Work work) =>
        Create(Path.GetTempPath(), "Set TMPDIR to a folder with more room.", scratch =>
        {
            var stream = TemporaryFile.Create(bufferBytes: 0);
            scratch.streams.Add(stream);
            var end = 0L;
            foreach (var part in parts)
            {
                scratch.parts.Add(new(part, stream, end));
                end += part.Bytes;
            }

            var file = stream.SafeFileHandle;
            ConcurrentQueue<byte[]> idleBuffers = [];
            Unit WritePart(int index, Work own)
            {
                var (part, _, start) = scratch.parts[index];
                var buffer = idleBuffers.TryDequeue(out var idle) ? idle : new byte[parts.Max(each => each.Bytes)];
                part.Transpose(buffer, where, own);
                RandomAccess.Write(file, buffer.AsSpan(0, part.Bytes), start);
                idleBuffers.Enqueue(buffer);
                return Unit.Default;
            }
            var limited = work with { Threads = Math.Min(work.Threads, MostPartsAtOnce) };
            limited.MapInParallel("Reading the grid", parts.Length, WritePart);
        });

    /// <summary>
    /// Opens the copy that shards share, and first writes those of its parts that no other shard does.
    /// </summary>
    public static Fin<GridScratch> InSharedCopy(SharedGridCopy copy, Work work) =>
        Create(copy.Folder, "Check the results folder, its permissions and the free space.", scratch =>
        {
            copy.Complete(work);
            foreach (var (index, part) in copy.Parts.Index())
            {
                var stream = new FileStream(copy.PathOf(index), FileMode.Open, FileAccess.Read, FileShare.Read, 0);
                scratch.streams.Add(stream);
                scratch.parts.Add(new(part, stream, Start: 0));
            }
        });

    /// <summary>Multiplies each variable's rows by its values in a cell. Several threads may do so at once.</summary>
    public void MultiplyBy(int cell, double[][] rowsByVariable)
    {
        foreach (var (part, stream, start) in parts)
        {
            var bytes = GC.AllocateUninitializedArray<byte>(part.BytesPerCell);
            var rank = Array.BinarySearch(part.Cells, cell);
            if (RandomAccess.Read(stream.SafeFileHandle, bytes, start + (long)rank * bytes.Length) != bytes.Length)
                throw new EndOfStreamException();
            foreach (var segment in part.Segments)
            {
                var values = segment.Storage.Decode(bytes.AsSpan(segment.Offset, segment.Bytes));
                var rows = rowsByVariable[segment.Variable].AsSpan(segment.File.FirstRow + segment.FirstStep);
                for (var step = 0; step < values.Length; step++)
                    rows[step] *= values[step];
            }
        }
    }

    public void Dispose()
    {
        foreach (var stream in streams)
            stream.Dispose();
    }

    /// <summary>
    /// Failures to read the grid arrive as refusals, so any other of the file system is one to write.
    /// </summary>
    private static Fin<GridScratch> Create(string folder, string remedy, Action<GridScratch> fill)
    {
        return RefusalException.Catch(folder, () =>
        {
            var scratch = new GridScratch();
            try
            {
                fill(scratch);
                return scratch;
            }
            catch (Exception failure)
            {
                scratch.Dispose();
                if (failure is not (IOException or UnauthorizedAccessException))
                    throw;
                var cause = $"the grid's series cannot be set aside: {Show.Plain(failure.Message).TrimEnd('.')}.";
                throw new RefusalException(Problem.Input("cannot-write", cause, remedy));
            }
        });
    }

    /// <summary>A part, with the file that holds it and the bytes before it there.</summary>
    private sealed record StoredPart(GridPart Part, FileStream Stream, long Start);
}
