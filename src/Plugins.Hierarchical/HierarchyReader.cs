namespace Metocean.Plugins.Hierarchical;

/// <summary>Reads the settings of a hierarchical fit into its levels.</summary>
internal static class HierarchyReader
{
    /// <summary>The levels of a fit, from its own settings or its preset, or the mistakes in them.</summary>
    public static Fin<Level[]> ReadLevels(Setting fit, Catalog catalog) =>
        from written in FindWrittenLevels(fit, catalog)
        from levels in ReadEachLevel(written.Children, fit, catalog)
        from known in RequireKnownFixedNames(fit, levels)
        select levels;

    private static Fin<Setting> FindWrittenLevels(Setting fit, Catalog catalog)
    {
        var preset = fit[FitKeys.Preset];
        var levels = fit[HierarchyKeys.Levels];
        if (preset.IsSet == levels.IsSet)
        {
            return fit.Mistake(
                "bad-value",
                "a hierarchical model takes either a preset or levels.",
                "Give one of them; metocean plugins PRESET prints a preset as levels to alter."
            );
        }
        if (levels.IsSet)
            return levels;

        var yaml = EmbeddedPresets.FindByName(preset.Text).Yaml;
        var presetType = OptionType.Group(HierarchyKeys.DescribeLevels(catalog));
        return from parsed in presetType.Parse(yaml, preset.Place, fit.Get(FitKeys.Variables))
            select parsed[HierarchyKeys.Levels];
    }

    private static Fin<Level[]> ReadEachLevel(IReadOnlyList<Setting> written, Setting fit, Catalog catalog)
    {
        var variableCount = fit.Get(FitKeys.Variables).Length;
        if (written.Count != variableCount)
        {
            var cause = $"there are {variableCount} variables but {Show.Count(written.Count, "level")}.";
            return fit[FitKeys.Variables].Mistake("bad-length", cause, "Give one level for each variable.");
        }
        return written.Select((level, index) => new LevelReader(fit, level, index).ReadLevel(catalog)).Gather();
    }

    /// <summary>Each entry of <c>fixed</c> must name a constant parameter or a coefficient.</summary>
    private static Fin<MapEntry<double>[]> RequireKnownFixedNames(Setting fit, Level[] levels)
    {
        string[] names = [.. levels.SelectMany(level => level.ReportedSlots.Select(level.ReportedName))];
        return fit.Get(HierarchyKeys.Fixed).Select(entry => RequireKnownName(entry, names)).Gather();
    }

    private static Fin<MapEntry<double>> RequireKnownName(MapEntry<double> entry, string[] names)
    {
        if (names.Contains(entry.Name))
            return entry;
        var cause = $"unknown parameter {Show.Quote(entry.Name)}.";
        return Problem.Input("unknown-name", cause, Show.Nearest(entry.Name, names), entry.Setting.NamePlace);
    }
}
