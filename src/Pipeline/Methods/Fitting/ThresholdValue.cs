namespace Metocean.Pipeline;

/// <summary>What is estimated from the storm peaks over one threshold.</summary>
/// <param name="Value">The estimate.</param>
/// <param name="Lower">The lower end of its interval, if there is one.</param>
/// <param name="Upper">The upper end of its interval, if there is one.</param>
/// <param name="IsOnBound">True if the fit behind it ended on a bound of a parameter.</param>
internal sealed record ThresholdValue(double Value, double? Lower, double? Upper, bool IsOnBound);
