namespace Metocean.Formats;

/// <summary>A run of indices along a dimension.</summary>
/// <param name="Dimension">The name of the dimension.</param>
/// <param name="Start">The first index.</param>
/// <param name="Count">How many.</param>
internal readonly record struct CdfRange(string Dimension, int Start, int Count)
{
    /// <summary>The whole of some dimensions.</summary>
    public static CdfRange[] AllOf(CdfDimension[] dimensions) =>
        Array.ConvertAll(dimensions, dimension => new CdfRange(dimension.Name, 0, dimension.Length));

    /// <summary>One index along each of some dimensions.</summary>
    public static CdfRange[] At(CdfDimension[] dimensions, int[] indices) =>
        [.. dimensions.Zip(indices, (dimension, index) => new CdfRange(dimension.Name, index, 1))];

    /// <summary>A dimension in runs of at most this length.</summary>
    public static IEnumerable<CdfRange> Divide(CdfDimension dimension, int length)
    {
        for (var start = 0L; start < dimension.Length; start += length)
            yield return new(dimension.Name, (int)start, (int)Math.Min(length, dimension.Length - start));
    }
}
