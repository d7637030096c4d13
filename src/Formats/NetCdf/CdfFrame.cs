namespace Metocean.Formats;

/// <summary>The coordinates of a variable: what says when and where each of its values holds.</summary>
/// <param name="Time">The times.</param>
/// <param name="Steps">The dimension along which a series runs; nameless if the file holds a single time.</param>
internal sealed record CdfFrame(CdfVariable Time, CdfDimension Steps)
{
    /// <summary>The lead times that must be added, where the times are those at which forecasts start.</summary>
    public CdfVariable? LeadTime { get; init; }

    /// <summary>The other dimensions of a forecast's times. Each of their indices gives a run of steps.</summary>
    public CdfDimension[] Runs { get; init; } = [];

    /// <summary>The dimensions along which the places of a grid or a list lie.</summary>
    public CdfDimension[] Axes { get; init; } = [];

    public CdfVariable? Latitude { get; init; }

    public CdfVariable? Longitude { get; init; }

    /// <summary>In a ragged array, the count of each station's rows or the index of each row's station.</summary>
    public CdfVariable? RaggedLink { get; init; }

    /// <summary>In a ragged array, the dimension of the stations.</summary>
    public CdfDimension? Stations { get; init; }

    /// <summary>In a gathered grid, the flat index of each cell within the full grid.</summary>
    public CdfVariable? GatheredCells { get; init; }

    /// <summary>In a gathered grid, the dimensions of the full grid.</summary>
    public CdfDimension[] FullGrid { get; init; } = [];

    /// <summary>True if another variable's values can be read in the same rows.</summary>
    public bool Covers(CdfFrame other)
    {
        var hasSameAxes = other.Axes.Length == 0 || Axes.SequenceEqual(other.Axes);
        return other.Time.Name == Time.Name && other.Steps == Steps && hasSameAxes;
    }

    /// <summary>The dimensions of a variable that are neither time nor place, such as depths or members.</summary>
    public CdfDimension[] LevelsOf(CdfVariable variable) =>
        [.. variable.NamedShape.Except([Steps, .. Runs, .. Axes]).Where(dimension => dimension.Length != 1)];
}
