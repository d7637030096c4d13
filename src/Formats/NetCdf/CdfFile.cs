namespace Metocean.Formats;

/// <summary>An open NetCDF file of either kind.</summary>
/// <param name="Variables">Its numeric variables.</param>
/// <param name="Handle">What must stay open while they are read.</param>
internal sealed record CdfFile(IReadOnlyList<CdfVariable> Variables, IDisposable Handle) : IDisposable
{
    /// <summary>Reads a file's header.</summary>
    public static CdfFile Open(Input input) =>
        Signatures.StartsAsHdf5(input) ? Hdf5Reader.Open(input) : ClassicReader.Open(input);

    public void Dispose() => Handle.Dispose();
}
