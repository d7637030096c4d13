namespace Metocean.Workflows;

/// <summary>A site, and where the pipeline or the table names it.</summary>
internal sealed record ListedSite(Site Site, Place Place);

/// <summary>The sites of a glob or of a table.</summary>
internal static class SiteList
{
    private const string GzipExtension = ".gz";

    /// <summary>A file that a glob matches, with the name of its site.</summary>
    private sealed record SiteFile(string SiteName, string Path);

    /// <summary>A site for each file that the globs match.</summary>
    public static Fin<Site[]> FromFiles(Setting globs) =>
        from matches in globs.Children.Select(FindSiteFiles).Gather()
        let files = matches.SelectMany(each => each).DistinctBy(file => Path.GetFullPath(file.Path))
        let listed = files.Select((file, index) => new ListedSite(CreateSite(index, file), globs.Place))
        from sites in RequireDistinctNames([.. listed])
        select sites;

    /// <summary>A site for each row of a table.</summary>
    public static Fin<Site[]> FromTable(Setting table, Setting load, Action<Notice> warn) =>
        from path in Paths.Resolve(table)
        from listed in ReadTable(path, table.Place, load, warn)
        from sites in RequireDistinctNames(listed)
        select sites;

    /// <summary>A key of <c>load:</c> that takes a list of files, set to just one.</summary>
    public static Setting CreateFileKey(OptionKey key, Setting file) =>
        Setting.List(file.Place, [file]).UnderKey(key, file.Place);

    /// <summary>The values of the keys of <c>load:</c> that are a site's own, as text.</summary>
    public static string DescribeOwnKeys(Site site) =>
        Show.List(site.Load.Select(key => key.ToJson()?.ToJsonString() ?? ""));

    private static Fin<SiteFile[]> FindSiteFiles(Setting glob) =>
        from pattern in Paths.Resolve(glob)
        from files in Globs.Expand(pattern, glob.Place)
        let root = FindFolderAboveWildcards(pattern)
        select files.Select(file => new SiteFile(NameSite(root, file), file)).ToArray();

    private static string FindFolderAboveWildcards(string pattern)
    {
        var wildcard = pattern.IndexOfAny(['*', '?']);
        var isGlob = wildcard >= 0 && !File.Exists(pattern);
        var folder = Path.GetDirectoryName(isGlob ? pattern[..(wildcard + 1)] : pattern);
        return string.IsNullOrEmpty(folder) ? "." : folder;
    }

    /// <summary>
    /// A site is named by its file's path below the glob's first wildcard, so that further files change no name.
    /// </summary>
    private static string NameSite(string root, string file)
    {
        var path = Path.GetRelativePath(root, file);
        if (path.EndsWith(GzipExtension, StringComparison.Ordinal))
            path = path[..^GzipExtension.Length];
        return Path.ChangeExtension(path, null).Replace(Path.DirectorySeparatorChar, '/');
    }

    private static Site CreateSite(int index, SiteFile file) =>
        new(index, file.SiteName, Point: null)
        {
            Load = [CreateFileKey(LoadKeys.Path, Paths.FromFoundFile(file.Path))],
        };

    private static Fin<List<ListedSite>> ReadTable(string path, Place place, Setting load, Action<Notice> warn)
    {
        if (!File.Exists(path))
            return TextFiles.Unreadable(path, new FileNotFoundException(), place);
        var input = new Input(path, () => File.OpenRead(path));
        var hasSharedPath = load[LoadKeys.Path].IsSet;
        return RefusalException.Catch(path, () => SiteListReader.ReadSites(input, hasSharedPath, warn));
    }

    private static Fin<Site[]> RequireDistinctNames(List<ListedSite> listed)
    {
        var byName = listed.GroupBy(each => each.Site.Name, StringComparer.OrdinalIgnoreCase);
        var twins = byName.FirstOrDefault(group => group.Count() > 1);
        if (twins is null)
            return listed.Select(each => each.Site).ToArray();
        return Problem.Input(
            "duplicate",
            $"two sites are named {Show.Quote(twins.Key)}.",
            "Give each a name of its own.",
            twins.Last().Place
        );
    }
}
