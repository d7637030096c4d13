namespace Metocean.Formats;

/// <summary>A file that Metocean wrote.</summary>
/// <param name="Hash">Its SHA-256 when it was written.</param>
/// <param name="Path">Its path within the results folder.</param>
internal sealed record WrittenFile(string Hash, string Path)
{
    /// <summary>True if the file is in this folder as it was written.</summary>
    public bool IsUnchangedIn(string folder)
    {
        var path = System.IO.Path.Combine(folder, Path);
        return File.Exists(path) && FileSource.HashFile(path) == Hash;
    }
}

/// <summary>
/// The hidden list of what was written to a results folder, which tells our files from the user's. Each line has a
/// hash, two spaces and a path.
/// </summary>
internal static class Manifest
{
    private const string FileName = ".metocean-files";
    private const int HashLength = 64;
    private const int PathStart = HashLength + 2;

    /// <summary>Where a folder keeps its list.</summary>
    public static string PathIn(string folder) => Path.Combine(folder, FileName);

    /// <summary>The files that a folder lists, without any that would lie outside it.</summary>
    public static WrittenFile[] Read(string folder)
    {
        if (!File.Exists(PathIn(folder)))
            return [];
        var files =
            from line in File.ReadLines(PathIn(folder))
            where line.Length > PathStart
            select new WrittenFile(line[..HashLength], line[PathStart..]);
        return [.. files.Where(StaysInFolder)];
    }

    /// <summary>The list of these files.</summary>
    public static OutputFile ListFiles(IEnumerable<WrittenFile> files)
    {
        var lines = files.Select(file => $"{file.Hash}  {file.Path}\n");
        return OutputFile.FromText(FileName, string.Concat(lines));
    }

    private static bool StaysInFolder(WrittenFile file) =>
        !Path.IsPathRooted(file.Path) && !file.Path.Split('/', '\\').Contains("..");
}
