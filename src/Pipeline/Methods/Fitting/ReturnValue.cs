namespace Metocean.Pipeline;

/// <summary>The value that is exceeded once in a return period, on average.</summary>
/// <param name="Years">The return period.</param>
/// <param name="Value">The value, in the variable's unit.</param>
public sealed record ReturnValue(double Years, double Value)
{
    /// <summary>The lower end of its bootstrap or posterior interval, if there is one.</summary>
    public double? Lower { get; init; }

    /// <summary>The upper end of its bootstrap or posterior interval, if there is one.</summary>
    public double? Upper { get; init; }

    /// <summary>The lower end of its profile-likelihood interval, for a fit of events by maximum likelihood.</summary>
    public double? ProfileLower { get; init; }

    /// <summary>The upper end of that interval; null also where the likelihood sets none.</summary>
    public double? ProfileUpper { get; init; }

    /// <summary>For a predictive value, the posterior median of the true one.</summary>
    public double? Median { get; init; }
}
