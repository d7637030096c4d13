namespace Metocean.Pipeline;

/// <summary>What <c>design:</c> gives: the adopted values, and what they rest on.</summary>
/// <param name="Options">The section.</param>
/// <param name="Sea">The adopted waves; null where only a wind is adopted.</param>
/// <param name="Contour">The adopted contour, if there is one.</param>
/// <param name="Wind">The adopted fit of the wind, if there is one.</param>
/// <param name="Rows">One row for each return period that has a value.</param>
internal sealed record DesignBasis(
    DesignOptions Options,
    DesignSea? Sea,
    ContourSet? Contour,
    AdoptedFit? Wind,
    IReadOnlyList<DesignRow> Rows
)
{
    /// <summary>The extremes of the responses that have an RAO.</summary>
    public IReadOnlyList<DesignResponse> Responses { get; init; } = [];

    /// <summary>The values by month and sector that <c>by:</c> asks for.</summary>
    public IReadOnlyList<DesignSplit> Splits { get; init; } = [];
}

/// <summary>The adopted values of one return period. Heights are in the unit of the record's Hs.</summary>
/// <param name="Years">The return period.</param>
internal sealed record DesignRow(double Years)
{
    /// <summary>The significant wave height, for the design's state duration.</summary>
    public AdoptedValue? Hs { get; init; }

    /// <summary>The periods that go with it, in the type of <see cref="DesignPeriods.Variable"/>.</summary>
    public CompanionRange? Period { get; init; }

    public CompanionRange? Tz { get; init; }

    public CompanionRange? Tp { get; init; }

    /// <summary>The T-year wave and crest, from whole storms.</summary>
    public LargestWave? OfStorms { get; init; }

    /// <summary>The median of the highest wave and crest within the T-year sea state alone.</summary>
    public LargestWave? OfState { get; init; }

    /// <summary>The range of the highest wave's own period.</summary>
    public Bounds? WavePeriods { get; init; }

    /// <summary>The wind, at the record's height and averaging time.</summary>
    public AdoptedValue? Wind { get; init; }

    /// <summary>The wind at each wanted height and averaging time.</summary>
    public IReadOnlyList<ConvertedWind> WindAt { get; init; } = [];

    /// <summary>The record's wind at the peak of the T-year Hs.</summary>
    public CompanionRange? WindWithHs { get; init; }

    /// <summary>Hs at the peak of the T-year wind.</summary>
    public CompanionRange? HsWithWind { get; init; }
}

/// <summary>The height of a single wave, and that of a crest above the still water level.</summary>
internal sealed record LargestWave(double Height, double Crest);

/// <summary>A return value with the interval to quote, of which either end may be unknown.</summary>
internal sealed record AdoptedValue(double Value, double? Lower, double? Upper)
{
    public AdoptedValue Times(double factor) => new(factor * Value, factor * Lower, factor * Upper);
}
