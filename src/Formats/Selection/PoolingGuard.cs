namespace Metocean.Formats;

/// <summary>Refuses a table of several stations or quantities, unless <c>where:</c> lists them.</summary>
internal sealed class PoolingGuard
{
    public const string SeveralStations = "several-stations";

    private readonly Sheet sheet;
    private readonly LabelWatch[] labels;
    private readonly PositionWatch? positions;
    private readonly LongTable? longTable;

    /// <summary>The unit in which a long table's values are read; null if they are not read.</summary>
    private readonly string? valueUnit;
    private Problem? firstWrongUnit;

    /// <summary>Finds the columns that could tell the rows apart.</summary>
    /// <param name="sheet">The table.</param>
    /// <param name="variables">The variables that are read.</param>
    /// <param name="listed">The columns for which <c>where:</c> lists several values, and so asks for pooling.</param>
    public PoolingGuard(Sheet sheet, ScreenedColumn[] variables, int[] listed)
    {
        this.sheet = sheet;
        var columns = sheet.Columns;
        LabelKind[] kinds = [.. columns.Select(column => LabelColumns.KindOf(column, columns))];
        var poolsQuantities = listed.Any(column => kinds[column] == LabelKind.Quantity);
        var poolsStations = listed.Any(column => NamesPlace(columns[column], kinds[column]));
        bool IsWatched(int column) =>
            kinds[column] switch
            {
                LabelKind.None => false,
                LabelKind.Quantity => !poolsQuantities,
                _ => !poolsStations,
            };

        int[] open = [.. Enumerable.Range(0, columns.Count).Except(variables.Select(variable => variable.Column))];
        var watched = open.Where(IsWatched).OrderBy(column => kinds[column]);
        labels = [.. watched.Select(column => new LabelWatch(column, columns[column].Heading, kinds[column]))];

        var latitude = open.FirstOrDefault(column => LabelColumns.IsLatitude(columns[column]), -1);
        var longitude = open.FirstOrDefault(column => LabelColumns.IsLongitude(columns[column]), -1);
        if (latitude >= 0 && longitude >= 0 && !poolsStations)
            positions = new(columns, latitude, longitude);

        longTable = LongTable.Find(columns);
        if (Array.Find(variables, variable => variable.Column == longTable?.Value) is { } values)
            valueUnit = columns[values.Column].Unit == "" ? values.Wanted.Unit : columns[values.Column].Unit;
    }

    /// <summary>How to choose the rows that have these values.</summary>
    public static string AdviseWhere(params (string Heading, string Value)[] entries)
    {
        var map = Show.List(entries.Select(entry => $"{ToYaml(entry.Heading)}: {ToYaml(entry.Value)}"));
        return $"Choose one under load, as in where: {{{map}}} (for init: --set \"load.where={{...}}\"). "
            + "A list of values pools them.";
    }

    /// <summary>Takes note of a row that goes into the record.</summary>
    public void Note(Rows row, Stamp stamp)
    {
        long? time = sheet.HasTimes ? stamp.Pack() : null;
        long? day = time is { } bits ? Stamp.DateBits(bits) : null;
        foreach (var label in labels)
            label.Note(row, day);
        positions?.Note(row, time);
        if (valueUnit is not null)
            firstWrongUnit ??= longTable?.FindWrongUnit(row, valueUnit, sheet.Input);
    }

    /// <summary>Refuses the table if its rows were of several series.</summary>
    public void RequireOneSeries()
    {
        foreach (var label in labels)
            label.RequireOne(sheet.Input);
        var isOneByName = labels.Any(label => label.Kind == LabelKind.Station && label.HasOneLabel);
        positions?.RequireOne(sheet.Input, isOneByName);
        if (firstWrongUnit is not null)
            throw new RefusalException(firstWrongUnit);
    }

    /// <summary>What the rows said of their one station.</summary>
    public TableStation DescribeStation()
    {
        var naming = labels.Where(label => label.Kind == LabelKind.Station && label.HasOneLabel);
        return new(
            sheet.Input,
            [.. naming.Select(label => (label.Heading, label.FirstLabel))],
            positions?.FindUsualPlace()
        );
    }

    private static bool NamesPlace(Column column, LabelKind kind) =>
        kind is LabelKind.Station or LabelKind.Series
        || LabelColumns.IsLatitude(column)
        || LabelColumns.IsLongitude(column);

    private static string ToYaml(string text)
    {
        var isPlain = text.All(letter => char.IsLetterOrDigit(letter) || letter is '_' or '.' or '-');
        return isPlain ? text : $"'{Show.Plain(text).Replace("'", "''", StringComparison.Ordinal)}'";
    }
}
