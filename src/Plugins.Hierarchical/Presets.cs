namespace Metocean.Plugins.Hierarchical;

/// <summary>The presets, which are embedded YAML files. The first line of each is its summary and the second its citation.</summary>
internal static class Presets
{
    public static IReadOnlyList<Preset> All { get; } =
    [.. typeof(Presets).Assembly.GetManifestResourceNames().Order(StringComparer.Ordinal).Select(Read)];

    public static Preset Named(string name) => All.First(preset => preset.Name == name);

    public static string Citation(this Preset preset) => Comment(preset.Yaml, 1);

    private static Preset Read(string name)
    {
        using var reader = new StreamReader(typeof(Presets).Assembly.GetManifestResourceStream(name) ?? Stream.Null);
        var yaml = reader.ReadToEnd();
        return new(name, Comment(yaml, 0), yaml);
    }

    private static string Comment(string yaml, int line) => yaml.Split('\n')[line].Trim('#', ' ', '\r');
}
