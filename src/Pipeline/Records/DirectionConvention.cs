namespace Metocean.Pipeline;

/// <summary>Which end of its path a direction names. All results use <see cref="From"/>.</summary>
internal enum DirectionConvention
{
    /// <summary>Where the waves or the wind come from.</summary>
    From,

    /// <summary>Where they go to.</summary>
    To,
}
