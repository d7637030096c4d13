namespace Metocean.Pipeline;

/// <summary>A table with its path in the results folder.</summary>
internal sealed record TableFile(string Path, Table Table);
