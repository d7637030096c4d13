using Parquet;
using Parquet.Schema;

namespace Metocean.Formats;

/// <summary>The flat columns of a Parquet file, one row group at a time. Its rows are numbered from 1.</summary>
internal sealed class ParquetRows(ParquetReader reader, Input input) : CellRows
{
    private readonly DataField[] fields = [.. reader.Schema.Fields.OfType<DataField>().Where(field => !field.IsArray)];
    private Func<int, object?>[] columns = [];
    private int group,
        row,
        rows,
        line;

    public static bool Matches(Input input) => input.Head.AsSpan().StartsWith("PAR1"u8);

    public static Sheet Open(Input input, Setting load)
    {
        var rows = new ParquetRows(
            ParquetReader.CreateAsync(input.OpenSeekable(), null, leaveStreamOpen: false).GetAwaiter().GetResult(),
            input
        );
        return new TableSheet(input, rows, load, _ =>
            rows.Head.Count == 0
                ? throw new RefusalException("no-data", "this file has no rows.", "Leave it out.", input.At())
                : new(
                    rows.Head,
                    [],
                    [
                        .. rows.fields.Select(field => new Column(field.Name, Headings.Split(field.Name).Unit)
                        {
                            HasNumbers = field.ClrType.IsPrimitive,
                        }),
                    ],
                    null
                )
        );
    }

    public override void Dispose() => reader.DisposeAsync().AsTask().GetAwaiter().GetResult();

    protected override (int Line, string[] Cells)? Next()
    {
        while (row == rows)
        {
            if (group == reader.RowGroupCount)
                return null;
            using var groupReader = reader.OpenRowGroupReader(group++);
            if (groupReader.RowCount > Limits.Rows)
                throw new RefusalException(
                    "too-large",
                    $"the file has more than {Show.Count(Limits.Rows)} rows.",
                    "Split it.",
                    input.At()
                );
            (row, rows) = (0, (int)groupReader.RowCount);
            columns = Array.ConvertAll(fields, field => Read(groupReader, field));
        }
        var at = row++;
        return (++line, Array.ConvertAll(columns, column => Text(column(at))));
    }

    private Func<int, object?> Read(ParquetRowGroupReader groupReader, DataField field)
    {
        Func<int, object?> Values<T>()
            where T : struct
        {
            if (field.IsNullable)
            {
                var optional = new T?[rows];
                groupReader.ReadAsync<T>(field, optional.AsMemory()).AsTask().GetAwaiter().GetResult();
                return i => optional[i];
            }
            var values = new T[rows];
            groupReader.ReadAsync(field, values.AsMemory()).AsTask().GetAwaiter().GetResult();
            return i => values[i];
        }
        Func<int, object?> Texts()
        {
            var texts = new string?[rows];
            groupReader.ReadAsync(field, texts.AsMemory()).AsTask().GetAwaiter().GetResult();
            return i => texts[i];
        }
        return field.ClrType == typeof(ReadOnlyMemory<char>) ? Texts()
            : field.ClrType == typeof(DateOnly) ? Values<DateOnly>()
            : Type.GetTypeCode(field.ClrType) switch
            {
                TypeCode.Double => Values<double>(),
                TypeCode.Single => Values<float>(),
                TypeCode.Decimal => Values<decimal>(),
                TypeCode.Int64 => Values<long>(),
                TypeCode.Int32 => Values<int>(),
                TypeCode.Int16 => Values<short>(),
                TypeCode.SByte => Values<sbyte>(),
                TypeCode.UInt64 => Values<ulong>(),
                TypeCode.UInt32 => Values<uint>(),
                TypeCode.UInt16 => Values<ushort>(),
                TypeCode.Byte => Values<byte>(),
                TypeCode.DateTime => Values<DateTime>(),
                TypeCode.String => Texts(),
                _ => _ => field.ClrType.Name,
            };
    }
}
