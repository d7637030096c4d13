namespace Metocean.Formats;

/// <summary>Follows a column of labels, to see whether a table holds several stations or quantities.</summary>
/// <param name="column">Its index.</param>
/// <param name="heading">Its heading.</param>
/// <param name="kind">What its heading says that it tells apart.</param>
internal sealed class LabelWatch(int column, string heading, LabelKind kind)
{
    private const int MostLabels = 10_000;

    /// <summary>With fewer rows for each label, it numbers the rows or names events.</summary>
    private const double FewestRowsPerLabel = 2;

    private readonly Dictionary<string, int> labels = [];

    /// <summary>The first label of each day.</summary>
    private readonly Dictionary<long, int> firstOfDay = [];
    private readonly System.Collections.Generic.HashSet<long> sharedDays = [];
    private long rows;

    public LabelKind Kind => kind;

    public bool HasOneLabel => labels.Count == 1;

    public string Heading => heading;

    /// <summary>The label of the first row that has one.</summary>
    public string FirstLabel => labels.MinBy(label => label.Value).Key;

    /// <summary>Takes note of a row's label.</summary>
    public void Note(Rows row, long? day)
    {
        var cell = row.CellOrEmpty(column);
        if (cell.IsEmpty)
            return;
        if (!labels.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(cell, out var label))
        {
            if (labels.Count == MostLabels)
                return;
            label = labels.Count;
            labels.Add(cell.ToString(), label);
        }
        rows++;
        if (kind == LabelKind.Series && day is { } date && !firstOfDay.TryAdd(date, label) && firstOfDay[date] != label)
            sharedDays.Add(date);
    }

    /// <summary>
    /// Refuses a table with several labels, unless they may be of one station and follow one another.
    /// </summary>
    public void RequireOne(Input input)
    {
        if (labels.Count < 2 || rows < FewestRowsPerLabel * labels.Count)
            return;
        var runSideBySide = 2 * sharedDays.Count > firstOfDay.Count;
        if (kind == LabelKind.Series && !runSideBySide)
            return;

        string[] names = [.. labels.OrderBy(label => label.Value).Select(label => label.Key)];
        var (key, noun) = kind switch
        {
            LabelKind.Quantity => ("several-quantities", "quantities"),
            LabelKind.Station => (PoolingGuard.SeveralStations, "stations"),
            _ => (PoolingGuard.SeveralStations, "series"),
        };
        throw new RefusalException(
            key,
            $"this file holds several {noun}, told apart by {Show.Quote(heading)}: {RowCondition.ListSome(names)}.",
            PoolingGuard.AdviseWhere((heading, names[0])),
            input.PlaceAt()
        );
    }
}
