using Parquet;
using Parquet.Schema;

namespace Metocean.Formats;

/// <summary>The flat columns of a Parquet file, one row group at a time. Its rows are numbered from 1.</summary>
internal sealed class ParquetRows(ParquetReader reader, Input input) : CellRows
{
    private readonly DataField[] fields = [.. reader.Schema.Fields.OfType<DataField>().Where(field => !field.IsArray)];
    private GroupColumn[] columns = [];
    private int nextGroup;
    private int nextRow;
    private int rowsInGroup;

    /// <summary>One column of a row group, which gives the value in a row.</summary>
    private delegate object? GroupColumn(int row);

    /// <summary>Opens a Parquet file as a table whose headings are the names of its fields.</summary>
    public static Sheet OpenSheet(Input input, ReadingOptions options)
    {
        var opening = ParquetReader.CreateAsync(input.OpenSeekable(), null, leaveStreamOpen: false);
        var rows = new ParquetRows(opening.GetAwaiter().GetResult(), input);
        return new TableSheet(input, rows, options, _ => rows.LayoutFromSchema());
    }

    public override void Dispose() => Wait(reader.DisposeAsync());

    protected override string[]? ReadCells()
    {
        while (nextRow == rowsInGroup)
        {
            if (nextGroup == reader.RowGroupCount)
                return null;
            ReadNextGroup();
        }
        var row = nextRow;
        nextRow++;
        return Array.ConvertAll(columns, column => FormatCell(column(row)));
    }

    private static void Wait(ValueTask task) => task.AsTask().GetAwaiter().GetResult();

    private static Column DescribeField(DataField field) =>
        new(field.Name, Headings.FindUnit(field.Name)) { HasNumbers = field.ClrType.IsPrimitive };

    private Layout LayoutFromSchema()
    {
        if (Head.Count == 0)
            throw new RefusalException("no-data", "this file has no rows.", "Leave it out.", input.PlaceAt());
        return new(Head, Above: [], Array.ConvertAll(fields, DescribeField), WhyUnnamed: null);
    }

    private void ReadNextGroup()
    {
        using var group = reader.OpenRowGroupReader(nextGroup);
        nextGroup++;
        if (group.RowCount > Limits.Rows)
        {
            var cause = $"the file has more than {Show.Count(Limits.Rows)} rows.";
            throw new RefusalException("too-large", cause, "Split it.", input.PlaceAt());
        }
        nextRow = 0;
        rowsInGroup = (int)group.RowCount;
        columns = Array.ConvertAll(fields, field => ReadColumn(group, field));
    }

    /// <summary>Reads a field of a row group. Each cell of an unsupported type holds the name of that type.</summary>
    private GroupColumn ReadColumn(ParquetRowGroupReader group, DataField field)
    {
        if (field.ClrType == typeof(ReadOnlyMemory<char>))
            return ReadTexts(group, field);
        if (field.ClrType == typeof(DateOnly))
            return ReadValues<DateOnly>(group, field);
        return Type.GetTypeCode(field.ClrType) switch
        {
            TypeCode.Double => ReadValues<double>(group, field),
            TypeCode.Single => ReadValues<float>(group, field),
            TypeCode.Decimal => ReadValues<decimal>(group, field),
            TypeCode.Int64 => ReadValues<long>(group, field),
            TypeCode.Int32 => ReadValues<int>(group, field),
            TypeCode.Int16 => ReadValues<short>(group, field),
            TypeCode.SByte => ReadValues<sbyte>(group, field),
            TypeCode.UInt64 => ReadValues<ulong>(group, field),
            TypeCode.UInt32 => ReadValues<uint>(group, field),
            TypeCode.UInt16 => ReadValues<ushort>(group, field),
            TypeCode.Byte => ReadValues<byte>(group, field),
            TypeCode.DateTime => ReadValues<DateTime>(group, field),
            TypeCode.String => ReadTexts(group, field),
            _ => _ => field.ClrType.Name,
        };
    }

    private GroupColumn ReadValues<T>(ParquetRowGroupReader group, DataField field)
        where T : struct
    {
        if (field.IsNullable)
        {
            var optional = new T?[rowsInGroup];
            Wait(group.ReadAsync<T>(field, optional.AsMemory()));
            return row => optional[row];
        }
        var values = new T[rowsInGroup];
        Wait(group.ReadAsync(field, values.AsMemory()));
        return row => values[row];
    }

    private GroupColumn ReadTexts(ParquetRowGroupReader group, DataField field)
    {
        var texts = new string?[rowsInGroup];
        Wait(group.ReadAsync(field, texts.AsMemory()));
        return row => texts[row];
    }
}
