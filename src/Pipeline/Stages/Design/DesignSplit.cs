namespace Metocean.Pipeline;

/// <summary>The adopted waves or wind by month, or by the sectors of one direction.</summary>
/// <param name="Variable">The wave height or the wind speed.</param>
/// <param name="Direction">The name of the direction; null for months.</param>
/// <param name="Parts">The months from January, or the sectors clockwise from north.</param>
/// <param name="Overall">The values of all parts together, for each return period.</param>
internal sealed record DesignSplit(
    Variable Variable,
    string? Direction,
    IReadOnlyList<DesignPart> Parts,
    IReadOnlyList<PartValue> Overall
)
{
    public string By => Direction ?? SubsetSplit.Month;

    public bool IsOfWind => WindSpeeds.IsWind(Variable);
}

/// <summary>One month or sector.</summary>
/// <param name="Name">Its name, such as Jan or 315 to 45.</param>
/// <param name="Storms">The observed storms that passed through it.</param>
/// <param name="IsThin">True if it borrows the shape of the whole.</param>
/// <param name="Values">One for each return period of <see cref="DesignSplit.Overall"/>.</param>
internal sealed record DesignPart(string Name, int Storms, bool IsThin, IReadOnlyList<PartValue> Values)
{
    public bool IsEmpty => Storms == 0;

    /// <summary>The word for it in the results: fitted, thin or empty.</summary>
    public string Status =>
        this switch
        {
            { IsEmpty: true } => "empty",
            { IsThin: true } => "thin",
            _ => "fitted",
        };
}

/// <summary>The values of one part and return period; null where storms come there less often than that.</summary>
/// <param name="Years">The return period.</param>
/// <param name="Own">What is passed once in that time within the part.</param>
/// <param name="Combined">The sector's member of the set that is passed once in that time anywhere.</param>
internal sealed record PartValue(double Years, PartLevel? Own, PartLevel? Combined);

/// <summary>A wind speed, or an Hs with its median periods and its highest wave where they are known.</summary>
internal sealed record PartLevel(double Value, double? Tz = null, double? Tp = null, double? Hmax = null);
