using System.Numerics;
using PureHDF;
using PureHDF.Selections;
using PureHDF.VOL.Native;

namespace Metocean.Formats;

/// <summary>NetCDF-4, which is HDF5 with named dimensions. PureHDF neither converts types nor unpacks.</summary>
internal static class Hdf5Reader
{
    /// <summary>With a small cache, a read across chunks unpacks each of them again and again.</summary>
    private const ulong CacheBytes = 256 << 20;

    private const int CacheSlots = 4096;
    private const string DimensionList = "DIMENSION_LIST";
    private const string OnlyDimensionRemark = "This is a netCDF dimension but not";

    /// <summary>What NetCDF-4 puts before a variable that has a dimension's name but is not its coordinate.</summary>
    private const string NoCoordinatePrefix = "_nc4_non_coord_";

    private const int DeepestGroup = 8;

    /// <summary>Lists a file's variables, and keeps the file open for their values.</summary>
    public static CdfFile Open(Input input)
    {
        var file = H5File.Open(input.OpenSeekable(), leaveOpen: false);
        try
        {
            Entry[] entries = [.. ListEntries(file, "", DeepestGroup)];
            string[] paths = [.. entries.Select(entry => entry.Path)];
            CdfVariable ToVariable(Entry entry) => Describe(entry, NameDimensions(file, entry, paths), input);

            var numeric = entries.Where(entry => NumberTypeOf(entry.Dataset.Type) != TypeCode.Empty);
            CdfVariable[] variables = [.. numeric.Select(ToVariable).Where(variable => !IsOnlyDimension(variable))];
            var lengths = MeasureDimensions(variables);
            var texts = entries.Where(entry => IsText(entry.Dataset.Type));
            var labels = texts.Select(entry => DescribeTexts(entry.Dataset, ToVariable(entry), lengths));
            return new(
                [.. variables.Select(variable => Extend(variable, lengths))],
                [.. labels.OfType<CdfLabels>()],
                file
            );
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    private static IEnumerable<Entry> ListEntries(IH5Group group, string prefix, int depthLeft)
    {
        IH5Object[] children = [.. group.Children()];
        var own = children.OfType<NativeDataset>().Select(dataset => new Entry(prefix, dataset));
        var groups = depthLeft > 0 ? children.OfType<IH5Group>() : [];
        return own.Concat(groups.SelectMany(inner => ListEntries(inner, $"{prefix}{inner.Name}/", depthLeft - 1)));
    }

    private static bool IsOnlyDimension(CdfVariable variable) =>
        variable.TextAttribute(CdfAttributes.ScaleName).StartsWith(OnlyDimensionRemark, StringComparison.Ordinal);

    /// <summary>An unlimited dimension is as long as the longest variable along it.</summary>
    private static Dictionary<string, int> MeasureDimensions(CdfVariable[] variables) =>
        variables
            .SelectMany(variable => variable.NamedShape)
            .GroupBy(dimension => dimension.Name)
            .ToDictionary(uses => uses.Key, uses => uses.Max(dimension => dimension.Length));

    private static CdfVariable Extend(CdfVariable variable, Dictionary<string, int> lengths) =>
        variable with
        {
            Shape = Array.ConvertAll(variable.Dimensions, dimension => lengths[dimension]),
            WrittenShape = variable.Shape,
        };

    private static CdfVariable Describe(Entry entry, string[] dimensions, Input input)
    {
        var dataset = entry.Dataset;
        int[] shape = [.. dataset.Space.Dimensions.Select(length => checked((int)length))];
        var name = entry.Path.Replace(NoCoordinatePrefix, "");
        var type = NumberTypeOf(dataset.Type);
        return new(name, dimensions, shape, ReadAttributes(dataset), type, ReadBlock) { Chunk = ChunkOf(dataset) };

        double[] ReadBlock(int[] start, int[] count)
        {
            try
            {
                return new BlockSource(dataset, start, count).ReadNumbers(type);
            }
            catch (Exception failure) when (NameUnsupportedStorage(failure) is { } storage)
            {
                const string Remedy = "Convert the file, as with nccopy -k cdf5 IN.nc OUT.nc.";
                var cause = $"{name} is stored {storage}, which is not supported.";
                throw new RefusalException("unsupported-storage", cause, Remedy, input.PlaceAt());
            }
        }
    }

    /// <summary>PureHDF tells only by its messages what it lacks. Null for any other failure.</summary>
    private static string? NameUnsupportedStorage(Exception failure)
    {
        if (failure.Message.Contains("Byte order conversion", StringComparison.Ordinal))
            return "in big-endian NetCDF-4";
        if (failure.Message.Contains("Could not find filter", StringComparison.Ordinal))
            return "with another compression than deflate, such as szip or zstd";
        return failure.InnerException is { } inner ? NameUnsupportedStorage(inner) : null;
    }

    /// <summary>A variable of strings or characters as a list of texts; null if it is a table of them.</summary>
    private static CdfLabels? DescribeTexts(
        NativeDataset dataset,
        CdfVariable variable,
        Dictionary<string, int> lengths
    )
    {
        var holdsCharacters = dataset.Type is { Class: H5DataTypeClass.String, Size: 1 } && variable.Shape.Length > 0;
        var listRank = holdsCharacters ? variable.Shape.Length - 1 : variable.Shape.Length;
        if (listRank > 1)
            return null;
        var list = listRank == 1 ? variable.NamedShape[0] : new("", 1);
        var length = Math.Max(list.Length, lengths.GetValueOrDefault(list.Name));
        return new(variable.Name, list.Name, length, variable.TextAttribute(CdfAttributes.Role), ReadTexts);

        string[] ReadTexts(int first, int count)
        {
            var written = Math.Clamp(list.Length - first, 0, count);
            var texts = written == 0 || variable.Shape.Contains(0) ? [] : ReadWritten(first, written);
            return [.. texts, .. Enumerable.Repeat("", count - texts.Length)];
        }

        string[] ReadWritten(int first, int count)
        {
            var start = new int[variable.Shape.Length];
            int[] size = [.. variable.Shape];
            if (listRank == 1)
            {
                start[0] = first;
                size[0] = count;
            }
            var parts = new BlockSource(dataset, start, size).ReadTexts();
            return [.. parts.Chunk(holdsCharacters ? size[^1] : 1).Select(letters => string.Concat(letters))];
        }
    }

    /// <summary>A dataset that lists no dimensions is taken for the coordinate of its own first one.</summary>
    private static string[] NameDimensions(NativeFile file, Entry entry, string[] paths)
    {
        var dataset = entry.Dataset;
        var axes = Enumerable.Range(0, dataset.Space.Dimensions.Length);
        if (!dataset.AttributeExists(DimensionList))
            return [.. axes.Select(axis => axis == 0 ? entry.Path : $"{entry.Path} {axis}")];
        var scalesByAxis = dataset.Attribute(DimensionList).Read<NativeObjectReference1[][]>();
        return [.. axes.Select(axis => FindInScope(file.Get(scalesByAxis[axis][0]).Name, entry.Group, paths))];
    }

    /// <summary>The path of a dimension, which belongs to a variable's own group or the nearest above it.</summary>
    private static string FindInScope(string name, string group, string[] paths)
    {
        var scope = group;
        while (scope != "" && !paths.Contains(scope + name))
            scope = scope[..(scope.TrimEnd('/').LastIndexOf('/') + 1)];
        return scope + name;
    }

    private static Dictionary<string, object> ReadAttributes(NativeDataset dataset)
    {
        Dictionary<string, object> attributes = [];
        foreach (var attribute in dataset.Attributes())
        {
            if (attribute.Space.Type == H5DataspaceType.Null)
                continue;
            var type = NumberTypeOf(attribute.Type);
            if (type != TypeCode.Empty)
                attributes[attribute.Name] = new CdfNumbers(type, new AttributeSource(attribute).ReadNumbers(type));
            else if (IsText(attribute.Type) && attribute.Name != DimensionList)
                attributes[attribute.Name] = ReadText(attribute);
        }
        return attributes;
    }

    private static bool IsText(IH5DataType type) =>
        type.Class == H5DataTypeClass.String
        || (type.Class == H5DataTypeClass.VariableLength && type.VariableLength.BaseType.Size == 1);

    /// <summary>The strings of an attribute, with spaces between them.</summary>
    private static string ReadText(IH5Attribute attribute) =>
        string.Join(' ', attribute.Read<string?[]>().Select(text => text?.TrimEnd('\0')));

    private static int[]? ChunkOf(NativeDataset dataset)
    {
        if (dataset.Layout.Class != H5DataLayoutClass.Chunked)
            return null;
        return [.. dataset.Layout.Chunks.Select(length => (int)length)];
    }

    /// <summary>The type of a number, or <see cref="TypeCode.Empty"/> for anything else.</summary>
    private static TypeCode NumberTypeOf(IH5DataType type) =>
        (type.Class, type.Size) switch
        {
            (H5DataTypeClass.FloatingPoint, 4) => TypeCode.Single,
            (H5DataTypeClass.FloatingPoint, 8) => TypeCode.Double,
            (H5DataTypeClass.FixedPoint, 1) => type.FixedPoint.IsSigned ? TypeCode.SByte : TypeCode.Byte,
            (H5DataTypeClass.FixedPoint, 2) => type.FixedPoint.IsSigned ? TypeCode.Int16 : TypeCode.UInt16,
            (H5DataTypeClass.FixedPoint, 4) => type.FixedPoint.IsSigned ? TypeCode.Int32 : TypeCode.UInt32,
            (H5DataTypeClass.FixedPoint, 8) => type.FixedPoint.IsSigned ? TypeCode.Int64 : TypeCode.UInt64,
            _ => TypeCode.Empty,
        };

    /// <summary>A dataset, and the path of its group with a closing slash.</summary>
    private sealed record Entry(string Group, NativeDataset Dataset)
    {
        public string Path => Group + Dataset.Name;
    }

    /// <summary>Numbers that PureHDF gives only in the type in which they are stored.</summary>
    private abstract class NumberSource
    {
        /// <summary>Reads them in that type, and converts them.</summary>
        public double[] ReadNumbers(TypeCode storedType) =>
            storedType switch
            {
                TypeCode.SByte => ReadAndConvert<sbyte>(),
                TypeCode.Byte => ReadAndConvert<byte>(),
                TypeCode.Int16 => ReadAndConvert<short>(),
                TypeCode.UInt16 => ReadAndConvert<ushort>(),
                TypeCode.Int32 => ReadAndConvert<int>(),
                TypeCode.UInt32 => ReadAndConvert<uint>(),
                TypeCode.Int64 => ReadAndConvert<long>(),
                TypeCode.UInt64 => ReadAndConvert<ulong>(),
                TypeCode.Single => ReadAndConvert<float>(),
                _ => ReadAndConvert<double>(),
            };

        protected abstract T[] ReadStored<T>();

        private double[] ReadAndConvert<T>()
            where T : INumberBase<T> => Array.ConvertAll(ReadStored<T>(), double.CreateTruncating);
    }

    /// <summary>The numbers of an attribute.</summary>
    private sealed class AttributeSource(IH5Attribute attribute) : NumberSource
    {
        protected override T[] ReadStored<T>() => attribute.Read<T[]>();
    }

    /// <summary>A block of a dataset, or the one value of a dataset without dimensions.</summary>
    private sealed class BlockSource(NativeDataset dataset, int[] start, int[] count) : NumberSource
    {
        public string?[] ReadTexts() => ReadStored<string?>();

        protected override T[] ReadStored<T>()
        {
            if (start.Length == 0)
                return dataset.Read<T[]>();
            var access = new H5DatasetAccess(ChunkCache: new SimpleReadingChunkCache(CacheSlots, CacheBytes));
            var block = new HyperslabSelection(start.Length, Widen(start), Widen(count));
            return dataset.Read<T[]>(access, block);
        }

        private static ulong[] Widen(int[] numbers) => [.. numbers.Select(number => (ulong)number)];
    }
}
