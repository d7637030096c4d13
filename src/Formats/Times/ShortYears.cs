namespace Metocean.Formats;

/// <summary>Decides whether a column of years lacks its century.</summary>
internal sealed class ShortYears(ColumnSamples samples, ReadingOptions options)
{
    public bool AreIn(int column) => IsHeadedAsShortYear(column) || StartsWithTwoDigits(column);

    /// <summary>Tells how years without a century are read, unless the heading or the pipeline settles that.</summary>
    public Notice? WarnOfCentury(int column)
    {
        var first = samples.SampleOf(column)[0];
        if (IsHeadedAsShortYear(column) || options.Calendar is not null || !ColumnSamples.IsWholeWithin(first, 0, 99))
            return null;
        var year = (int)Numbers.ParseOrNaN(first);
        var isCompleted = StartsWithTwoDigits(column);
        if (!isCompleted && year <= 1)
            return null;
        var readAs = isCompleted ? Stamp.FullYear(year) : year;
        return new(
            "century-assumed",
            $"the year {Show.Quote(first)} has no century, and was read as {readAs}. "
                + "Head the column YY for years from 1950 to 2049, or set calendar: under load to keep a model's years."
        );
    }

    private bool IsHeadedAsShortYear(int column) => samples.NameOf(column) is "yy" or "aa";

    /// <summary>A model may count its years from 1, or from any year of a calendar that the pipeline names.</summary>
    private bool StartsWithTwoDigits(int column) =>
        options.Calendar is null && samples.SampleOf(column)[0] is [>= '0' and <= '9', >= '0' and <= '9'];
}
