namespace Metocean.Pipeline;

/// <summary>What one entry under <c>statistics:</c> gave.</summary>
/// <param name="Table">Its main table, which results.json names as <c>file</c>.</param>
internal sealed record Statistic(Table Table)
{
    /// <summary>The name of the entry. The stage sets it.</summary>
    public string Name { get; init; } = "";

    /// <summary>The key of its kind. The stage sets it.</summary>
    public string Kind { get; init; } = "";

    /// <summary>Tables beside the main one, each with a file of its own.</summary>
    public IReadOnlyList<Table> FurtherTables { get; init; } = [];

    /// <summary>What the report shows in place of the tables, where those are too long to read.</summary>
    public IReadOnlyList<Table>? ShownTables { get; init; }

    /// <summary>Numbers for results.json, by the name of their field.</summary>
    public IReadOnlyList<KeyValuePair<string, double>> Numbers { get; init; } = [];

    /// <summary>Paragraphs for the report, such as how gaps were treated.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Figures for the report.</summary>
    public IReadOnlyList<Figure> Figures { get; init; } = [];

    /// <summary>The rose that the report draws, if it is one.</summary>
    public RoseCounts? Rose { get; init; }

    /// <summary>Its warnings. The stage leads each by the name of the entry.</summary>
    public IReadOnlyList<Notice> Warnings { get; init; } = [];

    /// <summary>The path of the main table in the results folder.</summary>
    public string FilePath => $"statistics/{Paths.Slug(Name)}.csv";

    /// <summary>The path of one of the further tables in the results folder.</summary>
    public string FilePathOf(Table further) => $"statistics/{Paths.Slug(Name)}.{Paths.Slug(further.Name)}.csv";
}
