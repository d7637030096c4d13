using System.IO.Enumeration;

namespace Metocean.Formats;

/// <summary>Finds the files of a path. <c>*</c> and <c>?</c> match within a name, and <c>**</c> any folders.</summary>
internal static class Globs
{
    private const string AnyFolders = "**";

    /// <summary>The files that these paths name, in order and each once.</summary>
    public static Fin<string[]> Expand(IEnumerable<Setting> paths) =>
        from groups in paths.Select(ExpandSetting).Gather()
        select groups.SelectMany(files => files).DistinctBy(Path.GetFullPath).ToArray();

    /// <summary>The files that one path names, in order. It is a mistake if there is none.</summary>
    public static Fin<string[]> Expand(string path, Place? place)
    {
        if (File.Exists(path))
            return new[] { path };
        if (!HasWildcard(path))
            return TextFiles.Unreadable(path, new FileNotFoundException(), place);

        var files = MatchFiles(path);
        if (files.Length > 0)
            return files;
        const string Remedy = "Paths in a pipeline are relative to the pipeline file.";
        return Problem.Input("no-file", $"no file matches {Show.Plain(path)}.", Remedy, place);
    }

    private static Fin<string[]> ExpandSetting(Setting setting) =>
        from path in Paths.Resolve(setting)
        from files in Expand(path, setting.Place)
        select files;

    private static bool HasWildcard(string text) => text.AsSpan().ContainsAny('*', '?');

    /// <summary>Follows a pattern from its root, one part at a time.</summary>
    private static string[] MatchFiles(string pattern)
    {
        var root = Path.GetPathRoot(pattern) ?? "";
        var parts = pattern[root.Length..].Split('/', Path.DirectorySeparatorChar);
        IEnumerable<string> matches = [root];
        foreach (var part in parts)
            matches = matches.SelectMany(folder => MatchPart(folder, part));
        return [.. matches.Where(File.Exists).Order(StringComparer.Ordinal)];
    }

    /// <summary>The paths within a folder that one part of a pattern stands for.</summary>
    private static IEnumerable<string> MatchPart(string folder, string part)
    {
        if (!HasWildcard(part))
            return [Path.Combine(folder, part)];
        var searched = folder == "" ? "." : folder;
        if (!Directory.Exists(searched))
            return [];
        if (part == AnyFolders)
            return [folder, .. ListSubfolders(searched).Select(inner => Path.Combine(folder, inner))];
        return ListNames(searched, part).Select(name => Path.Combine(folder, name));
    }

    /// <summary>The folders at any depth, relative to this one, without hidden ones and links.</summary>
    private static IEnumerable<string> ListSubfolders(string folder)
    {
        var options = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            AttributesToSkip = FileAttributes.Hidden | FileAttributes.ReparsePoint,
        };
        return Directory.GetDirectories(folder, "*", options).Select(inner => Path.GetRelativePath(folder, inner));
    }

    private static IEnumerable<string> ListNames(string folder, string pattern) =>
        from entry in Directory.GetFileSystemEntries(folder, "*", new EnumerationOptions())
        let name = Path.GetFileName(entry)
        where FileSystemName.MatchesSimpleExpression(pattern, name, ignoreCase: false)
        select name;
}
