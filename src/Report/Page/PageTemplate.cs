using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Fluid;

namespace Metocean.Report;

/// <summary>Fills Assets/report.liquid with blocks. The template tells their kinds apart by their fields.</summary>
internal static class PageTemplate
{
    private static readonly Lazy<IFluidTemplate> Template = new(ReadTemplate);

    /// <summary>The page as HTML. <paramref name="figures"/> has one entry for each picture, in order.</summary>
    public static string Render(string title, Block[] blocks, FigureFile[] figures)
    {
        var context = new TemplateContext()
            .SetValue("title", title)
            .SetValue("version", Provenance.ToolVersion)
            .SetValue("blocks", FieldsOfBlocks(blocks, figures));
        return Template.Value.Render(context, HtmlEncoder.Create(UnicodeRanges.All));
    }

    private static IFluidTemplate ReadTemplate()
    {
        var resource = typeof(PageTemplate).Assembly.GetManifestResourceStream("report.liquid");
        using var reader = new StreamReader(resource ?? Stream.Null);
        return new FluidParser().Parse(reader.ReadToEnd());
    }

    /// <summary>The fields of each block, with the pictures numbered from 1.</summary>
    private static Dictionary<string, object?>[] FieldsOfBlocks(Block[] blocks, FigureFile[] figures)
    {
        List<Dictionary<string, object?>> fields = [];
        var figureNumber = 0;
        foreach (var block in blocks)
        {
            if (block is Picture picture)
            {
                figureNumber++;
                fields.Add(FieldsOfPicture(picture, figures[figureNumber - 1], figureNumber));
            }
            else
            {
                fields.Add(FieldsOfText(block));
            }
        }
        return [.. fields];
    }

    /// <summary>The fields of any block but a picture. A block without fields is not shown.</summary>
    private static Dictionary<string, object?> FieldsOfText(Block block) =>
        block switch
        {
            Heading heading => new() { ["heading"] = heading.Text, ["level"] = heading.Level },
            Paragraph paragraph => new() { ["paragraph"] = paragraph.Text },
            Bullets bullets => new() { ["items"] = bullets.Items, ["warn"] = bullets.AreWarnings },
            Listing listing => new() { ["listing"] = listing.Text },
            Grid { Table.Rows.Count: > 0 } grid => GridLayout.TemplateFields(grid),
            _ => [],
        };

    /// <summary>Embedded as an image, a figure can run no script and share no name with another.</summary>
    private static Dictionary<string, object?> FieldsOfPicture(Picture picture, FigureFile file, int number) =>
        new()
        {
            ["caption"] = picture.Caption,
            ["file"] = file.Path,
            ["image"] = Convert.ToBase64String(Encoding.UTF8.GetBytes(file.Svg)),
            ["number"] = number,
            ["wide"] = picture.IsWide,
        };
}
