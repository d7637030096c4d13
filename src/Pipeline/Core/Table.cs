namespace Metocean.Pipeline;

/// <summary>A table as data. It is written as CSV and shown in the report.</summary>
/// <param name="Name">Its part of the file name, in kebab case.</param>
/// <param name="Caption">What it holds.</param>
/// <param name="Columns">The headings.</param>
/// <param name="Rows">The cells: a string, a number, or null for none.</param>
public sealed record Table(
    string Name,
    string Caption,
    IReadOnlyList<string> Columns,
    IReadOnlyList<IReadOnlyList<object?>> Rows
);
