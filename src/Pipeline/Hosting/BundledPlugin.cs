using System.Composition;
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace Metocean.Pipeline;

/// <summary>A plugin that lies beside the program. Its parts are created when they are first needed.</summary>
internal sealed class BundledPlugin
{
    /// <summary>
    /// The key of an assembly's metadata that lists, with spaces between them, its models, families and contour
    /// methods. Such an assembly is composed only for a pipeline that holds one of those words.
    /// </summary>
    private const string NamedByKey = "Metocean.NamedBy";

    /// <summary>The assemblies whose parts our tests have checked, and which may therefore take shortcuts.</summary>
    private static readonly string[] OwnNames =
    [
        "Metocean.Formats",
        "Metocean.Pipeline",
        "Metocean.Plugins.Classic",
        "Metocean.Plugins.Extremes",
        "Metocean.Plugins.Hierarchical",
        "Metocean.Plugins.Ochi",
        "Metocean.Plugins.Spar",
        "Metocean.Plugins.Weibull",
    ];

    private readonly Assembly assembly;
    private readonly Lazy<Fin<Plugin>> composed;

    public BundledPlugin(Assembly assembly)
    {
        this.assembly = assembly;
        var name = assembly.GetName().Name ?? "";
        IsOwn = OwnNames.Contains(name);
        composed = new(() => PluginComposer.CatchFailure(name, place: null, CreateParts));
    }

    /// <summary>False for another author's, which a program references under a name like ours.</summary>
    public bool IsOwn { get; }

    /// <summary>The words by which a pipeline asks for it; none if every pipeline may need it.</summary>
    public string[] NamedBy =>
        field ??= [
            .. assembly
                .GetCustomAttributes<AssemblyMetadataAttribute>()
                .Where(entry => entry.Key == NamedByKey)
                .SelectMany(entry => entry.Value?.Split(' ') ?? []),
        ];

    /// <summary>The plugin with its parts.</summary>
    public Fin<Plugin> Compose() => composed.Value;

    /// <summary>
    /// The same if a pipeline needs it, and otherwise without parts, as the provenance still lists it.
    /// </summary>
    public Fin<Plugin> ComposeIfNamedIn(Setting pipeline) =>
        NamedBy.Length == 0 || IsNamedIn(pipeline) ? Compose() : WithParts([]);

    private static bool IsExport(MetadataReader metadata, CustomAttribute attribute)
    {
        if (attribute.Constructor.Kind != HandleKind.MemberReference)
            return false;
        var type = metadata.GetMemberReference((MemberReferenceHandle)attribute.Constructor).Parent;
        return type.Kind == HandleKind.TypeReference
            && metadata.StringComparer.Equals(
                metadata.GetTypeReference((TypeReferenceHandle)type).Name,
                nameof(ExportAttribute)
            );
    }

    private bool IsNamedIn(Setting setting) => NamedBy.Contains(setting.Text) || setting.Children.Any(IsNamedIn);

    private Plugin WithParts(IReadOnlyList<object> parts) => new(assembly, parts, Place: null) { IsBundled = true };

    /// <summary>
    /// Our own parts import nothing, so they are found in the metadata and simply constructed. The container would load
    /// every type and compile a factory for each part, which took a sixth of a small job.
    /// </summary>
    private Fin<Plugin> CreateParts()
    {
        // A program that was published as a single file has no file for each assembly.
        if (!IsOwn || assembly.Location == "")
            return PluginComposer.Compose(assembly, place: null).Map(plugin => WithParts(plugin.Parts));

        using var file = new PEReader(File.OpenRead(assembly.Location));
        var metadata = file.GetMetadataReader();
        List<object> parts = [];
        foreach (var handle in metadata.CustomAttributes)
        {
            var attribute = metadata.GetCustomAttribute(handle);
            if (attribute.Parent.Kind != HandleKind.TypeDefinition || !IsExport(metadata, attribute))
                continue;
            var type = assembly.ManifestModule.ResolveType(MetadataTokens.GetToken(attribute.Parent));
            parts.Add(Activator.CreateInstance(type) ?? throw new MissingMethodException(type.Name));
        }
        return WithParts(parts);
    }
}
