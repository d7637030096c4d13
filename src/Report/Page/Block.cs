namespace Metocean.Report;

/// <summary>A piece of the report, in the order of reading.</summary>
internal abstract record Block;

/// <summary>How a section is laid out on screen.</summary>
internal enum SectionLayout
{
    Plain,

    /// <summary>Its text stands beside its table, so that the figure below is still on the first screen.</summary>
    Opening,

    /// <summary>Only its heading shows until that is clicked. In print it is open.</summary>
    Folded,
}

/// <summary>The labelled lines under the report's title.</summary>
internal sealed record TitleBlock(IReadOnlyList<(string Label, string Text)> Lines) : Block;

/// <summary>A heading. One of level 2 starts a numbered section.</summary>
internal sealed record Heading(string Text, int Level = 2) : Block
{
    /// <summary>The layout of the section that it starts.</summary>
    public SectionLayout Layout { get; init; }

    /// <summary>The heading of a section of diagnostics.</summary>
    public static Heading Folded(string text) => new(text) { Layout = SectionLayout.Folded };
}

/// <summary>The list of all sections.</summary>
internal sealed record Contents : Block;

/// <summary>Plain text.</summary>
internal sealed record Paragraph(string Text) : Block
{
    /// <summary>True if it stands out as a grave warning does.</summary>
    public bool IsAlert { get; init; }
}

/// <summary>A list.</summary>
internal sealed record Bullets(IReadOnlyList<string> Items) : Block;

/// <summary>Warnings, each marked by its gravity.</summary>
internal sealed record WarningList(IReadOnlyList<Notice> Warnings) : Block;

/// <summary>Text whose line breaks and indentation are kept.</summary>
internal sealed record Listing(string Text) : Block;

/// <summary>A table. One without rows is not shown.</summary>
internal sealed record Grid(Table Table) : Block
{
    /// <summary>The CSV file that has all its rows. Only a table that names one is cut when it is long.</summary>
    public string? Path { get; init; }

    /// <summary>For a table that is read as a picture: how dark a number's cell is, from 0 to 1.</summary>
    public Func<double, double>? Shade { get; init; }

    /// <summary>True for a model's parameters, which keep more digits, since a reader may compute with them.</summary>
    public bool IsPrecise { get; init; }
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
