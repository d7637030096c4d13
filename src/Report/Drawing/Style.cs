using ScottPlot;
using SkiaSharp;

namespace Metocean.Report;

/// <summary>What all figures share: size, font and colours.</summary>
internal static class Style
{
    /// <summary>The width of a figure, in pixels.</summary>
    public const int Width = 640;

    /// <summary>The height of a figure with a short legend, in pixels.</summary>
    public const int Height = 440;

    /// <summary>The width of a figure that spans the page, in pixels.</summary>
    public const int WideWidth = 1000;

    /// <summary>The height of such a figure with a short legend, in pixels.</summary>
    public const int WideHeight = 500;

    public const int LargeFontSize = 15;
    public const int SmallFontSize = 13;

    /// <summary>
    /// Grey, and then the palette of Okabe and Ito, which readers with any common colour blindness can tell apart.
    /// </summary>
    private static readonly string[] Palette =
    [
        "#555555",
        "#0072B2",
        "#D55E00",
        "#009E73",
        "#CC79A7",
        "#E69F00",
        "#56B4E9",
        "#000000",
    ];

    // Text is measured with an embedded font, so that figures are the same on a machine with no fonts.
    // It has the widths of Arial.
    static Style()
    {
        Fonts.FontResolvers.Insert(0, new EmbeddedFont());
        Fonts.Default = "Arimo";
    }

    /// <summary>The colour with a <see cref="Layer.Colour"/>. After the last, all but grey come again.</summary>
    public static Color PaletteColour(int index)
    {
        var place = index <= 0 ? 0 : 1 + (index - 1) % (Palette.Length - 1);
        return Color.FromHex(Palette[place]);
    }

    /// <summary>True for a colour that the palette has given once already, whose line needs another pattern.</summary>
    public static bool IsRepeatedColour(int index) => index >= Palette.Length;

    /// <summary>An empty plot with the report's font, grid and legend.</summary>
    public static Plot NewPlot()
    {
        var plot = new Plot();
        plot.Grid.MajorLineColor = Color.FromHex("#E8E8E8");
        plot.Legend.FontSize = SmallFontSize;
        plot.Legend.OutlineWidth = 0;
        plot.Legend.ShadowColor = Colors.Transparent;
        plot.Legend.TightHorizontalWrapping = true;
        plot.Legend.InterItemPadding = new(12, 3);
        return plot;
    }

    /// <summary>Text that fits a figure, cut to a number of characters.</summary>
    public static string FitLabel(string text, int longest)
    {
        var shortened = text.Length > longest ? text[..(longest - 1)] + "…" : text;
        return Show.Plain(shortened);
    }

    /// <summary>Answers every request for a font with the one in this assembly.</summary>
    private sealed class EmbeddedFont : IFontResolver
    {
        private readonly SKTypeface typeface = SKTypeface.FromStream(
            typeof(Style).Assembly.GetManifestResourceStream("Arimo-Regular.ttf")
        );

        public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) =>
            typeface;

        public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) => typeface;
    }
}
