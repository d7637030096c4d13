using Parquet;

namespace Metocean.Formats;

/// <summary>
/// The flat columns of a Parquet file, of which one row group is held at a time, and of that only the columns that are
/// asked for. Its rows are numbered from 1.
/// </summary>
internal sealed class ParquetRows : Rows
{
    private readonly ParquetReader reader;
    private readonly Input input;
    private readonly ParquetColumn[] columns;
    private readonly GroupColumn?[] loaded;
    private int group = -1;
    private int rowsInGroup;
    private int rowInGroup = -1;
    private int line;

    private ParquetRows(ParquetReader reader, Input input)
    {
        this.reader = reader;
        this.input = input;
        columns = ParquetColumn.ListColumns(reader);
        loaded = new GroupColumn?[columns.Length];
    }

    public override IReadOnlyList<HeadRow> Head => field ??= ReadHead();

    public override int Line => line;

    public override int Count => columns.Length;

    public override bool IsComment => false;

    public override ReadOnlySpan<char> this[int cell] => TypedCells.Format(ValueAt(cell));

    /// <summary>Opens a Parquet file as a table whose headings are the names of its fields.</summary>
    public static Sheet OpenSheet(Input input, ReadingOptions options)
    {
        var stream = input.OpenSeekable();
        try
        {
            var opening = ParquetReader.CreateAsync(stream, null, leaveStreamOpen: false);
            var rows = RequireSupport("this file", input, () =>
                new ParquetRows(opening.GetAwaiter().GetResult(), input)
            );
            return new TableSheet(input, rows, options, _ => rows.LayoutFromSchema());
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    public override bool MoveNext()
    {
        while (MoveToAnyRow())
        {
            for (var cell = 0; cell < columns.Length; cell++)
                if (ValueAt(cell) is not (null or ""))
                    return true;
        }
        return false;
    }

    public override void Dispose() => reader.DisposeAsync().AsTask().GetAwaiter().GetResult();

    /// <summary>A form that the library does not know is no damage.</summary>
    private static T RequireSupport<T>(string subject, Input input, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is NotSupportedException or NotImplementedException)
        {
            throw new RefusalException(
                "unknown-format",
                $"{subject} uses a part of Parquet that is not supported ({Show.Plain(failure.Message).TrimEnd('.')}).",
                "Write it with plain or dictionary encoding and the usual types, or as CSV.",
                input.PlaceAt()
            );
        }
    }

    private Layout LayoutFromSchema()
    {
        if (Head.Count == 0)
            throw new RefusalException("no-data", "this file has no rows.", "Leave it out.", input.PlaceAt());
        return new(Head, Above: [], Array.ConvertAll(columns, column => column.Description), WhyUnnamed: null);
    }

    /// <summary>Takes the first cells of one column after another, so that they are never all held at once.</summary>
    private List<HeadRow> ReadHead()
    {
        List<HeadRow> head = [];
        var rowsBefore = 0;
        for (var index = 0; index < reader.RowGroupCount && head.Count < TypedCells.HeadRows; index++)
        {
            var rows = CountRows(index);
            var taken = Math.Min(rows, TypedCells.HeadRows);
            var starts = Array.ConvertAll(columns, column => ReadFirstCells(index, column, taken));
            for (var row = 0; row < taken; row++)
            {
                var cells = Array.ConvertAll(starts, start => start[row]);
                if (cells.Any(cell => cell != ""))
                    head.Add(new(rowsBefore + row + 1, cells, IsComment: false, Text: ""));
            }
            rowsBefore += rows;
        }
        return head;
    }

    private string[] ReadFirstCells(int index, ParquetColumn column, int count)
    {
        if (count == 0)
            return [];
        var cells = ReadAndFormat();
        Garbage.CollectAfter(CountRows(index));
        return cells;

        string[] ReadAndFormat()
        {
            var values = ReadColumn(index, column);
            return [.. Enumerable.Range(0, count).Select(row => TypedCells.Format(values(row)))];
        }
    }

    private bool MoveToAnyRow()
    {
        while (rowInGroup + 1 == rowsInGroup)
        {
            Array.Clear(loaded);
            Garbage.CollectAfter(rowsInGroup);
            if (group + 1 == reader.RowGroupCount)
                return false;
            group++;
            rowsInGroup = CountRows(group);
            rowInGroup = -1;
        }
        rowInGroup++;
        line++;
        return true;
    }

    private object? ValueAt(int cell)
    {
        var values = loaded[cell] ??= ReadColumn(group, columns[cell]);
        return values(rowInGroup);
    }

    private int CountRows(int index)
    {
        using var rowGroup = reader.OpenRowGroupReader(index);
        if (rowGroup.RowCount < 0)
            throw new InvalidDataException("a row group has a negative length");
        if (rowGroup.RowCount <= Limits.Rows)
            return (int)rowGroup.RowCount;
        var cause = $"the file has more than {Show.Count(Limits.Rows)} rows.";
        throw new RefusalException("too-large", cause, "Split it.", input.PlaceAt());
    }

    private GroupColumn ReadColumn(int index, ParquetColumn column)
    {
        using var rowGroup = reader.OpenRowGroupReader(index);
        var values = RequireSupport($"the column {Show.Quote(column.Field.Name)}", input, () => column.Read(rowGroup));
        // What it took to decode the column is no longer needed.
        Garbage.CollectAfter((int)rowGroup.RowCount);
        return values;
    }
}
