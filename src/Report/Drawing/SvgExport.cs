using System.Globalization;
using System.Text.RegularExpressions;
using ScottPlot;

namespace Metocean.Report;

/// <summary>Turns a plot into SVG that scales, and that is the same in every run.</summary>
internal static partial class SvgExport
{
    /// <summary>
    /// A line of this width comes out dashed. Skia prints a complaint to the console for every dashed line in SVG,
    /// so the patterns are put in afterwards.
    /// </summary>
    public const float DashedLineWidth = 1.375f;

    /// <summary>A line of this width comes out dotted.</summary>
    public const float DottedLineWidth = 2.125f;

    private const string FontFamilies = "Arial, Arimo, Liberation Sans, Helvetica, sans-serif";

    /// <summary>The plot as the text of an SVG file, of a size in pixels.</summary>
    public static string ToSvg(Plot plot, int height = Style.Height, int width = Style.Width)
    {
        var svg = plot.GetSvgXml(width, height);
        svg = RenumberClipPaths(svg);
        svg = GeometryAttribute().Replace(svg, attribute => LongDecimal().Replace(attribute.Value, RoundToTenth));
        svg = svg.Replace("<svg ", $"<svg viewBox=\"0 0 {width} {height}\" ", StringComparison.Ordinal);
        svg = AddLinePatterns(svg);
        svg = svg.Replace("font-family=\"Arimo\"", $"font-family=\"{FontFamilies}\"", StringComparison.Ordinal);
        return svg.Replace("\t", "", StringComparison.Ordinal);
    }

    /// <summary>Skia numbers its clip paths by a counter that all threads share. This numbers them in order.</summary>
    private static string RenumberClipPaths(string svg)
    {
        Dictionary<string, string> newNames = [];
        return ClipPathName()
            .Replace(svg, match =>
            {
                newNames.TryAdd(match.Value, $"c{newNames.Count}");
                return newNames[match.Value];
            });
    }

    private static string RoundToTenth(Match number)
    {
        var pixels = double.Parse(number.Value, CultureInfo.InvariantCulture);
        return pixels.ToString("0.#", CultureInfo.InvariantCulture);
    }

    /// <summary>Gives lines of <see cref="DashedLineWidth"/> and <see cref="DottedLineWidth"/> their pattern.</summary>
    private static string AddLinePatterns(string svg)
    {
        const string Dashed = "stroke-width=\"1.4\" stroke-dasharray=\"6 5\"";
        const string Dotted = "stroke-width=\"2\" stroke-dasharray=\"1 4\"";
        return svg.Replace("stroke-width=\"1.375\"", Dashed, StringComparison.Ordinal)
            .Replace("stroke-width=\"2.125\"", Dotted, StringComparison.Ordinal);
    }

    [GeneratedRegex("""(?<=id="|url\(#)cl_[0-9a-f]+""")]
    private static partial Regex ClipPathName();

    [GeneratedRegex(""" (?:d|cx|cy|rx|ry|x|y)="[^"]*" *""")]
    private static partial Regex GeometryAttribute();

    [GeneratedRegex(@"-?\d+\.\d{2,}(?:e-?\d+)?")]
    private static partial Regex LongDecimal();
}
