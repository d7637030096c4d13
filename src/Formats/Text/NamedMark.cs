namespace Metocean.Formats;

/// <summary>A separator or a decimal mark, with its word in a pipeline.</summary>
internal sealed record NamedMark(string Name, char Mark)
{
    /// <summary>The separator that stands for any run of blanks.</summary>
    public const char Blanks = ' ';

    /// <summary>In order of preference where they explain a file equally well.</summary>
    public static IReadOnlyList<NamedMark> Separators { get; } =
    [new("tab", '\t'), new("semicolon", ';'), new("bar", '|'), new("comma", ','), new("space", Blanks)];

    public static IReadOnlyList<NamedMark> DecimalMarks { get; } = [new("point", '.'), new("comma", ',')];
}
