namespace Metocean.Plugins.Hierarchical;

/// <summary>
/// The presets, which are embedded YAML files. The first line of each is its summary and the second its citation.
/// </summary>
internal static class EmbeddedPresets
{
    private const int SummaryLine = 0;
    private const int CitationLine = 1;

    /// <summary>Every preset, in order of name.</summary>
    public static IReadOnlyList<Preset> All { get; } = ReadPresets();

    /// <summary>The preset with a name that is known to exist.</summary>
    public static Preset FindByName(string name) => All.First(preset => preset.Name == name);

    /// <summary>A preset's summary and source, for the report.</summary>
    public static MethodNote DescribeMethod(string name)
    {
        var preset = FindByName(name);
        return new(preset.Name, preset.Summary, ReadComment(preset.Yaml, CitationLine));
    }

    private static Preset[] ReadPresets()
    {
        var names = typeof(EmbeddedPresets).Assembly.GetManifestResourceNames();
        return [.. names.Order(StringComparer.Ordinal).Select(ReadPreset)];
    }

    private static Preset ReadPreset(string name)
    {
        var stream = typeof(EmbeddedPresets).Assembly.GetManifestResourceStream(name);
        using var reader = new StreamReader(stream ?? Stream.Null);
        var yaml = reader.ReadToEnd();
        return new(name, ReadComment(yaml, SummaryLine), yaml);
    }

    private static string ReadComment(string yaml, int line) => yaml.Split('\n')[line].Trim('#', ' ', '\r');
}
