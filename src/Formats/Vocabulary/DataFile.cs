using YamlDotNet.RepresentationModel;

namespace Metocean.Formats;

/// <summary>A mapping in one of the YAML files that are built into the tool.</summary>
internal sealed class DataFile(YamlMappingNode node)
{
    /// <summary>Its keys, in the order of the file.</summary>
    public IEnumerable<string> Keys => node.Children.Select(child => child.Key.ToString());

    /// <summary>Its keys, each with the mapping under it, in the order of the file.</summary>
    public IEnumerable<(string Name, DataFile Entry)> Entries =>
        node.Children.Select(child => (child.Key.ToString(), new DataFile((YamlMappingNode)child.Value)));

    /// <summary>Reads the embedded file with this name.</summary>
    public static DataFile ReadEmbedded(string name)
    {
        var stream = typeof(DataFile).Assembly.GetManifestResourceStream(name);
        using var reader = new StreamReader(stream ?? throw new FileNotFoundException(name));
        var yaml = new YamlStream();
        yaml.Load(reader);
        return new((YamlMappingNode)yaml.Documents[0].RootNode);
    }

    /// <summary>The text under a key; null if there is none.</summary>
    public string? TextAt(string key) => NodeAt(key)?.ToString();

    /// <summary>The list of texts under a key; empty if there is none.</summary>
    public string[] TextsAt(string key) =>
        NodeAt(key) is YamlSequenceNode list ? [.. list.Select(item => item.ToString())] : [];

    /// <summary>The mapping under a key; null if there is none.</summary>
    public DataFile? MappingAt(string key) => NodeAt(key) is YamlMappingNode mapping ? new(mapping) : null;

    private YamlNode? NodeAt(string key) => node.Children.TryGetValue(key, out var value) ? value : null;
}
