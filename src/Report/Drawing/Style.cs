using System.Globalization;
using System.Text.RegularExpressions;
using ScottPlot;
using SkiaSharp;

namespace Metocean.Report;

/// <summary>What all figures share: size, font and colours, and the way to SVG.</summary>
internal static partial class Style
{
    public const int Width = 640,
        Height = 440;

    /// <summary>Line widths that <see cref="Svg"/> gives a pattern. Skia prints a complaint to the console for every dashed line in SVG.</summary>
    public const float Dashed = 1.375f,
        Dotted = 2.125f;

    /// <summary>Grey, and then the palette of Okabe and Ito, which readers with any common colour blindness can tell apart.</summary>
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

    // Text is measured with an embedded font, so that figures are the same on a machine with no fonts. It has the widths of Arial.
    static Style()
    {
        Fonts.FontResolvers.Insert(0, new EmbeddedFont());
        Fonts.Default = "Arimo";
    }

    public static Color Colour(int index) =>
        Color.FromHex(Palette[index <= 0 ? 0 : 1 + (index - 1) % (Palette.Length - 1)]);

    /// <summary>True for a colour that the palette has already given once, so that its line needs another pattern.</summary>
    public static bool IsRepeated(int index) => index >= Palette.Length;

    public static Plot NewPlot()
    {
        var plot = new Plot();
        plot.Grid.MajorLineColor = Color.FromHex("#E8E8E8");
        (plot.Legend.FontSize, plot.Legend.OutlineWidth, plot.Legend.ShadowColor, plot.Legend.TightHorizontalWrapping) =
            (13, 0, Colors.Transparent, true);
        plot.Legend.InterItemPadding = new(12, 3);
        return plot;
    }

    /// <summary>Text that fits a figure.</summary>
    public static string Label(string text, int most) =>
        Show.Plain(text.Length > most ? text[..(most - 1)] + "…" : text);

    /// <summary>The plot as SVG that scales, and that is the same in every run.</summary>
    public static string Svg(Plot plot, int height = Height)
    {
        Dictionary<string, string> names = [];
        var svg = Name()
            .Replace(plot.GetSvgXml(Width, height), match =>
                names.TryAdd(match.Value, $"c{names.Count}") ? $"c{names.Count - 1}" : names[match.Value]
            );
        svg = Geometry()
            .Replace(svg, attribute =>
                Decimals()
                    .Replace(attribute.Value, number =>
                        double.Parse(number.Value, CultureInfo.InvariantCulture)
                            .ToString("0.#", CultureInfo.InvariantCulture)
                    )
            );
        return svg.Replace("<svg ", $"<svg viewBox=\"0 0 {Width} {height}\" ", StringComparison.Ordinal)
            .Replace(
                "stroke-width=\"1.375\"",
                "stroke-width=\"1.4\" stroke-dasharray=\"6 5\"",
                StringComparison.Ordinal
            )
            .Replace("stroke-width=\"2.125\"", "stroke-width=\"2\" stroke-dasharray=\"1 4\"", StringComparison.Ordinal)
            .Replace(
                "font-family=\"Arimo\"",
                "font-family=\"Arial, Arimo, Liberation Sans, Helvetica, sans-serif\"",
                StringComparison.Ordinal
            )
            .Replace("\t", "", StringComparison.Ordinal);
    }

    /// <summary>Skia numbers its clip paths by a counter that all threads share.</summary>
    [GeneratedRegex("""(?<=id="|url\(#)cl_[0-9a-f]+""")]
    private static partial Regex Name();

    [GeneratedRegex(""" (?:d|cx|cy|rx|ry|x|y)="[^"]*" *""")]
    private static partial Regex Geometry();

    [GeneratedRegex(@"-?\d+\.\d{2,}(?:e-?\d+)?")]
    private static partial Regex Decimals();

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
