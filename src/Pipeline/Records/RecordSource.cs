namespace Metocean.Pipeline;

/// <summary>
/// Reads records from files. It is exported like a plugin, so that this project knows no file format.
/// </summary>
internal abstract class RecordSource
{
    /// <summary>The keys under <c>load:</c> that steer the reading.</summary>
    public abstract IReadOnlyList<OptionInfo> Options { get; }

    /// <summary>
    /// Reads the variables that <paramref name="load"/> names from the files in <paramref name="paths"/>.
    /// </summary>
    public abstract Fin<RawRecord> Read(Setting paths, Setting load, Work work);

    public abstract Fin<NumberFile> ReadNumbers(Setting path);
}

/// <summary>A grid of numbers, with NaN for a cell that holds none, and the comments around it.</summary>
internal sealed record NumberFile(
    IReadOnlyList<(int Line, double[] Values)> Rows,
    IReadOnlyList<string> Comments,
    Place Place,
    SourceFile Source
)
{
    /// <summary>The cells of each line above the numbers, whether it is a heading or a comment.</summary>
    public IReadOnlyList<string[]> Preamble { get; init; } = [];

    /// <summary>The rest of the comment that starts with a word.</summary>
    public string? Comment(string word) =>
        Comments.FirstOrDefault(comment => comment.StartsWith(word, StringComparison.Ordinal))?[word.Length..];
}

/// <summary>Rows as the files hold them, in any order and with gaps. The arrays belong to the receiver.</summary>
internal sealed record RawRecord(IReadOnlyList<Variable> Variables, long[]? Times, Almanac Almanac)
{
    public IReadOnlyList<SourceFile> Files { get; init; } = [];

    public IReadOnlyList<Notice> Warnings { get; init; } = [];

    /// <summary>True if the files give each row a year and no date, as a list of annual maxima does.</summary>
    public bool HasOnlyYears { get; init; }

    /// <summary>What each column of quality flags removed.</summary>
    public IReadOnlyList<FlagCount> Flags { get; init; } = [];

    /// <summary>The grid point that was read.</summary>
    public GeoPoint? Point { get; init; }
}

/// <summary>What a column of quality flags removed from a variable.</summary>
/// <param name="Variable">The variable's name.</param>
/// <param name="Column">The heading of the flags.</param>
/// <param name="ValuesRemoved">How many values it removed.</param>
/// <param name="HighestSuspect">The highest of those that were only suspect; minus infinity if there was none.</param>
internal sealed record FlagCount(string Variable, string Column, int ValuesRemoved, double HighestSuspect);

/// <summary>An input, by its name without the folder.</summary>
internal sealed record SourceFile(string Name, string Format, string Sha256);

internal sealed record GeoPoint(double Latitude, double Longitude);
