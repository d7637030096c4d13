namespace Metocean.Formats;

/// <summary>Tells the binary kinds of file by their first bytes.</summary>
internal static class Signatures
{
    public static bool IsGzip(Input input) => input.Head is [0x1F, 0x8B, ..];

    public static bool IsZip(Input input) => input.Head is [(byte)'P', (byte)'K', 3, 4, ..];

    /// <summary>A new workbook is a zip file, and an old one a compound document.</summary>
    public static bool IsExcel(Input input) => IsZip(input) || input.Head is [0xD0, 0xCF, 0x11, 0xE0, ..];

    public static bool IsParquet(Input input) => input.Head.AsSpan().StartsWith("PAR1"u8);

    /// <summary>NetCDF-3, whose fourth byte is its version, or NetCDF-4, which is HDF5.</summary>
    public static bool IsNetCdf(Input input) =>
        input.Head is [(byte)'C', (byte)'D', (byte)'F', 1 or 2 or 5, ..] or [0x89, (byte)'H', (byte)'D', (byte)'F', ..];

    /// <summary>Of the two kinds of NetCDF, true for the one that is HDF5.</summary>
    public static bool StartsAsHdf5(Input input) => input.Head is [0x89, ..];
}
