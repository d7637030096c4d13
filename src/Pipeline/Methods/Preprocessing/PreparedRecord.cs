namespace Metocean.Pipeline;

/// <summary>A record with its origin and what has been done to it.</summary>
internal sealed record PreparedRecord(SeaRecord Record, IReadOnlyList<SourceFile> Files, int RowsRead)
{
    public IReadOnlyList<StepCount> Steps { get; init; } = [];

    public IReadOnlyList<Notice> Warnings { get; init; } = [];

    public GeoPoint? Point { get; init; }

    /// <summary>Its size and span in a line.</summary>
    public string Describe() =>
        $"{Show.Count(Record.Rows, Record.HasGivenLength ? "row" : "sea state")}{(Record.HasGivenLength ? "" : $" of {Show.Hours(Record.StateHours)}")}, {Show.Number(Record.Years)} years observed"
        + (
            Record.Times is { } times
                ? $", {Record.Almanac.Format(times[0])} to {Record.Almanac.Format(times[^1])}"
                : ""
        )
        + (
            Point is null
                ? ""
                : $", at latitude {Show.Number(Point.Latitude, 6)} and longitude {Show.Number(Point.Longitude, 6)}"
        );

    public PreparedRecord After(string step, StepResult stepped) =>
        this with
        {
            Record = stepped.Record,
            Steps =
            [
                .. Steps,
                new(step, Record.Rows - stepped.Record.Rows, stepped.ValuesRemoved, stepped.Record.Rows),
            ],
            Warnings = [.. Warnings, .. stepped.Warnings],
        };
}
