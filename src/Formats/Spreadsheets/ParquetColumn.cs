using Parquet;
using Parquet.Meta;
using Parquet.Schema;

namespace Metocean.Formats;

/// <summary>One column of a row group, which gives the value in a row.</summary>
internal delegate object? GroupColumn(int row);

/// <summary>A flat column of a Parquet file.</summary>
/// <param name="Field">Its field.</param>
/// <param name="Decode">Turns a stored value into what it stands for; null if it stands for itself.</param>
internal sealed record ParquetColumn(DataField Field, Func<object, object>? Decode)
{
    private const double NanosecondsPerTick = 100;

    /// <summary>How the column is offered to a pipeline.</summary>
    public Column Description => new(Field.Name, Headings.FindUnit(Field.Name)) { HasNumbers = HasNumbers };

    private bool HasNumbers =>
        Decode is null ? Field.ClrType.IsPrimitive || Field.ClrType == typeof(decimal) : Decode == DecodeHalf;

    /// <summary>
    /// The flat columns of a file. The library decodes times and half floats in only some of their encodings, so their
    /// logical types are taken off before it builds its schema, and are applied here (parquet-format, LogicalTypes.md).
    /// </summary>
    public static ParquetColumn[] ListColumns(ParquetReader reader)
    {
        Dictionary<SchemaElement, Func<object, object>> decoders = [];
        foreach (var element in reader.Metadata?.Schema ?? [])
        {
            if (FindDecoder(element) is not { } decode)
                continue;
            decoders[element] = decode;
            element.LogicalType = null;
            element.ConvertedType = null;
        }
        var flat = reader.Schema.Fields.OfType<DataField>().Where(field => !field.IsArray);
        return [.. flat.Select(field => new ParquetColumn(field, decoders.GetValueOrDefault(field.SchemaElement!)))];
    }

    /// <summary>
    /// Reads the column in a row group. Each cell of an unsupported type holds the name of that type.
    /// </summary>
    public GroupColumn Read(ParquetRowGroupReader group)
    {
        var stored = ReadStored(group);
        if (Decode is not { } decode)
            return stored;
        return row => stored(row) is { } value ? decode(value) : null;
    }

    private static void Wait(ValueTask task) => task.AsTask().GetAwaiter().GetResult();

    private static Func<object, object>? FindDecoder(SchemaElement element)
    {
        var logical = element.LogicalType;
        if (logical?.TIMESTAMP is { } timestamp)
            return CountFromEpoch(TicksIn(timestamp.Unit));
        if (logical?.TIME is { } time)
            return CountFromMidnight(TicksIn(time.Unit));
        if (logical?.DATE is not null)
            return CountFromEpoch(TimeSpan.TicksPerDay);
        if (logical?.FLOAT16 is not null)
            return DecodeHalf;
        return element.ConvertedType switch
        {
            ConvertedType.DATE => CountFromEpoch(TimeSpan.TicksPerDay),
            ConvertedType.TIMESTAMP_MILLIS => CountFromEpoch(TimeSpan.TicksPerMillisecond),
            ConvertedType.TIMESTAMP_MICROS => CountFromEpoch(TimeSpan.TicksPerMicrosecond),
            ConvertedType.TIME_MILLIS => CountFromMidnight(TimeSpan.TicksPerMillisecond),
            ConvertedType.TIME_MICROS => CountFromMidnight(TimeSpan.TicksPerMicrosecond),
            _ => null,
        };
    }

    private static double TicksIn(Parquet.Meta.TimeUnit unit) =>
        unit switch
        {
            { MILLIS: not null } => TimeSpan.TicksPerMillisecond,
            { MICROS: not null } => TimeSpan.TicksPerMicrosecond,
            _ => 1 / NanosecondsPerTick,
        };

    private static Func<object, object> CountFromEpoch(double ticksInUnit) =>
        count => DateTime.UnixEpoch + ToDuration(count, ticksInUnit);

    private static Func<object, object> CountFromMidnight(double ticksInUnit) =>
        count => ToDuration(count, ticksInUnit);

    private static TimeSpan ToDuration(object count, double ticksInUnit) =>
        TimeSpan.FromTicks((long)(Convert.ToInt64(count, provider: null) * ticksInUnit));

    private static object DecodeHalf(object bytes) =>
        (float)System.Buffers.Binary.BinaryPrimitives.ReadHalfLittleEndian((byte[])bytes);

    private GroupColumn ReadStored(ParquetRowGroupReader group)
    {
        if (Decode == DecodeHalf)
            return ReadBytes(group);
        if (Field.ClrType == typeof(ReadOnlyMemory<char>))
            return ReadTexts(group);
        return System.Type.GetTypeCode(Field.ClrType) switch
        {
            TypeCode.Double => ReadValues<double>(group),
            TypeCode.Single => ReadValues<float>(group),
            TypeCode.Decimal => ReadValues<decimal>(group),
            TypeCode.Int64 => ReadValues<long>(group),
            TypeCode.Int32 => ReadValues<int>(group),
            TypeCode.Int16 => ReadValues<short>(group),
            TypeCode.SByte => ReadValues<sbyte>(group),
            TypeCode.UInt64 => ReadValues<ulong>(group),
            TypeCode.UInt32 => ReadValues<uint>(group),
            TypeCode.UInt16 => ReadValues<ushort>(group),
            TypeCode.Byte => ReadValues<byte>(group),
            TypeCode.DateTime => ReadValues<DateTime>(group),
            TypeCode.String => ReadTexts(group),
            _ => _ => Field.ClrType.Name,
        };
    }

    private GroupColumn ReadValues<T>(ParquetRowGroupReader group)
        where T : struct
    {
        var values = new T[group.RowCount];
        if (!Field.IsNullable)
        {
            Wait(group.ReadAsync(Field, values.AsMemory()));
            return row => values[row];
        }

        // Values are stored without gaps, and a row has one if its level is the highest. They are spread in place.
        var levels = new int[values.Length];
        Wait(group.ReadRawAsync(Field, values.AsMemory(), levels.AsMemory(), null));
        var hasValue = Array.ConvertAll(levels, level => level == Field.MaxDefinitionLevel);
        var unplaced = hasValue.AsSpan().Count(true);
        for (var row = values.Length - 1; row >= 0; row--)
        {
            if (!hasValue[row])
                continue;
            unplaced--;
            values[row] = values[unplaced];
        }
        return row => hasValue[row] ? values[row] : null;
    }

    private GroupColumn ReadTexts(ParquetRowGroupReader group)
    {
        var texts = new string?[group.RowCount];
        Wait(group.ReadAsync(Field, texts.AsMemory()));
        return row => texts[row];
    }

    private GroupColumn ReadBytes(ParquetRowGroupReader group)
    {
        var values = new byte[]?[group.RowCount];
        Wait(group.ReadAsync(Field, values.AsMemory()));
        return row => values[row];
    }
}
