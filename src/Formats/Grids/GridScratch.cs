using System.Runtime.InteropServices;

namespace Metocean.Formats;

/// <summary>
/// The series of some cells of a grid, in a temporary file. Grids are often stored as one map for each time, so that a
/// point's series runs through every chunk; setting the values aside lets each chunk be unpacked once, in bounded
/// memory.
/// </summary>
internal sealed class GridScratch : IDisposable
{
    /// <summary>The values that are read at once, unless the times of a single chunk have more.</summary>
    private const int SlabValues = 4 << 20;

    private readonly FileStream stream = TemporaryFile.Create(bufferBytes: 0);
    private readonly List<Strip> strips = [];
    private long valuesWritten;

    /// <summary>Sets aside the series of these cells, which are given in rising order.</summary>
    public static Fin<GridScratch> ReadCells(
        IReadOnlyList<GridFile> files,
        int[] cells,
        IReadOnlyList<RowCondition> where,
        Work work
    )
    {
        var scratch = new GridScratch();
        foreach (var file in work.TrackProgress("Reading the grid", files))
        {
            Unit AddFile() => FileFormat.CatchDamage(file.Input, () => scratch.AddFile(file, cells, where, work));
            if (RefusalException.Catch(file.Input.Path, AddFile).Failed(out _, out var error))
            {
                scratch.Dispose();
                return error;
            }
        }
        return scratch;
    }

    /// <summary>Multiplies each row by the variable's value in a cell. Several threads may do so at once.</summary>
    public void MultiplyBy(int variable, int cell, double[] rows)
    {
        foreach (var strip in strips)
        {
            if (strip.Variable != variable)
                continue;
            var rank = Array.BinarySearch(strip.Cells, cell);
            if (rank >= 0)
                MultiplyByStrip(strip, rank, rows.AsSpan(strip.File.FirstRow, strip.File.Steps));
        }
    }

    public void Dispose() => stream.Dispose();

    /// <summary>Multiplies the rows of a strip's file by the series of the cell with this rank in the strip.</summary>
    private void MultiplyByStrip(Strip strip, int rank, Span<double> rows)
    {
        var buffer = new double[strip.SlabSteps];
        for (var firstStep = 0; firstStep < rows.Length; firstStep += strip.SlabSteps)
        {
            var steps = Math.Min(strip.SlabSteps, rows.Length - firstStep);
            var slabStart = strip.Start + (long)firstStep * strip.Cells.Length;
            ReadValues(slabStart + (long)rank * steps, buffer.AsSpan(0, steps));
            for (var step = 0; step < steps; step++)
                rows[firstStep + step] *= buffer[step];
        }
    }

    private void ReadValues(long start, Span<double> values)
    {
        var bytes = MemoryMarshal.AsBytes(values);
        if (RandomAccess.Read(stream.SafeFileHandle, bytes, sizeof(double) * start) != bytes.Length)
            throw new EndOfStreamException();
    }

    private Unit AddFile(GridFile file, int[] cells, IReadOnlyList<RowCondition> where, Work work)
    {
        using var dataset = new CdfDataset(file.Input, where);
        var grid = dataset.GroupColumns(Array.FindAll(file.Columns, column => column != GridFile.Absent))[0];
        for (var variable = 0; variable < file.Columns.Length; variable++)
        {
            if (file.Columns[variable] == GridFile.Absent)
                continue;
            var series = dataset.Series[file.Columns[variable]];
            foreach (var tile in cells.GroupBy(cell => grid.Space.TileOf(series, cell)))
                AddStrip(grid, file, variable, [.. tile], work);
        }
        return Unit.Default;
    }

    /// <summary>Sets aside one variable in cells of one tile, in slabs of whole chunks.</summary>
    private void AddStrip(CdfGrid grid, GridFile file, int variable, int[] cells, Work work)
    {
        var series = grid.Dataset.Series[file.Columns[variable]];
        var selection = grid.Space.SelectCells(cells);
        var chunkSteps = grid.StepsInChunk(series);
        var chunksInSlab = Math.Max(1, SlabValues / selection.Box.Cells / chunkSteps);
        var slabSteps = Math.Min(file.Steps, chunksInSlab * chunkSteps);
        strips.Add(new(file, variable, cells, slabSteps, Start: valuesWritten));
        for (var firstStep = 0; firstStep < file.Steps; firstStep += slabSteps)
        {
            work.Cancellation.ThrowIfCancellationRequested();
            var steps = Math.Min(slabSteps, file.Steps - firstStep);
            AppendValues(grid.ReadCells(series, selection, firstStep, steps));
        }
    }

    private void AppendValues(ReadOnlySpan<double> values)
    {
        try
        {
            RandomAccess.Write(stream.SafeFileHandle, MemoryMarshal.AsBytes(values), sizeof(double) * valuesWritten);
            valuesWritten += values.Length;
        }
        catch (IOException failure)
        {
            var cause = $"the grid's series cannot be set aside: {Show.Plain(failure.Message).TrimEnd('.')}.";
            const string Remedy = "Set TMPDIR to a folder with more room, or use more shards.";
            throw new RefusalException(Problem.Input("cannot-write", cause, Remedy));
        }
    }

    /// <summary>
    /// One variable of one file in the cells of one tile, stored slab of times by slab, and within a slab cell by cell.
    /// </summary>
    /// <param name="File">The file.</param>
    /// <param name="Variable">The index of the variable in the pipeline.</param>
    /// <param name="Cells">The cells, in rising order.</param>
    /// <param name="SlabSteps">The times in each slab but the last.</param>
    /// <param name="Start">The number of values before it in the temporary file.</param>
    private sealed record Strip(GridFile File, int Variable, int[] Cells, int SlabSteps, long Start);
}
