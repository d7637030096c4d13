namespace Metocean.Formats;

/// <summary>Applies <c>where:</c> to the tables of one record.</summary>
/// <param name="conditions">The conditions that a row must all meet.</param>
internal sealed class RowSelection(IReadOnlyList<RowCondition> conditions)
{
    private const int MostValuesKept = 1000;

    /// <summary>For each condition, what its column held in the rows that met the earlier ones but not this.</summary>
    private readonly SortedSet<string>[] refused =
    [
        .. conditions.Select(_ => new SortedSet<string>(StringComparer.Ordinal)),
    ];

    private Input? lastTable;
    private bool hasMatch;

    /// <summary>The column of each condition in the current table.</summary>
    public int[] Columns { get; private set; } = [];

    /// <summary>Finds the columns of the conditions. A NetCDF file applies them itself.</summary>
    public void BeginSheet(Sheet sheet)
    {
        Columns = [];
        if (conditions.Count == 0)
            return;
        if (sheet.Cells is null)
        {
            RequireNetCdf(sheet.Input);
            return;
        }
        var finder = new ColumnFinder(sheet);
        Columns = RefusalException.ValueOrThrow(conditions.Select(each => finder.FindColumn(each.Column)).Gather());
        lastTable = sheet.Input;
        sheet.LeavesOut = LeavesOut;
    }

    /// <summary>Takes a row that was read, unless it ended before a condition's column.</summary>
    public bool Takes(Rows row)
    {
        foreach (var column in Columns)
        {
            if (column >= row.Count)
                return false;
        }
        hasMatch = true;
        return true;
    }

    /// <summary>Refuses a record of which no row was taken. Some of its files may well lack a station.</summary>
    public void RequireAnyRow()
    {
        if (hasMatch || lastTable is null)
            return;
        var failed = Math.Max(0, Array.FindLastIndex(refused, values => values.Count > 0));
        throw conditions[failed].NothingMatches(lastTable, refused[failed]);
    }

    private void RequireNetCdf(Input input)
    {
        if (Signatures.IsNetCdf(input))
            return;
        var cause = $"rows cannot be chosen in a file of the format of {input.Name}.";
        throw new RefusalException(conditions[0].Setting.Mistake("no-column", cause, "Leave out where:."));
    }

    /// <summary>A row that is cut short is not left out, so that its fault is reported.</summary>
    private bool LeavesOut(Rows row)
    {
        for (var index = 0; index < Columns.Length; index++)
        {
            if (Columns[index] >= row.Count)
                return false;
            var cell = row[Columns[index]];
            if (conditions[index].Matches(cell))
                continue;
            if (!hasMatch && refused[index].Count < MostValuesKept)
                refused[index].Add(cell.ToString());
            return true;
        }
        return false;
    }
}
