namespace Metocean.Formats;

/// <summary>An open NetCDF file of either kind.</summary>
/// <param name="Variables">Its numeric variables.</param>
/// <param name="Texts">Its variables that are a text or a list of texts.</param>
/// <param name="Handle">What must stay open while they are read.</param>
internal sealed record CdfFile(IReadOnlyList<CdfVariable> Variables, IReadOnlyList<CdfLabels> Texts, IDisposable Handle)
    : IDisposable
{
    /// <summary>
    /// All that can tell the places along a dimension apart: texts, numbers, and last mere positions.
    /// </summary>
    public IEnumerable<CdfLabels> Labels
    {
        get
        {
            var numbers = Variables.Select(CdfLabels.FromNumbers).OfType<CdfLabels>();
            var dimensions = Variables.SelectMany(variable => variable.NamedShape).Distinct();
            var positions = dimensions.Select(dimension => CdfLabels.FromPositions(dimension.Name, dimension.Length));
            return Texts.Concat(numbers).Concat(positions).DistinctBy(labels => labels.Name);
        }
    }

    /// <summary>Reads a file's header.</summary>
    public static CdfFile Open(Input input) =>
        Signatures.StartsAsHdf5(input) ? Hdf5Reader.Open(input) : ClassicReader.Open(input);

    /// <summary>What best names the places along a dimension: an identifier, its coordinate, or positions.</summary>
    public CdfLabels LabelsAlong(CdfDimension dimension)
    {
        CdfLabels[] along = [.. Labels.Where(labels => labels.Dimension == dimension.Name)];
        return along.FirstOrDefault(labels => labels.NamesStations)
            ?? along.FirstOrDefault(labels => labels.Name == dimension.Name)
            ?? CdfLabels.FromPositions(dimension.Name, dimension.Length);
    }

    public void Dispose() => Handle.Dispose();
}
