namespace Metocean.Pipeline;

/// <summary>The value that is exceeded once in a return period, on average.</summary>
/// <param name="Years">The return period.</param>
/// <param name="Value">The value, in the variable's unit.</param>
public sealed record ReturnValue(double Years, double Value)
{
    /// <summary>The lower end of its bootstrap interval, if there is one.</summary>
    public double? Lower { get; init; }

    /// <summary>The upper end of its bootstrap interval, if there is one.</summary>
    public double? Upper { get; init; }
}

/// <summary>The return period of a given value, or why a model has none for it.</summary>
internal sealed record ReturnPeriod(double Value, Margin Margin)
{
    public string? Note =>
        Margin.Counts == Counting.Storms && Value < Margin.Distribution.Quantile(0) ? "below the threshold"
        : double.IsFinite(Margin.ReturnPeriod(Value)) ? null
        : "beyond the model's upper end";

    public double? Years => Note is null ? Margin.ReturnPeriod(Value) : null;
}
