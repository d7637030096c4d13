namespace Metocean.Pipeline;

/// <summary>A value with the warnings that arose in finding it.</summary>
internal sealed record Warned<T>(T Value, IReadOnlyList<Notice> Warnings);
