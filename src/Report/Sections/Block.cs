namespace Metocean.Report;

/// <summary>A piece of the report, in the order of reading.</summary>
internal abstract record Block;

internal sealed record Heading(string Text, int Level = 2) : Block;

internal sealed record Paragraph(string Text) : Block;

internal sealed record Bullets(IReadOnlyList<string> Items, bool AreWarnings = false) : Block;

internal sealed record Listing(string Text) : Block;

/// <summary>A table. One with a <see cref="Path"/> is also written as CSV.</summary>
internal sealed record Grid(Table Table) : Block
{
    public string? Path { get; init; }

    /// <summary>For a table that is read as a picture: how dark a number's cell is, from 0 to 1.</summary>
    public Func<double, double>? Shade { get; init; }
}

/// <summary>A figure, with its file name within the figures folder and the function that draws it.</summary>
internal sealed record Picture(string Name, string Caption, Func<string> Svg) : Block
{
    public static Picture Of(string owner, Figure figure) =>
        new($"{owner}.{Paths.Slug(figure.Name)}", figure.Caption, () => Chart.Svg(figure));
}
