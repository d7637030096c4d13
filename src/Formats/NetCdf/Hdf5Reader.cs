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

    public static CdfFile Open(Input input)
    {
        var file = H5File.Open(input.OpenSeekable(), leaveOpen: false);
        try
        {
            return new(
                [
                    .. file.Children()
                        .OfType<NativeDataset>()
                        .Where(dataset => TypeOf(dataset.Type) != TypeCode.Empty)
                        .Select(dataset => Describe(file, dataset))
                        .Where(variable =>
                            !variable
                                .Text("NAME")
                                .StartsWith("This is a netCDF dimension but not", StringComparison.Ordinal)
                        ),
                ],
                file
            );
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    private static CdfVariable Describe(NativeFile file, NativeDataset dataset)
    {
        int[] shape = [.. dataset.Space.Dimensions.Select(length => checked((int)length))];
        string[] dimensions = dataset.AttributeExists("DIMENSION_LIST")
            ?
            [
                .. dataset
                    .Attribute("DIMENSION_LIST")
                    .Read<NativeObjectReference1[][]>()
                    .Select(scales => file.Get(scales[0]).Name),
            ]
            : [.. shape.Select((_, i) => i == 0 ? dataset.Name : $"{dataset.Name} {i}")];
        Dictionary<string, object> attributes = [];
        foreach (var attribute in dataset.Attributes().Where(attribute => attribute.Space.Type != H5DataspaceType.Null))
        {
            if (TypeOf(attribute.Type) is var type and not TypeCode.Empty)
                attributes[attribute.Name] = new CdfNumbers(type, Convert(type, new AttributeSource(attribute)));
            else if (attribute.Name is "units" or "calendar" or "long_name" or "standard_name" or "NAME" or "_Unsigned")
                attributes[attribute.Name] = attribute.Read<string[]>().FirstOrDefault()?.TrimEnd('\0') ?? "";
        }
        return new(dataset.Name, dimensions, shape, attributes, TypeOf(dataset.Type), (start, count) =>
            Convert(TypeOf(dataset.Type), new BlockSource(dataset, start, count))
        )
        {
            Chunk =
                dataset.Layout.Class == H5DataLayoutClass.Chunked
                    ? [.. dataset.Layout.Chunks.Select(length => (int)length)]
                    : null,
        };
    }

    private static TypeCode TypeOf(IH5DataType type) =>
        type.Class switch
        {
            H5DataTypeClass.FloatingPoint => type.Size switch
            {
                4 => TypeCode.Single,
                8 => TypeCode.Double,
                _ => TypeCode.Empty,
            },
            H5DataTypeClass.FixedPoint when type.Size is 1 or 2 or 4 or 8 => TypeCode.SByte
                + 2 * BitOperations.Log2((uint)type.Size)
                + (type.FixedPoint.IsSigned ? 0 : 1),
            _ => TypeCode.Empty,
        };

    private static double[] Convert(TypeCode type, Source source) =>
        type switch
        {
            TypeCode.SByte => source.As<sbyte>(),
            TypeCode.Byte => source.As<byte>(),
            TypeCode.Int16 => source.As<short>(),
            TypeCode.UInt16 => source.As<ushort>(),
            TypeCode.Int32 => source.As<int>(),
            TypeCode.UInt32 => source.As<uint>(),
            TypeCode.Int64 => source.As<long>(),
            TypeCode.UInt64 => source.As<ulong>(),
            TypeCode.Single => source.As<float>(),
            _ => source.As<double>(),
        };

    private abstract class Source
    {
        public double[] As<T>()
            where T : INumberBase<T> => Array.ConvertAll(Read<T>(), double.CreateTruncating);

        protected abstract T[] Read<T>();
    }

    private sealed class AttributeSource(IH5Attribute attribute) : Source
    {
        protected override T[] Read<T>() => attribute.Read<T[]>();
    }

    private sealed class BlockSource(NativeDataset dataset, int[] start, int[] count) : Source
    {
        protected override T[] Read<T>() =>
            start.Length == 0
                ? dataset.Read<T[]>()
                : dataset.Read<T[]>(
                    new H5DatasetAccess(ChunkCache: new SimpleReadingChunkCache(4096, CacheBytes)),
                    new HyperslabSelection(
                        start.Length,
                        [.. start.Select(i => (ulong)i)],
                        [.. count.Select(n => (ulong)n)]
                    )
                );
    }
}
