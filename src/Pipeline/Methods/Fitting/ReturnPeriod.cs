namespace Metocean.Pipeline;

/// <summary>The return period of a given value, or why a model has none for it.</summary>
internal sealed record ReturnPeriod(double Value, Margin Margin)
{
    /// <summary>Why the value has no return period; null if it has one.</summary>
    public string? Note
    {
        get
        {
            if (Margin.Counts == Counting.Storms && Value < Margin.Distribution.Quantile(0))
                return "below the threshold";
            return double.IsFinite(Margin.ReturnPeriod(Value)) ? null : "beyond the model's upper end";
        }
    }

    /// <summary>The return period; null if there is a <see cref="Note"/> in its place.</summary>
    public double? Years => Note is null ? Margin.ReturnPeriod(Value) : null;
}
