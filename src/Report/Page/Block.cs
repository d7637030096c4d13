namespace Metocean.Report;

/// <summary>A piece of the report, in the order of reading.</summary>
internal abstract record Block;

/// <summary>A heading. Those of level 2 are listed at the top of the page.</summary>
internal sealed record Heading(string Text, int Level = 2) : Block;

/// <summary>Plain text.</summary>
internal sealed record Paragraph(string Text) : Block;

/// <summary>A list, which stands out in colour if it holds warnings.</summary>
internal sealed record Bullets(IReadOnlyList<string> Items, bool AreWarnings = false) : Block;

/// <summary>Text whose line breaks and indentation are kept.</summary>
internal sealed record Listing(string Text) : Block;

/// <summary>A table. One without rows is not shown.</summary>
internal sealed record Grid(Table Table) : Block
{
    /// <summary>The CSV file that has all its rows. Only a table that names one is cut when it is long.</summary>
    public string? Path { get; init; }

    /// <summary>For a table that is read as a picture: how dark a number's cell is, from 0 to 1.</summary>
    public Func<double, double>? Shade { get; init; }
}

/// <summary>A figure, with its file name within the figures folder and the function that draws it.</summary>
internal sealed record Picture(string Name, string Caption, Func<string> DrawSvg) : Block
{
    /// <summary>True for a figure that is drawn to take the whole width of the page.</summary>
    public bool IsWide { get; init; }

    /// <summary>A figure that <see cref="Chart"/> draws. Its name starts with <paramref name="owner"/>.</summary>
    public static Picture FromFigure(string owner, Figure figure) =>
        new($"{owner}.{Paths.Slug(figure.Name)}", figure.Caption, () => Chart.DrawSvg(figure))
        {
            IsWide = figure.IsWide,
        };
}
