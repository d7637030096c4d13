namespace Metocean.Pipeline;

/// <summary>Builds a pipeline's settings from the files that it extends, its own, and <c>--set</c>.</summary>
internal static class Layering
{
    /// <summary>The most files that one file may extend.</summary>
    private const int MostBases = 4;

    /// <summary>The longest chain of files, each of which extends the next.</summary>
    private const int DeepestNesting = 8;

    /// <summary>The settings of a file, laid over those of the files that it extends.</summary>
    public static Fin<Setting> ReadLayered(string path) => ReadWithBases(path, askedAt: null, extenders: []);

    /// <summary>Applies <c>key=value</c>, where the key is a path with dots and the value is YAML.</summary>
    public static Fin<Setting> ApplyOverride(Setting root, string assignment) =>
        SettingOverrides.ApplyAssignment(root, assignment);

    /// <summary>Maps merge key by key; all else is replaced. An empty value removes what the base has.</summary>
    public static Setting Merge(Setting under, Setting over)
    {
        if (!under.IsMap || !over.IsMap)
            return over;

        var inherited = under.Children.SelectMany(entry => MergeEntry(entry, over));
        var added = over.Children.Where(entry => under.Children.All(old => old.Name != entry.Name));
        return over.WithChildren(SettingKind.Map, inherited.Concat(added));
    }

    /// <summary>The items of a setting that is not checked yet, where a single value counts as a list of one.</summary>
    public static IReadOnlyList<Setting> ItemsAsWritten(Setting setting)
    {
        if (setting.Kind == SettingKind.List)
            return setting.Children;
        return setting.IsSet ? [setting] : [];
    }

    /// <summary>What becomes of an entry of the base. A key given twice stays twice, for the check to report.</summary>
    private static IEnumerable<Setting> MergeEntry(Setting old, Setting over)
    {
        var replacements = over.Children.Where(entry => entry.Name == old.Name).ToArray();
        if (replacements.Length == 0)
            return [old];
        return replacements.Where(entry => entry.IsSet).Select(entry => Merge(old, entry));
    }

    /// <summary>Reads one file of a chain.</summary>
    /// <param name="path">The file.</param>
    /// <param name="askedAt">Where another file names it, if one does.</param>
    /// <param name="extenders">The full paths of the files that led to this one.</param>
    private static Fin<Setting> ReadWithBases(string path, Place? askedAt, string[] extenders) =>
        from text in TextFiles.Read(path, askedAt)
        from own in Yaml.Parse(text, path)
        from chain in LengthenChain(extenders, path, askedAt)
        from merged in LayOverBases(own, chain)
        select merged;

    /// <summary>The chain with one more file, unless that closes a circle or makes it too long.</summary>
    private static Fin<string[]> LengthenChain(string[] extenders, string path, Place? askedAt)
    {
        var fullPath = Path.GetFullPath(path);
        if (extenders.Contains(fullPath) || extenders.Length > DeepestNesting)
        {
            var cause = $"{Show.Plain(path)} extends itself, or extends is nested more than {DeepestNesting} deep.";
            return Problem.Input("circular-extends", cause, "Remove one extends.", askedAt);
        }

        string[] chain = [.. extenders, fullPath];
        return chain;
    }

    /// <summary>Merges the files that a file extends, in their order, and its own settings last.</summary>
    private static Fin<Setting> LayOverBases(Setting own, string[] chain)
    {
        var extends = own[PipelineKeys.Extends];
        if (!extends.IsSet)
            return own;

        var pathList = new ListType(Paths.Type, 1, MostBases);
        var topLayer = own.WithoutOptions(PipelineKeys.Extends);
        return from paths in new CheckScope(own, []).Resolve(pathList, extends)
            from bases in paths.Children.Select(path => ReadBase(path, chain)).Gather()
            select bases.Append(topLayer).Aggregate(Merge);
    }

    private static Fin<Setting> ReadBase(Setting path, string[] chain) =>
        from file in Paths.Resolve(path)
        from settings in ReadWithBases(file, path.Place, chain)
        select settings;
}
