using System.Reflection;

namespace Metocean.Pipeline;

/// <summary>A file or folder with plugins, and where it was asked for.</summary>
internal sealed record PluginPath(string Path, Place? Place = null);

/// <summary>Builds catalogs from the plugins that come with Metocean and those that users add.</summary>
internal static class CatalogLoader
{
    private static readonly Lazy<BundledPlugin[]> BundledPlugins = new(PluginLoader.FindBundled);

    private static readonly Lazy<Fin<Catalog>> Bundled = new(() => FromBundled(BundledPlugins.Value, pipeline: null));

    /// <summary>The bundled plugins, of which only those that a pipeline may need have their parts.</summary>
    public static Fin<Catalog> LoadNamedIn(Setting pipeline) => FromBundled(BundledPlugins.Value, pipeline);

    /// <summary>
    /// The catalog of these plugins for one pipeline, or with null for any. Tests have shown that the names of our own
    /// do not clash. Another author's may clash with any part, or use it.
    /// </summary>
    public static Fin<Catalog> FromBundled(BundledPlugin[] bundled, Setting? pipeline)
    {
        if (!Array.TrueForAll(bundled, plugin => plugin.IsOwn))
            return bundled.Select(plugin => plugin.Compose()).Gather().Bind(FromPlugins);
        var plugins = bundled.Select(plugin => pipeline is null ? plugin.Compose() : plugin.ComposeIfNamedIn(pipeline));
        return plugins.Gather().Map(CreateCatalog);
    }

    /// <summary>The bundled plugins, and those at these paths.</summary>
    public static Fin<Catalog> Load(IReadOnlyList<PluginPath> paths)
    {
        if (paths.Count == 0)
            return Bundled.Value;
        return from bundled in Bundled.Value
            from added in PluginLoader.LoadPaths(paths, bundled.Plugins)
            from catalog in FromPlugins([.. bundled.Plugins, .. added])
            select catalog;
    }

    /// <summary>The bundled plugins and, if it is a sound plugin and none of them, this assembly.</summary>
    public static Fin<Catalog> LoadWith(Assembly assembly) =>
        Bundled.Value.Map(bundled => AddIfSound(bundled, assembly));

    private static Catalog AddIfSound(Catalog catalog, Assembly assembly)
    {
        if (catalog.Plugins.Any(plugin => plugin.Assembly == assembly))
            return catalog;
        var extended = PluginComposer.Compose(assembly, null).Bind(plugin => FromPlugins([.. catalog.Plugins, plugin]));
        return extended.IfFail(catalog);
    }

    private static Catalog CreateCatalog(IReadOnlyList<Plugin> plugins) =>
        new(plugins, family => new FamilyModel(family));

    private static Fin<Catalog> FromPlugins(IReadOnlyList<Plugin> plugins)
    {
        Problem[] clashes = [.. NameClashes.FindAmong(plugins)];
        if (clashes.Length > 0)
            return Problem.Combine(clashes);
        return CreateCatalog(plugins);
    }
}
