namespace Metocean.Formats;

/// <summary>Some consecutive times of one variable in one file.</summary>
/// <param name="File">The file.</param>
/// <param name="Variable">The index of the variable in the pipeline.</param>
/// <param name="Storage">How its values are set aside.</param>
/// <param name="Steps">The times, counted within the file.</param>
/// <param name="Offset">The bytes before it within a cell's share of its part.</param>
internal sealed record GridSegment(GridFile File, int Variable, GridStorage Storage, Range Steps, int Offset)
{
    public int FirstStep => Steps.Start.Value;

    public int StepCount => Steps.End.Value - FirstStep;

    /// <summary>The bytes that it takes for one cell.</summary>
    public int Bytes => StepCount * Storage.Width;
}

/// <summary>
/// As much of some cells' series as is transposed in memory at once. It is stored cell by cell, and within a cell
/// segment by segment, so that one read gives all that it holds of a cell.
/// </summary>
/// <param name="Cells">The cells, in rising order.</param>
/// <param name="Segments">The times and variables.</param>
internal sealed record GridPart(int[] Cells, GridSegment[] Segments)
{
    /// <summary>
    /// The size of a part. Until garbage is collected, transposing takes about five times as much memory.
    /// </summary>
    public const int UsualBytes = 64 << 20;

    /// <summary>
    /// The values that are read at once, unless the times of a single chunk have more. As doubles they stay below the
    /// 2 MB from which the tool's runtime keeps an array on the heap of large objects.
    /// </summary>
    private const int SlabValues = 250_000;

    public int BytesPerCell => Segments[^1].Offset + Segments[^1].Bytes;

    public int Bytes => Cells.Length * BytesPerCell;

    /// <summary>Divides the series of these cells into parts of at most this size, or else of a single time.</summary>
    public static GridPart[] Divide(IReadOnlyList<GridFile> files, int[] cells, int mostBytes)
    {
        var roomPerCell = mostBytes / cells.Length;
        List<List<GridSegment>> parts = [];
        var used = 0;
        foreach (var segment in files.SelectMany(file => ListSegments(file, roomPerCell)))
        {
            if (parts.Count == 0 || used + segment.Bytes > roomPerCell)
            {
                parts.Add([]);
                used = 0;
            }
            parts[^1].Add(segment with { Offset = used });
            used += segment.Bytes;
        }
        return [.. parts.Select(segments => new GridPart(cells, [.. segments]))];
    }

    /// <summary>Reads it from the grid's files into the start of a buffer.</summary>
    /// <exception cref="RefusalException">A file cannot be read.</exception>
    public void Transpose(byte[] buffer, IReadOnlyList<RowCondition> where, Work work)
    {
        foreach (var segments in Segments.GroupBy(segment => segment.File))
        {
            var file = segments.Key;
            Unit ReadFile()
            {
                using var dataset = new CdfDataset(file.Input, where);
                var grid = dataset.GroupColumns(Array.FindAll(file.Columns, column => column != GridFile.Absent))[0];
                foreach (var segment in segments)
                    ReadSegment(grid, segment, buffer, work);
                return Unit.Default;
            }
            RefusalException.Rethrow(file.Input.Path, () => FileFormat.CatchDamage(file.Input, ReadFile));
        }
    }

    /// <summary>Segments end with a chunk where there is room for one, so that no chunk is unpacked twice.</summary>
    private static IEnumerable<GridSegment> ListSegments(GridFile file, int roomPerCell)
    {
        foreach (var (variable, storage) in file.Storages)
        {
            var length = Math.Max(1, roomPerCell / storage.Width);
            if (length > storage.ChunkSteps)
                length -= length % storage.ChunkSteps;
            for (var first = 0; first < file.Steps; first += length)
                yield return new(file, variable, storage, first..Math.Min(file.Steps, first + length), Offset: 0);
        }
    }

    /// <summary>Reads tile by tile, in slabs of whole chunks.</summary>
    private void ReadSegment(CdfGrid grid, GridSegment segment, byte[] buffer, Work work)
    {
        var storage = segment.Storage;
        var column = segment.File.Columns[segment.Variable];
        var series = grid.Dataset.Series[column] with { StaysPacked = storage.Packing is not null };
        var bytesPerCell = BytesPerCell;
        foreach (var tile in Enumerable.Range(0, Cells.Length).GroupBy(rank => grid.Space.TileOf(series, Cells[rank])))
        {
            int[] ranks = [.. tile];
            var selection = grid.Space.SelectCells(Array.ConvertAll(ranks, rank => Cells[rank]));
            var chunksInSlab = Math.Max(1, SlabValues / selection.Box.Cells / storage.ChunkSteps);
            var slabSteps = chunksInSlab * storage.ChunkSteps;
            for (var done = 0; done < segment.StepCount; done += slabSteps)
            {
                work.Cancellation.ThrowIfCancellationRequested();
                var steps = Math.Min(slabSteps, segment.StepCount - done);
                var slab = grid.ReadCells(series, selection, segment.FirstStep + done, steps);
                var offset = segment.Offset + done * storage.Width;
                for (var index = 0; index < ranks.Length; index++)
                    storage.Encode(
                        slab.Slice(index * steps, steps),
                        buffer.AsSpan(ranks[index] * bytesPerCell + offset)
                    );
            }
        }
    }
}
