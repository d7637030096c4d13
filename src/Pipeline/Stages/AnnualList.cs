namespace Metocean.Pipeline;

/// <summary>A record whose rows have a year and no date. Each is taken as the maximum of its year.</summary>
internal static class AnnualList
{
    private const int MostYearsListed = 12;

    /// <summary>Refuses a year with several rows: those are no maxima, and nothing says how long they took.</summary>
    public static Problem? FindRepeatedYear(RawRecord raw, Setting paths)
    {
        var rowsByYear = (raw.Times ?? []).CountBy(time => raw.Almanac.DateOf(time).Year);
        var (year, rows) = rowsByYear.FirstOrDefault(each => each.Value > 1);
        if (rows == 0)
            return null;
        return paths.Mistake(
            "no-times",
            $"the rows have only a year, and {year} has {rows} of them, so they are no annual maxima.",
            "For a list of storm peaks, give the years observed with years: under load."
        );
    }

    /// <summary>Names the years between the first and the last that have no row.</summary>
    public static Notice[] WarnOfAbsentYears(SeaRecord record)
    {
        int[] listed = [.. (record.Times ?? []).Select(time => record.Almanac.DateOf(time).Year)];
        var span = listed[^1] - listed[0] + 1;
        int[] absent = [.. Enumerable.Range(listed[0], span).Except(listed)];
        if (absent.Length == 0)
            return [];
        var message =
            $"each row is taken as the maximum of its year, and the list lacks {Show.Count(absent.Length, "year")}: "
            + $"{Show.List(absent.Take(MostYearsListed).Select(year => $"{year}"))}. "
            + $"If the rows are storm peaks and those years were calm, add years: {span} under load.";
        return [new("years-left-out", message)];
    }
}
