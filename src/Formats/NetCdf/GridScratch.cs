using System.Runtime.InteropServices;

namespace Metocean.Formats;

/// <summary>One file of a grid.</summary>
/// <param name="Input">Its content.</param>
/// <param name="Columns">For each variable of the pipeline, its index among the file's series, or -1.</param>
/// <param name="FirstRow">Where its times start within those of all files.</param>
/// <param name="Steps">The number of its times.</param>
internal sealed record GridFile(Input Input, int[] Columns, int FirstRow, int Steps);

/// <summary>
/// The series of some cells of a grid, in a temporary file. Grids are often stored as one map for each time, so that a point's
/// series runs through every chunk; setting the values aside lets each chunk be unpacked once, in bounded memory.
/// </summary>
internal sealed class GridScratch : IDisposable
{
    private const int SlabValues = 4 << 20;
    private readonly FileStream stream = new(
        Path.GetTempFileName(),
        FileMode.Open,
        FileAccess.ReadWrite,
        FileShare.None,
        0,
        FileOptions.DeleteOnClose
    );
    private readonly List<Strip> strips = [];
    private long length;

    public static Fin<GridScratch> Of(IReadOnlyList<GridFile> files, int[] cells, Work work)
    {
        var scratch = new GridScratch();
        foreach (var file in work.TrackProgress("Reading the grid", files))
        {
            if (
                !RefusalException
                    .Catch(file.Input.Path, () => FileFormat.Guarded(file.Input, () => scratch.Add(file, cells, work)))
                    .Failed(out _, out var error)
            )
                continue;
            scratch.Dispose();
            return error;
        }
        return scratch;
    }

    /// <summary>Multiplies each row by the variable's value in a cell. Several threads may do so at once.</summary>
    public void MultiplyBy(int variable, int cell, double[] rows)
    {
        foreach (var strip in strips)
        {
            if (strip.Variable != variable || Array.BinarySearch(strip.Cells, cell) is not (>= 0 and var rank))
                continue;
            var buffer = new double[strip.Slab];
            for (var first = 0; first < strip.File.Steps; first += strip.Slab)
            {
                var values = buffer.AsSpan(0, Math.Min(strip.Slab, strip.File.Steps - first));
                var (bytes, offset) = (
                    sizeof(double) * values.Length,
                    sizeof(double) * (strip.Start + (long)first * strip.Cells.Length + (long)rank * values.Length)
                );
                if (RandomAccess.Read(stream.SafeFileHandle, MemoryMarshal.AsBytes(values), offset) != bytes)
                    throw new EndOfStreamException();
                for (var i = 0; i < values.Length; i++)
                    rows[strip.File.FirstRow + first + i] *= values[i];
            }
        }
    }

    public void Dispose() => stream.Dispose();

    private Unit Add(GridFile file, int[] cells, Work work)
    {
        using var grid = new CdfGrid(file.Input);
        foreach (
            var (i, variable) in file
                .Columns.Index()
                .Where(each => each.Item >= 0)
                .Select(each => (each.Index, grid.Series[each.Item]))
        )
        {
            foreach (var tile in cells.GroupBy(cell => grid.TileOf(variable, cell)).Select(group => group.ToArray()))
            {
                var (box, unit) = (grid.BoxAround(tile), grid.StepsInChunk(variable));
                var strip = new Strip(
                    file,
                    i,
                    tile,
                    Math.Min(file.Steps, Math.Max(1, SlabValues / box.Cells / unit) * unit),
                    length
                );
                strips.Add(strip);
                for (var first = 0; first < file.Steps; first += strip.Slab)
                {
                    work.Cancellation.ThrowIfCancellationRequested();
                    Append(grid.In(variable, box, first, Math.Min(strip.Slab, file.Steps - first)));
                }
            }
        }
        return Unit.Default;
    }

    private void Append(ReadOnlySpan<double> values)
    {
        try
        {
            RandomAccess.Write(stream.SafeFileHandle, MemoryMarshal.AsBytes(values), sizeof(double) * length);
            length += values.Length;
        }
        catch (IOException failure)
        {
            throw new RefusalException(
                Problem.Input(
                    "cannot-write",
                    $"the grid's series cannot be set aside: {Show.Plain(failure.Message).TrimEnd('.')}.",
                    "Set TMPDIR to a folder with more room, or use more shards."
                )
            );
        }
    }

    /// <summary>One variable of one file in the cells of one chunk, stored slab of times by slab, and within a slab cell by cell.</summary>
    private sealed record Strip(GridFile File, int Variable, int[] Cells, int Slab, long Start);
}
