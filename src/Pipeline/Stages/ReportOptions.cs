using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>The section <c>report:</c>, which fills the report's title block and moves no result.</summary>
internal sealed record ReportOptions(string? Project, string? Position, string? Author, string? Revision, string? Notes)
{
    private static readonly OptionKey<string?> ProjectKey = TextKey("project", "The project that the report is for.");

    private static readonly OptionKey<string?> PositionKey = TextKey(
        "position",
        "Where the site is, in your own words or coordinates."
    );

    private static readonly OptionKey<string?> AuthorKey = TextKey("author", "Who made the analysis.");

    private static readonly OptionKey<string?> RevisionKey = TextKey(
        "revision",
        "The revision of the report, with its date if you want one."
    );

    private static readonly OptionKey<string?> NotesKey = TextKey("notes", "What a reader should know first.");

    public static OptionType Type { get; } =
        OptionType.Group(ProjectKey, PositionKey, AuthorKey, RevisionKey, NotesKey);

    public static ReportOptions Read(Setting report) =>
        new(
            report.Get(ProjectKey),
            report.Get(PositionKey),
            report.Get(AuthorKey),
            report.Get(RevisionKey),
            report.Get(NotesKey)
        );

    /// <summary>The same from the settings that results record, which is all that a merge of shards has.</summary>
    public static ReportOptions FromJson(JsonNode? settings)
    {
        string? TextOf(OptionKey key) => settings?[PipelineKeys.Report.Name]?[key.Name]?.ToString();
        return new(TextOf(ProjectKey), TextOf(PositionKey), TextOf(AuthorKey), TextOf(RevisionKey), TextOf(NotesKey));
    }

    private static OptionKey<string?> TextKey(string name, string summary) =>
        OptionKey.Optional(name, OptionTypes.Text, summary);
}
