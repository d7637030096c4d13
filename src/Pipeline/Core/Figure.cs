namespace Metocean.Pipeline;

/// <summary>A figure as data. The report draws it.</summary>
/// <param name="Name">Its part of the file name, in kebab case.</param>
/// <param name="Caption">What it shows and how to read it.</param>
/// <param name="X">The horizontal axis.</param>
/// <param name="Y">The vertical axis.</param>
/// <param name="Layers">What is drawn, from back to front.</param>
public sealed record Figure(string Name, string Caption, Axis X, Axis Y, IReadOnlyList<Layer> Layers)
{
    /// <summary>True for a figure that takes the whole width of the page.</summary>
    internal bool IsWide { get; init; }

    /// <summary>Texts within the axes. One that would cover an earlier one is left out.</summary>
    internal IReadOnlyList<Callout> Callouts { get; init; } = [];
}

/// <summary>A short text just to the right of a point of a figure.</summary>
internal sealed record Callout(double X, double Y, string Text);

/// <summary>An axis of a figure. Its range follows from the layers.</summary>
/// <param name="Label">The name, with the unit.</param>
public sealed record Axis(string Label)
{
    /// <summary>True for a logarithmic scale, on which values at or below zero are not drawn.</summary>
    public bool IsLog { get; init; }

    /// <summary>Tick positions and texts, in place of automatic ones.</summary>
    public IReadOnlyList<(double Position, string Text)>? Ticks { get; init; }

    /// <summary>The axis starts no lower than this, even if a layer does.</summary>
    internal double? Floor { get; init; }

    /// <summary>The axis ends no higher than this, even if a layer does.</summary>
    internal double? Ceiling { get; init; }

    /// <summary>Values of a horizontal axis that get a labelled line across the figure.</summary>
    internal IReadOnlyList<(double Position, string Text)> Rules { get; init; } = [];
}

/// <summary>How a layer is drawn.</summary>
public enum Mark
{
    /// <summary>A line through the points, broken at NaN.</summary>
    Line,

    /// <summary>A dashed line.</summary>
    Dashed,

    /// <summary>A marker at each point.</summary>
    Points,

    /// <summary>A cross at each point, to stand out from other markers.</summary>
    Crosses,

    /// <summary>The filled polygon through the points, such as a band or a histogram's outline.</summary>
    Area,

    /// <summary>Many points: drawn as their density, with the isolated ones kept as points.</summary>
    Cloud,
}

/// <summary>One series of a figure.</summary>
/// <param name="Mark">How it is drawn.</param>
/// <param name="Label">Its text in the legend, or null for none.</param>
/// <param name="X">The horizontal coordinates.</param>
/// <param name="Y">The vertical coordinates.</param>
public sealed record Layer(Mark Mark, string? Label, IReadOnlyList<double> X, IReadOnlyList<double> Y)
{
    /// <summary>
    /// Its colour: 0 is grey, for observations, and 1 and up are the colours of the report's palette.
    /// </summary>
    public int Colour { get; init; }

    /// <summary>True for a guide, such as a limit, that is cut off at the range which the other layers need.</summary>
    public bool IsGuide { get; init; }

    /// <summary>True for markers that are small and pale, so that the lines among them stay clear.</summary>
    internal bool IsFaint { get; init; }
}
