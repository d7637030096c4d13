using System.IO.Enumeration;

namespace Metocean.Formats;

internal static class Globs
{
    /// <summary>The files that these paths name, in order. <c>*</c> and <c>?</c> match within a name, and <c>**</c> any folders.</summary>
    public static Fin<string[]> Expand(IEnumerable<Setting> paths) =>
        paths
            .Select(setting => Paths.Resolve(setting).Bind(path => Expand(path, setting.Place)))
            .Gather()
            .Map(groups => groups.SelectMany(group => group).DistinctBy(Path.GetFullPath).ToArray());

    public static Fin<string[]> Expand(string path, Place? place)
    {
        if (File.Exists(path))
            return new[] { path };
        if (path.AsSpan().IndexOfAny('*', '?') < 0)
            return TextFiles.Unreadable(path, new FileNotFoundException(), place);
        var root = Path.GetPathRoot(path) ?? "";
        string[] found =
        [
            .. path[root.Length..]
                .Split('/', Path.DirectorySeparatorChar)
                .Aggregate<string, IEnumerable<string>>([root], Step)
                .Where(File.Exists)
                .Order(StringComparer.Ordinal),
        ];
        return found.Length > 0
            ? found
            : Problem.Input(
                "no-file",
                $"no file matches {Show.Plain(path)}.",
                "Paths in a pipeline are relative to the pipeline file.",
                place
            );
    }

    private static IEnumerable<string> Step(IEnumerable<string> folders, string part) =>
        folders.SelectMany(folder =>
        {
            var real = folder == "" ? "." : folder;
            if (part.AsSpan().IndexOfAny('*', '?') < 0)
                return [Path.Combine(folder, part)];
            if (!Directory.Exists(real))
                return [];
            return part == "**"
                ?
                [
                    folder,
                    .. Directory
                        .GetDirectories(
                            real,
                            "*",
                            new EnumerationOptions
                            {
                                RecurseSubdirectories = true,
                                AttributesToSkip = FileAttributes.Hidden | FileAttributes.ReparsePoint,
                            }
                        )
                        .Select(inner => Path.Combine(folder, Path.GetRelativePath(real, inner))),
                ]
                : Directory
                    .GetFileSystemEntries(real, "*", new EnumerationOptions())
                    .Select(entry => Path.GetFileName(entry))
                    .Where(name => FileSystemName.MatchesSimpleExpression(part, name, ignoreCase: false))
                    .Select(name => Path.Combine(folder, name));
        });
}
