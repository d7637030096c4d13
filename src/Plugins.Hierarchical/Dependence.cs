namespace Metocean.Plugins.Hierarchical;

/// <summary>A parameter as a formula of the given variables, other parameters and coefficients.</summary>
/// <param name="Slot">The parameter's slot; see <see cref="Level"/>.</param>
/// <param name="Text">The formula.</param>
/// <param name="Value">The formula, compiled.</param>
/// <param name="Coefficients">The coefficients that are fitted with it: those that no earlier dependence has.</param>
/// <param name="Weights">How the intervals count in that fit.</param>
internal sealed record Dependence(
    int Slot,
    string Text,
    Formula.Compiled Value,
    Coefficient[] Coefficients,
    Weighting Weights
);

/// <summary>The slot of a coefficient, and the bounds within which it is fitted.</summary>
internal readonly record struct Coefficient(int Slot, double Lower, double Upper);

/// <summary>How the intervals count when a dependence is fitted to their estimates.</summary>
internal enum Weighting
{
    /// <summary>All alike.</summary>
    Equal,

    /// <summary>By relative error.</summary>
    Relative,

    /// <summary>By their number of observations.</summary>
    Count,
}
