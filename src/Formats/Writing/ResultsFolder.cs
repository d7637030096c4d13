using System.Security.Cryptography;
using System.Text;

namespace Metocean.Formats;

/// <summary>A file to write, by its path within the results folder.</summary>
internal sealed record OutputFile(string Path, Action<Stream> Write)
{
    public static OutputFile Of(string path, string text) =>
        new(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <summary>results.json and the CSV tables.</summary>
    public static IEnumerable<OutputFile> Of(Study study) =>
        [
            .. ResultTables.Files(study).Select(each => Of(each.Path, Csv.Text(each.Table))),
            Of(ResultsFolder.Results, Json.Text(ResultsJson.FromStudy(study))),
        ];
}

/// <summary>
/// Writes a set of results. Everything is first written aside, so that a full disk or an interruption leaves the
/// earlier results whole; only then is each file renamed into place. A list of what was written tells our files from the user's.
/// </summary>
internal static class ResultsFolder
{
    public const string Results = "results.json",
        Report = "report.html";
    private const string List = ".metocean-files",
        Staging = ".metocean-staging";

    public static Fin<Unit> Write(
        string folder,
        IEnumerable<OutputFile> files,
        CancellationToken cancellation = default
    ) => Guarded(folder, () =>
        {
            var staging = Path.Combine(folder, Staging);
            if (Directory.Exists(staging))
                Directory.Delete(staging, recursive: true);
            try
            {
                Directory.CreateDirectory(staging);
                (string Hash, string Path)[] written =
                [
                    .. files.Select(
                        (file, i) =>
                        {
                            cancellation.ThrowIfCancellationRequested();
                            return (
                                Store(Path.Combine(staging, $"{i}"), file.Write, flush: file.Path == Results),
                                file.Path
                            );
                        }
                    ),
                ];
                return Commit(folder, staging, written, cancellation);
            }
            finally
            {
                if (Directory.Exists(staging))
                    Directory.Delete(staging, recursive: true);
            }
        });

    /// <summary>True if a folder holds this file, and all of its results are as they were written.</summary>
    public static bool IsWhole(string folder, string needed) =>
        Listed(folder) is var listed
        && listed.Any(each => each.Path == needed)
        && !Directory.Exists(Path.Combine(folder, Staging))
        && listed.All(each =>
            Path.Combine(folder, each.Path) is var path && File.Exists(path) && FileSource.Hash(path) == each.Hash
        );

    /// <summary>Writes one file, which is afterwards either the old one or the new.</summary>
    public static Fin<Unit> WriteFile(string path, byte[] content) => Guarded(path, () =>
        {
            var aside = Path.Combine(
                Path.GetDirectoryName(path) ?? "",
                $".{Path.GetFileName(path)}.{Environment.ProcessId}.part"
            );
            try
            {
                Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".");
                Store(aside, stream => stream.Write(content), flush: true);
                File.Move(aside, path, overwrite: true);
            }
            finally
            {
                if (File.Exists(aside))
                    File.Delete(aside);
            }
            return Unit.Default;
        });

    private static Fin<Unit> Commit(
        string folder,
        string staging,
        (string Hash, string Path)[] written,
        CancellationToken cancellation
    )
    {
        var earlier = Listed(folder);
        // Results that were copied without the hidden list are still ours.
        var isOurs =
            !File.Exists(Path.Combine(folder, List))
            && File.Exists(Path.Combine(folder, Results))
            && File.ReadAllText(Path.Combine(folder, Results))
                .Contains("\"Metocean.Pipeline\"", StringComparison.Ordinal);
        if (
            written
                .Select(file => file.Path)
                .FirstOrDefault(path =>
                    Path.Exists(Path.Combine(folder, path)) && !isOurs && !earlier.Any(each => each.Path == path)
                ) is
            { } foreign
        )
            return Problem.Input(
                "foreign-file",
                $"{Show.Plain(Path.Combine(folder, foreign))} was not written by Metocean, so it is not replaced.",
                "Move it, or choose another folder with --out."
            );
        foreach (
            var inner in written
                .Select(file => Path.GetDirectoryName(Path.Combine(folder, file.Path)) ?? folder)
                .Distinct()
        )
            Directory.CreateDirectory(inner);
        static Action<Stream> Listing(IEnumerable<(string Hash, string Path)> entries) =>
            OutputFile.Of(List, string.Concat(entries.Select(entry => $"{entry.Hash}  {entry.Path}\n"))).Write;
        // While old and new files stand side by side, the list names both.
        Store(Path.Combine(staging, "both"), Listing(earlier.Union(written)), flush: false);
        Store(Path.Combine(staging, "new"), Listing(written), flush: false);
        cancellation.ThrowIfCancellationRequested();
        File.Move(Path.Combine(staging, "both"), Path.Combine(folder, List), overwrite: true);
        foreach (var (i, file) in written.Index().OrderBy(each => each.Item.Path == Results))
            File.Move(Path.Combine(staging, $"{i}"), Path.Combine(folder, file.Path), overwrite: true);
        // A file that is no longer a result goes, unless the user has changed it.
        foreach (
            var (hash, path) in earlier.Where(entry =>
                written.All(now => !now.Path.Equals(entry.Path, StringComparison.OrdinalIgnoreCase))
            )
        )
            if (Path.Combine(folder, path) is var stale && File.Exists(stale) && FileSource.Hash(stale) == hash)
                File.Delete(stale);
        File.Move(Path.Combine(staging, "new"), Path.Combine(folder, List), overwrite: true);
        return Unit.Default;
    }

    private static (string Hash, string Path)[] Listed(string folder) =>
        !File.Exists(Path.Combine(folder, List))
            ? []
            :
            [
                .. File.ReadLines(Path.Combine(folder, List))
                    .Where(line => line.Length > 66)
                    .Select(line => (Hash: line[..64], Path: line[66..]))
                    .Where(entry => !Path.IsPathRooted(entry.Path) && !entry.Path.Split('/', '\\').Contains("..")),
            ];

    /// <summary>Writes a file and returns its hash.</summary>
    private static string Store(string path, Action<Stream> write, bool flush)
    {
        using var stream = new FileStream(path, FileMode.Create, FileAccess.ReadWrite, FileShare.None, 0);
        write(stream);
        stream.Flush(flushToDisk: flush);
        stream.Position = 0;
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }

    public static Fin<Unit> Guarded(string path, Func<Fin<Unit>> write)
    {
        try
        {
            return write();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return Problem.Input(
                "cannot-write",
                $"{Show.Plain(path)} cannot be written: {Show.Plain(failure.Message).TrimEnd('.')}.",
                "What was there is unchanged. Check the path, its permissions and the free space."
            );
        }
    }
}
