namespace Metocean.Formats;

/// <summary>
/// Writes a set of results. Everything is first written aside, so that a full disk or an interruption leaves the
/// earlier results whole; only then is each file renamed into place, which is undone if one of them cannot be. A
/// <see cref="Manifest"/> tells our files from the user's. The caller has locked the folder.
/// </summary>
internal static class ResultsFolder
{
    public const string Results = "results.json";
    public const string Report = "report.html";
    private const string StagingName = ".metocean-staging";
    private const string AllUnchanged = "What was there is unchanged.";

    /// <summary>Replaces the results in a folder by these files.</summary>
    public static Fin<Unit> Write(
        string folder,
        IEnumerable<OutputFile> files,
        CancellationToken cancellation = default
    ) => Write(folder, files, AllUnchanged, cancellation);

    /// <summary>The same, with a sentence that tells what the folder holds after a failure.</summary>
    public static Fin<Unit> Write(
        string folder,
        IEnumerable<OutputFile> files,
        string stateAfterFailure,
        CancellationToken cancellation
    ) =>
        CatchWriteFailure(
            folder,
            () => StageAndCommit(folder, files, flushesResults: true, cancellation),
            stateAfterFailure
        );

    /// <summary>
    /// The same for one of many sites. Its first results are not waited for until they are on the disk: a loss of power
    /// then takes nothing older, and the run that resumes finds torn files by <see cref="IsWhole"/>.
    /// </summary>
    public static Fin<Unit> WriteSite(string folder, IEnumerable<OutputFile> files, CancellationToken cancellation)
    {
        var replacesResults = File.Exists(Path.Combine(folder, Results));
        return CatchWriteFailure(folder, () => StageAndCommit(folder, files, replacesResults, cancellation));
    }

    /// <summary>True if a folder holds this file, and all of its results are as they were written.</summary>
    public static bool IsWhole(string folder, string needed)
    {
        var listed = Manifest.Read(folder);
        if (!listed.Any(file => file.Path == needed))
            return false;
        var wasInterrupted = Directory.Exists(StagingIn(folder));
        return !wasInterrupted && listed.All(file => file.IsUnchangedIn(folder));
    }

    /// <summary>Writes one file, which is afterwards either the old one or the new.</summary>
    public static Fin<Unit> WriteFile(string path, byte[] content) =>
        CatchWriteFailure(path, () => ReplaceFile(path, content));

    /// <summary>Runs a writer, and gives a failure of the file system as a problem with this path.</summary>
    public static Fin<Unit> CatchWriteFailure(
        string path,
        Func<Fin<Unit>> write,
        string stateAfterFailure = AllUnchanged
    )
    {
        try
        {
            return write();
        }
        catch (Exception failure) when (IsWriteFailure(failure))
        {
            return DescribeFailure(path, failure, stateAfterFailure);
        }
    }

    private static bool IsWriteFailure(Exception failure) =>
        failure is IOException or UnauthorizedAccessException or ArgumentException;

    private static Problem DescribeFailure(string path, Exception failure, string state) =>
        Problem.Input(
            "cannot-write",
            $"{Show.Plain(path)} cannot be written: {Show.Plain(failure.Message).TrimEnd('.')}.",
            $"{state} Check the path, its permissions and the free space."
        );

    private static string StagingIn(string folder) => Path.Combine(folder, StagingName);

    /// <summary>Where a file waits, by its index among the results.</summary>
    private static string StagedPath(string folder, int index) => Path.Combine(StagingIn(folder), $"{index}");

