namespace Metocean.Pipeline;

/// <summary>
/// A record cut into six parts of equally many rows. Fold k fits parts k and k + 1, the last with the first, and tests
/// on the other four.
/// </summary>
internal sealed class RecordParts
{
    /// <summary>The number of parts, and so of folds.</summary>
    public const int Count = 6;

    /// <summary>The number of folds that test on any one row.</summary>
    public const int TimesTested = Count - FittedParts;

    private const int FittedParts = 2;
    private const int ShuffleSeed = 1;

    private readonly byte[] partOfRow;

    public RecordParts(SeaRecord record)
    {
        Record = record;
        partOfRow = new byte[record.Rows];
        for (var row = 0; row < partOfRow.Length; row++)
            partOfRow[row] = (byte)((long)row * Count / partOfRow.Length);
        if (IsListSortedBySize(record))
            Shuffle(partOfRow);
    }

    /// <summary>The whole record.</summary>
    public SeaRecord Record { get; }

    /// <summary>
    /// True if a fold fits less than a year of a series, and so is tested on seasons that it never saw.
    /// </summary>
    public bool LacksSeasons(double yearsObserved) => !Record.HasGivenLength && yearsObserved * FittedParts < Count;

    /// <summary>The part, from 0, that holds a row.</summary>
    public int PartOf(int row) => partOfRow[row];

    /// <summary>True if a fold fits a part, false if it tests on it.</summary>
    public static bool IsFitted(int part, int fold) => part == fold || part == (fold + 1) % Count;

    /// <summary>The record that a fold fits, in order of time; the other parts are gaps.</summary>
    public SeaRecord FittedRecord(int fold)
    {
        var rows = Kernels.IndicesWhere(Record.Rows, row => IsFitted(partOfRow[row], fold));
        return Record.KeepRows(rows) with
        {
            TimesBeforeSelection = KeepFittedTimes(Record.TimesBeforeSelection, fold),
            TimesOutsideSelection = KeepFittedTimes(Record.TimesOutsideSelection, fold) ?? [],
        };
    }

    /// <summary>A time that a selection left out belongs to the part of the next row that it kept.</summary>
    private long[]? KeepFittedTimes(long[]? observed, int fold)
    {
        if (observed is null || Record.Times is not { Length: > 0 } kept)
            return null;
        List<long> fitted = [];
        var row = 0;
        foreach (var time in observed)
        {
            while (row < kept.Length - 1 && kept[row] < time)
                row++;
            if (IsFitted(partOfRow[row], fold))
                fitted.Add(time);
        }
        return [.. fitted];
    }

    /// <summary>Such a list would have all its highest events in one part, so its rows are dealt at random.</summary>
    private static bool IsListSortedBySize(SeaRecord record) =>
        record is { HasGivenLength: true, Times: null } && record.Variables.Any(IsSortedBySize);

    private static bool IsSortedBySize(Variable variable)
    {
        var values = Kernels.WithoutNaN(variable.Data);
        var steps = values.Zip(values.Skip(1), (first, second) => second - first);
        var rises = steps.Any(step => step > 0);
        var falls = steps.Any(step => step < 0);
        return rises != falls;
    }

    /// <summary>The shuffle of Fisher and Yates.</summary>
    private static void Shuffle(byte[] parts)
    {
        var draws = new RandomDraws(ShuffleSeed);
        for (var last = parts.Length - 1; last > 0; last--)
        {
            var other = draws.IndexBelow(last + 1);
            (parts[last], parts[other]) = (parts[other], parts[last]);
        }
    }
}
