namespace Metocean.Formats;

/// <summary>
/// NetCDF-3 in its classic, 64-bit offset and 64-bit data forms, after Unidata's file format specification. PureHDF
/// cannot read them.
/// </summary>
internal sealed class ClassicReader
{
    private readonly Stream stream;
    private readonly ClassicVariable[] declared;
    private readonly double recordBytes;
    private readonly long records;

    private ClassicReader(Stream stream)
    {
        this.stream = stream;
        var header = new ClassicHeaderReader(stream).ReadHeader();
        declared = header.Variables;
        var growing = Array.FindAll(declared, variable => variable.IsInRecords);
        recordBytes = CountRecordBytes(growing);
        records = header.Records == ClassicHeader.Streaming ? CountRecords(growing) : header.Records;
        if (records is < 0 or > int.MaxValue || declared.Any(LiesOutsideFile))
            throw new InvalidDataException("it is shorter than its header says");
    }

    /// <summary>Reads a file's header, and keeps the file open for its values.</summary>
    public static CdfFile Open(Input input)
    {
        var stream = input.OpenSeekable();
        try
        {
            var reader = new ClassicReader(stream);
            return new(reader.ListVariables(), reader.ListTexts(), stream);
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>The variables that grow share each record, padded to four bytes unless there is only one.</summary>
    private static double CountRecordBytes(ClassicVariable[] growing)
    {
        const int Alignment = ClassicHeaderReader.Alignment;
        if (growing is [var only])
            return only.Bytes;
        return growing.Sum(variable => Alignment * Math.Ceiling(variable.Bytes / Alignment));
    }

    /// <summary>How many bytes after a variable's begin an element of a block stands.</summary>
    private static long OffsetOf(int element, int[] start, int[] count, long[] strides)
    {
        var offset = 0L;
        var rest = element;
        for (var axis = count.Length - 1; axis >= 0; axis--)
        {
            var index = start[axis] + rest % count[axis];
            offset += index * strides[axis];
            rest /= count[axis];
        }
        return offset;
    }

    /// <summary>The whole records that the file has room for.</summary>
    private long CountRecords(ClassicVariable[] growing)
    {
        if (growing.Length == 0)
            return 0;
        var firstRecord = growing.Min(variable => variable.Begin);
        return (long)((stream.Length - firstRecord) / recordBytes);
    }

    private bool LiesOutsideFile(ClassicVariable variable)
    {
        if (variable.Begin < 0)
            return true;
        var end = variable.Begin + variable.Bytes;
        if (!variable.IsInRecords)
            return end > stream.Length;
        return records > 0 && end + (records - 1) * recordBytes > stream.Length;
    }

    private CdfVariable[] ListVariables() => [.. declared.Where(variable => !variable.Type.IsText).Select(Describe)];

    private CdfLabels[] ListTexts() =>
        [
            .. declared
                .Where(variable => variable.Type.IsText && variable.Dimensions.Length is 1 or 2)
                .Select(Describe)
                .Select(CdfLabels.FromCharacters),
        ];

    private CdfVariable Describe(ClassicVariable variable)
    {
        var names = Array.ConvertAll(variable.Dimensions, dimension => dimension.Name);
        var shape = Array.ConvertAll(variable.Dimensions, dimension => dimension.Length);
        if (variable.IsInRecords)
            shape[0] = (int)records;
        var strides = FindStrides(variable, shape);
        BlockReader read = (start, count) => ReadBlock(variable, strides, start, count);
        return new(variable.Name, names, shape, variable.Attributes, variable.Type.Code, read);
    }

    /// <summary>For each dimension, the bytes from one value to the next along it.</summary>
    private long[] FindStrides(ClassicVariable variable, int[] shape)
    {
        var strides = new long[shape.Length];
        long stride = variable.Type.Size;
        for (var axis = shape.Length - 1; axis >= 0; axis--)
        {
            strides[axis] = stride;
            stride *= shape[axis];
        }
        if (variable.IsInRecords)
            strides[0] = (long)recordBytes;
        return strides;
    }

    /// <summary>Reads a block in runs of values that stand side by side in the file.</summary>
    private double[] ReadBlock(ClassicVariable variable, long[] strides, int[] start, int[] count)
    {
        var type = variable.Type;
        var values = GC.AllocateUninitializedArray<double>(Shapes.CountElements(count));
        var isLastAxisContiguous = count.Length > 0 && strides[^1] == type.Size;
        var runLength = isLastAxisContiguous ? count[^1] : 1;
        var bytes = new byte[runLength * type.Size];
        for (var element = 0; element < values.Length; element += runLength)
        {
            stream.Position = variable.Begin + OffsetOf(element, start, count, strides);
            stream.ReadExactly(bytes);
            type.Decode(bytes, values.AsSpan(element, runLength));
        }
        return values;
    }
}
