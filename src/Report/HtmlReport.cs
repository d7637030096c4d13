using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Fluid;

namespace Metocean.Report;

/// <summary>report.html, with its figures and further tables.</summary>
internal sealed record HtmlReport(
    string Html,
    IReadOnlyList<(string Path, string Svg)> Figures,
    IReadOnlyList<(string Path, Table Table)> Tables
)
{
    private const int MostRows = 200;

    private static readonly Lazy<IFluidTemplate> Template = new(() =>
    {
        using var reader = new StreamReader(
            typeof(HtmlReport).Assembly.GetManifestResourceStream("report.liquid") ?? Stream.Null
        );
        return new FluidParser().Parse(reader.ReadToEnd());
    });

    public static HtmlReport Of(Study study, Work work)
    {
        Func<Study, IEnumerable<Block>>[] sections =
        [
            Answer.Of,
            RecordSection.Of,
            FitSection.Of,
            ContourSection.Of,
            Appendix.Of,
        ];
        return Of(
            study.Plan.Name,
            [
                .. work.MapInParallel(null, sections.Length, (i, _) => sections[i](study).ToArray())
                    .SelectMany(blocks => blocks),
            ],
            work
        );
    }

    public static HtmlReport Of(string title, Block[] blocks, Work work)
    {
        Picture[] pictures = [.. blocks.OfType<Picture>()];
        var drawn = work.MapInParallel("Drawing figures", pictures.Length, (i, _) => pictures[i].Svg());
        // Names come from users and plugins, so two may coincide.
        string FileOf(int i) =>
            $"figures/{pictures[i].Name}{(pictures.Take(i).Any(other => other.Name.Equals(pictures[i].Name, StringComparison.OrdinalIgnoreCase)) ? $".{i + 1}" : "")}.svg";
        var number = 0;
        Dictionary<string, object?> Model(Block block) =>
            block switch
            {
                Heading heading => new() { ["heading"] = heading.Text, ["level"] = heading.Level },
                Paragraph paragraph => new() { ["paragraph"] = paragraph.Text },
                Bullets bullets => new() { ["items"] = bullets.Items, ["warn"] = bullets.AreWarnings },
                Listing listing => new() { ["listing"] = listing.Text },
                Grid { Table.Rows.Count: > 0 } grid => TableModel(grid),
                // As an image, a figure can run no script and share no name with another.
                Picture picture => new()
                {
                    ["caption"] = picture.Caption,
                    ["file"] = FileOf(number),
                    ["image"] = Convert.ToBase64String(Encoding.UTF8.GetBytes(drawn[number])),
                    ["number"] = ++number,
                },
                _ => [],
            };
        var context = new TemplateContext()
            .SetValue("title", title)
            .SetValue("version", Provenance.ToolVersion)
            .SetValue("blocks", blocks.Select(Model).ToArray());
        return new(
            Template.Value.Render(context, HtmlEncoder.Create(UnicodeRanges.All)),
            [.. drawn.Select((svg, i) => (FileOf(i), svg))],
            [.. from grid in blocks.OfType<Grid>() where grid.Path is not null select (grid.Path, grid.Table)]
        );
    }

    private static Dictionary<string, object?> TableModel(Grid grid)
    {
        var table = grid.Table.Trimmed();
        string? Shade(object? cell) =>
            grid.Shade is not null
            && cell is double or int
            && grid.Shade(Convert.ToDouble(cell, CultureInfo.InvariantCulture)) is > 0 and var shade
                ? Show.Number(0.55 * shade, 2)
                : null;
        bool[] isText =
        [
            .. table.Columns.Select(
                (_, i) =>
                    table.Rows.Any(row =>
                        row[i] is string text && (text.Length > 28 || !char.IsAsciiDigit(text.FirstOrDefault()))
                    )
            ),
        ];
        return new()
        {
            ["caption"] =
                table.Caption
                + (table.Rows.Count > MostRows ? $" (the first {MostRows} rows; the CSV file has all)" : ""),
            ["columns"] = table.Columns.Select((name, i) => new object[] { name, isText[i] }).ToArray(),
            ["rows"] = table
                .Rows.Take(MostRows)
                .Select(row =>
                    row.Select(
                            (cell, i) =>
                                new object?[]
                                {
                                    grid.Shade is not null && cell is 0 ? "" : ResultTables.Text(cell),
                                    isText[i],
                                    Shade(cell),
                                }
                        )
                        .ToArray()
                )
                .ToArray(),
        };
    }
}
