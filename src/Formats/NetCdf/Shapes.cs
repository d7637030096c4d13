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

    /// <summary>An array of a shape, whose neighbours along each axis lie a stride apart among the values.</summary>
    public static double[] Gather(double[] values, int[] shape, int[] strides)
    {
        var gathered = GC.AllocateUninitializedArray<double>(CountElements(shape));
        var lineLength = shape.Length == 0 ? 1 : shape[^1];
        var lineStride = shape.Length == 0 ? 0 : strides[^1];
        var indices = new int[shape.Length];
        var source = 0;
        for (var target = 0; target < gathered.Length; target += lineLength)
        {
            var line = gathered.AsSpan(target, lineLength);
            for (var i = 0; i < line.Length; i++)
                line[i] = values[source + i * lineStride];

            // The indices of the other axes count up like an odometer, and the source follows them.
            for (var axis = shape.Length - 2; axis >= 0; axis--)
            {
                source += strides[axis];
                indices[axis]++;
                if (indices[axis] < shape[axis])
                    break;
                source -= shape[axis] * strides[axis];
                indices[axis] = 0;
            }
        }
        return gathered;
    }

    /// <summary>An array of a larger shape, with the values in its first corner and NaN elsewhere.</summary>
    public static double[] Pad(double[] values, int[] shape, int[] larger)
    {
        var padded = new double[CountElements(larger)];
        Array.Fill(padded, double.NaN);
        for (var flat = 0; flat < values.Length; flat++)
            padded[ToFlatIndex(ToIndices(flat, shape), larger)] = values[flat];
        return padded;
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
