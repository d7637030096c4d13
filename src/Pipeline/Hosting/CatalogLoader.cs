using System.Reflection;

namespace Metocean.Pipeline;

/// <summary>A file or folder with plugins, and where it was asked for.</summary>
internal sealed record PluginPath(string Path, Place? Place = null);

/// <summary>Builds catalogs from the plugins that come with Metocean and those that users add.</summary>
internal static class CatalogLoader
{
    private static readonly Lazy<BundledPlugin[]> BundledPlugins = new(PluginLoader.FindBundled);

    private static readonly Lazy<Fin<Catalog>> Bundled = new(() => FromBundled(plugin => plugin.Compose()));

    /// <summary>The bundled plugins, of which only those that a pipeline may need have their parts.</summary>
    public static Fin<Catalog> LoadNamedIn(Setting pipeline) =>
        FromBundled(plugin => plugin.ComposeIfNamedIn(pipeline));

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

    /// <summary>Tests have shown that the names of our own plugins do not clash.</summary>
    private static Fin<Catalog> FromBundled(Func<BundledPlugin, Fin<Plugin>> compose) =>
        BundledPlugins.Value.Select(compose).Gather().Map(CreateCatalog);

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
