namespace Metocean.Formats;

/// <summary>Arithmetic on arrays of several dimensions that are stored flat, with the last running fastest.</summary>
internal static class Shapes
{
    /// <summary>The number of elements.</summary>
    public static int CountElements(ReadOnlySpan<int> shape)
    {
        var count = 1;
        foreach (var length in shape)
            count *= length;
        return count;
    }

    /// <summary>The same for a shape that has not been checked yet.</summary>
    public static double CountWithoutOverflow(ReadOnlySpan<int> shape)
    {
        var count = 1.0;
        foreach (var length in shape)
            count *= length;
        return count;
    }

    /// <summary>The flat index of the element with these indices.</summary>
    public static int ToFlatIndex(ReadOnlySpan<int> indices, ReadOnlySpan<int> shape)
    {
        var flat = 0;
        for (var axis = 0; axis < indices.Length; axis++)
            flat = flat * shape[axis] + indices[axis];
        return flat;
    }

    /// <summary>The indices of the element with this flat index.</summary>
    public static int[] ToIndices(int flat, ReadOnlySpan<int> shape)
    {
        var indices = new int[shape.Length];
        for (var axis = shape.Length - 1; axis >= 0; axis--)
        {
            indices[axis] = flat % shape[axis];
            flat /= shape[axis];
        }
        return indices;
    }
}
