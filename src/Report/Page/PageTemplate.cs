using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Fluid;
using Fields = System.Collections.Generic.Dictionary<string, object?>;

namespace Metocean.Report;

/// <summary>
/// Fills Assets/report.liquid with blocks, which it numbers and divides into sections. The template tells their kinds
/// apart by their fields.
/// </summary>
internal sealed class PageTemplate
{
    private static readonly Lazy<IFluidTemplate> Template = new(ReadTemplate);

    private readonly FigureFile[] figures;
    private int figureNumber;
    private int tableNumber;

    private PageTemplate(FigureFile[] figures) => this.figures = figures;

    /// <summary>The page as HTML. <paramref name="figures"/> has one entry for each picture, in order.</summary>
    public static string Render(string title, Block[] blocks, FigureFile[] figures)
    {
        var titleLines = blocks.OfType<TitleBlock>().SelectMany(block => block.Lines);
        var context = new TemplateContext()
            .SetValue("title", title)
            .SetValue("version", Provenance.ToolVersion)
            .SetValue("titleLines", titleLines.Select(line => new[] { line.Label, line.Text }).ToArray())
            .SetValue("sections", new PageTemplate(figures).DivideIntoSections(blocks));
        return Template.Value.Render(context, HtmlEncoder.Create(UnicodeRanges.All));
    }

    private static IFluidTemplate ReadTemplate()
    {
        var resource = typeof(PageTemplate).Assembly.GetManifestResourceStream("report.liquid");
        using var reader = new StreamReader(resource ?? Stream.Null);
        return new FluidParser().Parse(reader.ReadToEnd());
    }

    /// <summary>A heading of level 2 starts a section.</summary>
    private Fields[] DivideIntoSections(Block[] blocks)
    {
        List<Fields> sections = [];
        List<Fields> content = [];
        foreach (var block in blocks)
        {
            if (block is not Heading { Level: 2 } heading)
            {
                content.Add(FieldsOfBlock(block));
                continue;
            }
            content = [];
            sections.Add(
                new()
                {
                    ["heading"] = heading.Text,
                    ["number"] = sections.Count + 1,
                    ["isOpening"] = heading.Layout == SectionLayout.Opening,
                    ["isFolded"] = heading.Layout == SectionLayout.Folded,
                    ["blocks"] = content,
                }
            );
        }
        return [.. sections];
    }

    /// <summary>A block without fields is not shown.</summary>
    private Fields FieldsOfBlock(Block block) =>
        block switch
        {
            Heading heading => new() { ["heading"] = heading.Text, ["level"] = heading.Level },
            Paragraph paragraph => new() { ["paragraph"] = paragraph.Text, ["isAlert"] = paragraph.IsAlert },
            Bullets { Items.Count: > 0 } bullets => new() { ["items"] = bullets.Items },
            WarningList list => new() { ["warnings"] = list.Warnings.Select(FieldsOfWarning).ToArray() },
            Contents => new() { ["isContents"] = true },
            Listing listing => new() { ["listing"] = listing.Text },
            Grid { Table.Rows.Count: > 0 } grid => FieldsOfGrid(grid),
            Picture picture => FieldsOfPicture(picture),
            _ => [],
        };

    private static Fields FieldsOfWarning(Notice warning)
    {
        var message = warning.Message;
        return new()
        {
            ["gravity"] = WarningCatalog.NameOf(warning.Gravity),
            ["code"] = warning.Code,
            ["text"] = message.Length == 0 ? "" : char.ToUpperInvariant(message[0]) + message[1..],
        };
    }

    /// <summary>A table without a caption continues the one before it, and has no number.</summary>
    private Fields FieldsOfGrid(Grid grid)
    {
        var fields = GridLayout.TemplateFields(grid);
        if (grid.Table.Caption == "")
            return fields;
        tableNumber++;
        fields["number"] = tableNumber;
        return fields;
    }

    /// <summary>Embedded as an image, a figure can run no script and share no name with another.</summary>
    private Fields FieldsOfPicture(Picture picture)
    {
        var file = figures[figureNumber];
        figureNumber++;
        return new()
        {
            ["caption"] = picture.Caption,
            ["file"] = file.Path,
            ["image"] = Convert.ToBase64String(Encoding.UTF8.GetBytes(file.Svg)),
            ["number"] = figureNumber,
            ["wide"] = picture.IsWide,
        };
    }
}
