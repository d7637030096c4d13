using System.Security.Cryptography;
using System.Text;

namespace Metocean.Formats;

/// <summary>A file to write, by its path within the results folder.</summary>
internal sealed record OutputFile(string Path, byte[] Content)
{
    public static OutputFile Of(string path, string text) => new(path, Encoding.UTF8.GetBytes(text));

    /// <summary>results.json and the CSV tables.</summary>
    public static IEnumerable<OutputFile> Of(Study study) =>
        [.. ResultTables.Files(study).Select(each => Of(each.Path, Csv.Text(each.Table))), Of(ResultsFolder.Results, Json.Text(ResultsJson.Of(study)))];
}

/// <summary>
/// Writes a set of results. Everything is first written aside, so that a full disk or an interruption leaves the
/// earlier results whole; only then is each file renamed into place. A list of what was written tells our files from the user's.
/// </summary>
internal static class ResultsFolder
{
    public const string Results = "results.json";
    private const string List = ".metocean-files", Staging = ".metocean-staging";

    public static Fin<Unit> Write(string folder, IEnumerable<OutputFile> output, CancellationToken cancellation = default)
    {
        OutputFile[] files = [.. output.OrderBy(file => file.Path == Results)];
        return Guarded(folder, () =>
        {
            Directory.CreateDirectory(folder);
            var earlier = Listed(folder);
            // Results that were copied without the hidden list are still ours.
            var isOurs = !File.Exists(Path.Combine(folder, List)) && File.Exists(Path.Combine(folder, Results))
                && File.ReadAllText(Path.Combine(folder, Results)).Contains("\"Metocean.Pipeline\"", StringComparison.Ordinal);
            if (Array.Find(files, file => Path.Exists(Path.Combine(folder, file.Path)) && !isOurs && !earlier.Any(each => each.Path == file.Path)) is { } foreign)
                return Problem.Input("foreign-file", $"{Show.Plain(Path.Combine(folder, foreign.Path))} was not written by Metocean, so it is not replaced.", "Move it, or choose another folder with --out.");
            var staging = Path.Combine(folder, Staging);
            if (Directory.Exists(staging)) Directory.Delete(staging, recursive: true);
            try
            {
                Directory.CreateDirectory(staging);
                Commit(folder, staging, files, earlier, cancellation);
            }
            finally
            {
                if (Directory.Exists(staging)) Directory.Delete(staging, recursive: true);
            }
            return Unit.Default;
        });
    }

    /// <summary>Writes one file, which is afterwards either the old one or the new.</summary>
    public static Fin<Unit> WriteFile(string path, byte[] content) => Guarded(path, () =>
    {
        var aside = Path.Combine(Path.GetDirectoryName(path) ?? "", $".{Path.GetFileName(path)}.{Environment.ProcessId}.part");
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".");
            Store(aside, content, flush: true);
            File.Move(aside, path, overwrite: true);
        }
        finally
        {
            if (File.Exists(aside)) File.Delete(aside);
        }
        return Unit.Default;
    });

    private static void Commit(string folder, string staging, OutputFile[] files, (string Hash, string Path)[] earlier, CancellationToken cancellation)
    {
        (string Hash, string Path)[] written = [.. files.Select(file => (Convert.ToHexStringLower(SHA256.HashData(file.Content)), file.Path))];
        static byte[] Listing(IEnumerable<(string Hash, string Path)> entries) => Encoding.UTF8.GetBytes(string.Concat(entries.Select(entry => $"{entry.Hash}  {entry.Path}\n")));
        for (var i = 0; i < files.Length; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            Store(Path.Combine(staging, $"{i}"), files[i].Content, flush: files[i].Path == Results);
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(folder, files[i].Path)) ?? folder);
        }
        // While old and new files stand side by side, the list names both.
        Store(Path.Combine(staging, "both"), Listing(earlier.Union(written)), flush: false);
        Store(Path.Combine(staging, "new"), Listing(written), flush: false);
        cancellation.ThrowIfCancellationRequested();
        File.Move(Path.Combine(staging, "both"), Path.Combine(folder, List), overwrite: true);
        for (var i = 0; i < files.Length; i++) File.Move(Path.Combine(staging, $"{i}"), Path.Combine(folder, files[i].Path), overwrite: true);
        // A file that is no longer a result goes, unless the user has changed it.
        foreach (var (hash, path) in earlier.Where(entry => written.All(now => !now.Path.Equals(entry.Path, StringComparison.OrdinalIgnoreCase))))
            if (Path.Combine(folder, path) is var stale && File.Exists(stale) && FileSource.Hash(stale) == hash) File.Delete(stale);
        File.Move(Path.Combine(staging, "new"), Path.Combine(folder, List), overwrite: true);
    }

    private static (string Hash, string Path)[] Listed(string folder) => !File.Exists(Path.Combine(folder, List)) ? [] :
    [
        .. File.ReadLines(Path.Combine(folder, List)).Where(line => line.Length > 66).Select(line => (Hash: line[..64], Path: line[66..]))
            .Where(entry => !Path.IsPathRooted(entry.Path) && !entry.Path.Split('/', '\\').Contains("..")),
    ];

    private static void Store(string path, byte[] content, bool flush)
    {
        using var stream = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.None, 0);
        stream.Write(content);
        stream.Flush(flushToDisk: flush);
    }

    private static Fin<Unit> Guarded(string path, Func<Fin<Unit>> write)
    {
        try
        {
            return write();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return Problem.Input("cannot-write", $"{Show.Plain(path)} cannot be written: {Show.Plain(failure.Message).TrimEnd('.')}.", "What was there is unchanged. Check the path, its permissions and the free space.");
        }
    }
}
