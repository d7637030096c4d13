using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;

namespace Metocean.Formats;

/// <summary>
/// One tile of a grid, transposed once in the results folder for all shards that need it. The copy is named by a hash
/// of all that decides its bytes, so that a stale one is never found. A part gets its name only once it is whole on
/// disk. Locks merely save work: two shards that write the same part write the same bytes.
/// </summary>
internal sealed class SharedGridCopy
{
    private const string FolderName = ".metocean-grid";
    private const int NameLength = 32;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(200);

    /// <summary>After so long without a new part, a shard stops waiting for one that may be suspended.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    private readonly IReadOnlyList<RowCondition> where;
    private byte[]? buffer;

    public SharedGridCopy(string resultsFolder, GridPart[] parts, IReadOnlyList<RowCondition> where)
    {
        Parts = parts;
        this.where = where;
        Folder = Path.Combine(resultsFolder, FolderName, HashContent()[..NameLength]);
    }

    public GridPart[] Parts { get; }

    public string Folder { get; }

    /// <summary>Removes every copy in a results folder. The caller has that folder to itself.</summary>
    public static Fin<Unit> RemoveAll(string resultsFolder)
    {
        var copies = Path.Combine(resultsFolder, FolderName);
        Fin<Unit> Remove()
        {
            if (Directory.Exists(copies))
                Directory.Delete(copies, recursive: true);
            return Unit.Default;
        }
        return ResultsFolder.CatchWriteFailure(copies, Remove, "The results are complete, and it can be deleted.");
    }

    /// <summary>The file of a part.</summary>
    public string PathOf(int index) => Path.Combine(Folder, $"{index}.series");

    /// <summary>Returns when every part is whole. Shards that start together divide the parts between them.</summary>
    public void Complete(Work work)
    {
        Directory.CreateDirectory(Folder);
        List<int> missing = [.. Enumerable.Range(0, Parts.Length)];
        var sinceProgress = Stopwatch.StartNew();
        while (missing.Count > 0)
        {
            var heedsLocks = sinceProgress.Elapsed < Patience;
            List<int> awaited = [];
            foreach (var index in work.TrackProgress("Reading the grid", missing))
            {
                if (IsWhole(index) || TryWrite(index, heedsLocks, work))
                    sinceProgress.Restart();
                else
                    awaited.Add(index);
            }
            missing = awaited;
            if (missing.Count > 0)
                Thread.Sleep(Pause);
        }
        buffer = null;
    }

    private bool IsWhole(int index) =>
        new FileInfo(PathOf(index)) is { Exists: true } file && file.Length == Parts[index].Bytes;

    /// <summary>False if a living shard is writing this part. The lock of a killed one holds nothing.</summary>
    private bool TryWrite(int index, bool heedsLocks, Work work)
    {
        using var held = HeldFile.TryHold(Path.Combine(Folder, $"{index}.lock"));
        if (held is null && heedsLocks)
            return false;
        if (!IsWhole(index))
            Write(index, work);
        return true;
    }

    private void Write(int index, Work work)
    {
        var part = Parts[index];
        buffer ??= new byte[Parts.Max(each => each.Bytes)];
        part.Transpose(buffer, where, work);
        foreach (var source in part.Segments.Select(segment => segment.File.Source).Distinct())
            source.RequireUnchanged();

        var aside = Path.Combine(Folder, $"{index}.{Path.GetRandomFileName()}.unfinished");
        try
        {
            using (var stream = new FileStream(aside, FileMode.CreateNew, FileAccess.Write, FileShare.None, 0))
            {
                stream.Write(buffer, 0, part.Bytes);
                stream.Flush(flushToDisk: true);
            }
            // On a network, replacing a whole part would take it from the shards that have it open.
            if (!IsWhole(index))
                File.Move(aside, PathOf(index), overwrite: true);
        }
        finally
        {
            File.Delete(aside);
        }
    }

    private string HashContent()
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        void AddLine(string text) => hash.AppendData(Encoding.UTF8.GetBytes($"{text.Length}:{text}\n"));

        AddLine($"{Provenance.ToolVersion} {BitConverter.IsLittleEndian}");
        foreach (var condition in where)
        {
            AddLine($"where {condition.Name}");
            foreach (var value in condition.Values)
                AddLine($"is {value}");
        }
        foreach (var (index, part) in Parts.Index())
        foreach (var segment in part.Segments)
        {
            var file = segment.File;
            AddLine($"{file.Source.Fingerprint} {file.Input.Name}");
            AddLine($"{index} {file.Columns[segment.Variable]} {segment.Steps} {segment.Storage.Width}");
        }
        hash.AppendData(MemoryMarshal.AsBytes(Parts[0].Cells.AsSpan()));
        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }
}
