namespace Metocean.Pipeline;

/// <summary>A method as the report's appendix lists it.</summary>
/// <param name="Name">What it is called.</param>
/// <param name="Summary">What it does, in a sentence or two.</param>
/// <param name="Citation">Its source, if it has one.</param>
public sealed record MethodNote(string Name, string Summary, string? Citation);
