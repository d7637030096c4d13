namespace Metocean.Pipeline;

/// <summary>What a step did to a record.</summary>
internal sealed record StepCount(string Step, int RowsRemoved, int ValuesRemoved, int RowsLeft);

/// <summary>A record with its origin and what has been done to it.</summary>
/// <param name="Record">The record as it stands.</param>
/// <param name="Files">The files that it came from.</param>
/// <param name="RowsRead">Its number of rows before any step.</param>
internal sealed record PreparedRecord(SeaRecord Record, IReadOnlyList<SourceFile> Files, int RowsRead)
{
    private const int CoordinateDigits = 6;

    /// <summary>The steps so far, in order.</summary>
    public IReadOnlyList<StepCount> Steps { get; init; } = [];

    public IReadOnlyList<Notice> Warnings { get; init; } = [];

    /// <summary>What each column of quality flags removed.</summary>
    public IReadOnlyList<FlagCount> Flags { get; init; } = [];

    /// <summary>The point of a grid that it was read at, if any.</summary>
    public GeoPoint? Point { get; init; }

    /// <summary>Its size and span in a line.</summary>
    public string Describe()
    {
        List<string> parts = [DescribeSize(), $"{Show.Number(Record.Years)} years observed"];
        if (Record.Times is { } times)
            parts.Add($"{Record.Almanac.FormatTime(times[0])} to {Record.Almanac.FormatTime(times[^1])}");
        if (Point is not null)
        {
            var latitude = Show.Number(Point.Latitude, CoordinateDigits);
            var longitude = Show.Number(Point.Longitude, CoordinateDigits);
            parts.Add($"at latitude {latitude} and longitude {longitude}");
        }
        return string.Join(", ", parts);
    }

    /// <summary>The record that a step left, with that step and its warnings added to the account.</summary>
    public PreparedRecord AfterStep(string step, StepResult stepped)
    {
        var rowsLeft = stepped.Record.Rows;
        var count = new StepCount(step, Record.Rows - rowsLeft, stepped.ValuesRemoved, rowsLeft);
        return this with
        {
            Record = stepped.Record,
            Steps = [.. Steps, count],
            Warnings = [.. Warnings, .. stepped.Warnings],
        };
    }

    private string DescribeSize() =>
        Record.HasGivenLength
            ? Show.Count(Record.Rows, "row")
            : $"{Show.Count(Record.Rows, "sea state")} of {Show.Hours(Record.StateHours)}";
}
