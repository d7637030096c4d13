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

    /// <summary>Lists a file's numeric variables, and keeps the file open for their values.</summary>
    public static CdfFile Open(Input input)
    {
        var file = H5File.Open(input.OpenSeekable(), leaveOpen: false);
        try
        {
            var datasets = file.Children().OfType<NativeDataset>();
            var numeric = datasets.Where(dataset => NumberTypeOf(dataset.Type) != TypeCode.Empty);
            var variables = numeric.Select(dataset => Describe(file, dataset));
            return new([.. variables.Where(variable => !IsOnlyDimension(variable))], file);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    private static bool IsOnlyDimension(CdfVariable variable) =>
        variable.TextAttribute(CdfAttributes.ScaleName).StartsWith(OnlyDimensionRemark, StringComparison.Ordinal);

    private static CdfVariable Describe(NativeFile file, NativeDataset dataset)
    {
        int[] shape = [.. dataset.Space.Dimensions.Select(length => checked((int)length))];
        var dimensions = NameDimensions(file, dataset, shape.Length);
        var attributes = ReadAttributes(dataset);
        var type = NumberTypeOf(dataset.Type);
        BlockReader read = (start, count) => new BlockSource(dataset, start, count).ReadNumbers(type);
        return new(dataset.Name, dimensions, shape, attributes, type, read) { Chunk = ChunkOf(dataset) };
    }

    /// <summary>A dataset that lists no dimensions is taken for the coordinate of its own first one.</summary>
    private static string[] NameDimensions(NativeFile file, NativeDataset dataset, int rank)
    {
        if (!dataset.AttributeExists(DimensionList))
            return [.. Enumerable.Range(0, rank).Select(axis => axis == 0 ? dataset.Name : $"{dataset.Name} {axis}")];
        var scalesByAxis = dataset.Attribute(DimensionList).Read<NativeObjectReference1[][]>();
        return [.. scalesByAxis.Select(scales => file.Get(scales[0]).Name)];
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
        type.Class is H5DataTypeClass.String or H5DataTypeClass.VariableLength;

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