    private static Unit ReplaceFile(string path, byte[] content)
    {
        var asideName = $".{Path.GetFileName(path)}.{Path.GetRandomFileName()}.part";
        var aside = Path.Combine(Path.GetDirectoryName(path) ?? "", asideName);
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".");
            StoreAndHash(aside, stream => stream.Write(content), flush: true);
            File.Move(aside, path, overwrite: true);
        }
        finally
        {
            if (File.Exists(aside))
                File.Delete(aside);
        }
        return Unit.Default;
    }

    private static Fin<Unit> StageAndCommit(
        string folder,
        IEnumerable<OutputFile> files,
        bool flushesResults,
        CancellationToken cancellation
    )
    {
        DeleteStaging(folder);
        try
        {
            Directory.CreateDirectory(StagingIn(folder));
            var written = StageFiles(folder, files, flushesResults, cancellation);
            var earlier = Manifest.Read(folder);
            if (FindForeignFile(folder, written, earlier) is { } foreign)
                return ForeignFile(Path.Combine(folder, foreign.Path));
            return Commit(folder, written, earlier, cancellation);
        }
        finally
        {
            TidyStaging(folder);
        }
    }

    private static void TidyStaging(string folder)
    {
        try
        {
            DeleteStaging(folder);
        }
        catch (Exception failure) when (IsWriteFailure(failure))
        {
            // This must not hide what became of the results. The next run removes what is left.
        }
    }

    private static void DeleteStaging(string folder)
    {
        if (Directory.Exists(StagingIn(folder)))
            Directory.Delete(StagingIn(folder), recursive: true);
    }

    private static WrittenFile[] StageFiles(
        string folder,
        IEnumerable<OutputFile> files,
        bool flushesResults,
        CancellationToken cancellation
    )
    {
        List<WrittenFile> written = [];
        foreach (var file in files)
        {
            cancellation.ThrowIfCancellationRequested();
            var staged = StagedPath(folder, written.Count);
            var hash = StoreAndHash(staged, file.Write, flush: flushesResults && file.Path == Results);
            written.Add(new(hash, file.Path));
        }
        return [.. written];
    }

    /// <summary>The first of the new files that would replace one of the user's.</summary>
    private static WrittenFile? FindForeignFile(string folder, WrittenFile[] written, WrittenFile[] earlier)
    {
        if (HoldsUnlistedResults(folder))
            return null;
        bool Exists(WrittenFile file) => Path.Exists(Path.Combine(folder, file.Path));
        bool IsListed(WrittenFile file) => earlier.Any(listed => listed.Path == file.Path);
        return written.FirstOrDefault(file => Exists(file) && !IsListed(file));
    }

    /// <summary>Results that were copied without the hidden list are still ours.</summary>
    private static bool HoldsUnlistedResults(string folder)
    {
        var results = Path.Combine(folder, Results);
        if (File.Exists(Manifest.PathIn(folder)) || !File.Exists(results))
            return false;
        return File.ReadAllText(results).Contains("\"Metocean.Pipeline\"", StringComparison.Ordinal);
    }

    private static Problem ForeignFile(string path) =>
        Problem.Input(
            "foreign-file",
            $"{Show.Plain(path)} was not written by Metocean, so it is not replaced.",
            "Move it, or choose another folder with --out."
        );

    /// <summary>Moves the staged files into place. Once the first has moved, cancellation is not heeded.</summary>
    private static Fin<Unit> Commit(
        string folder,
        WrittenFile[] written,
        WrittenFile[] earlier,
        CancellationToken cancellation
    )
    {
        CreateSubfolders(folder, written);
        // While old and new files stand side by side, the list names both.
        var interimList = StageManifest(folder, "both", earlier.Union(written));
        var finalList = StageManifest(folder, "new", written);
        cancellation.ThrowIfCancellationRequested();

        var swap = new FileSwap(StagingIn(folder));
        try
        {
            swap.Replace(interimList, Manifest.PathIn(folder));
            MoveIntoPlace(swap, folder, written);
            DeleteStaleFiles(swap, folder, written, earlier);
            swap.Replace(finalList, Manifest.PathIn(folder));
            return Unit.Default;
        }
        catch (Exception failure) when (IsWriteFailure(failure))
        {
            if (swap.TryUndo())
                throw;
            const string Mixed = "It now holds both old and new files: use none of them until a run succeeds.";
            return DescribeFailure(folder, failure, Mixed);
        }
    }

    private static void CreateSubfolders(string folder, WrittenFile[] written)
    {
        var subfolders = written.Select(file => Path.GetDirectoryName(Path.Combine(folder, file.Path)) ?? folder);
        foreach (var subfolder in subfolders.Distinct())
            Directory.CreateDirectory(subfolder);
    }

    /// <summary>Writes a list of files aside, and returns its path.</summary>
    private static string StageManifest(string folder, string name, IEnumerable<WrittenFile> files)
    {
        var path = Path.Combine(StagingIn(folder), name);
        StoreAndHash(path, Manifest.ListFiles(files).Write, flush: false);
        return path;
    }

    /// <summary>Renames the staged files, with results.json last.</summary>
    private static void MoveIntoPlace(FileSwap swap, string folder, WrittenFile[] written)
    {
        var order = Enumerable.Range(0, written.Length).OrderBy(index => written[index].Path == Results);
        foreach (var index in order)
        {
            var target = Path.Combine(folder, written[index].Path);
            swap.Replace(StagedPath(folder, index), target);
        }
    }

    /// <summary>A file that is no longer a result goes, unless the user has changed it.</summary>
    private static void DeleteStaleFiles(FileSwap swap, string folder, WrittenFile[] written, WrittenFile[] earlier)
    {
        foreach (var old in earlier)
        {
            var isReplaced = written.Any(file => file.Path.Equals(old.Path, StringComparison.OrdinalIgnoreCase));
            if (!isReplaced && old.IsUnchangedIn(folder))
                swap.Remove(Path.Combine(folder, old.Path));
        }
    }

    /// <summary>Writes a file and returns its hash.</summary>
    private static string StoreAndHash(string path, Action<Stream> write, bool flush)
    {
        using var stream = new FileStream(path, FileMode.Create, FileAccess.ReadWrite, FileShare.None, bufferSize: 0);
        write(stream);
        stream.Flush(flushToDisk: flush);
        stream.Position = 0;
        return FileSource.HashStream(stream);
    }
}
