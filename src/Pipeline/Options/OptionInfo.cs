namespace Metocean.Pipeline;

/// <summary>
/// A key of the pipeline file. Validation, the JSON Schema and <c>metocean plugins</c> are derived from these.
/// </summary>
/// <param name="Name">The key, in kebab case.</param>
/// <param name="Type">The values that it takes.</param>
/// <param name="Summary">One line.</param>
public sealed record OptionInfo(string Name, OptionType Type, string Summary)
{
    /// <summary>The value when it is left out, as YAML.</summary>
    public string? Default { get; init; }

    /// <summary>True if it must be given.</summary>
    public bool IsRequired { get; init; }
}
