using System.Reflection;

namespace Metocean.Pipeline;

/// <summary>An assembly and what it exports.</summary>
/// <param name="Assembly">The assembly.</param>
/// <param name="Parts">Its families, estimators, models and so on.</param>
/// <param name="Place">Where a pipeline asked for it.</param>
internal sealed record Plugin(Assembly Assembly, IReadOnlyList<object> Parts, Place? Place)
{
    public string Name { get; } = Assembly.GetName().Name ?? "";

    /// <summary>The version of its package, without the commit that may follow a plus.</summary>
    public string Version { get; } = ReadVersion(Assembly);

    /// <summary>
    /// The hash of a plugin that does not come with Metocean, whose version number may not follow its code.
    /// </summary>
    public string? Sha256 { get; init; }

    /// <summary>True if it comes with Metocean.</summary>
    public bool IsBundled { get; init; }

    private static string ReadVersion(Assembly assembly)
    {
        var stated = assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>();
        return stated?.InformationalVersion.Split('+')[0] ?? $"{assembly.GetName().Version}";
    }
}
