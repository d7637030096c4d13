namespace Metocean.Formats;

/// <summary>Watches a column of flags that is not used, to tell the user what it holds.</summary>
/// <param name="column">Its index.</param>
/// <param name="heading">Its heading.</param>
internal sealed class UnusedFlags(int column, string heading)
{
    public const string Code = "flags-unused";

    private const int MostFlagsShown = 10;

    private readonly List<string> seen = [];

    /// <summary>How to say what a column's flags mean.</summary>
    public static string Advise(string heading)
    {
        var key = Show.Quote(heading);
        return $"Under load, write flags: {{{key}: {{keep: [...]}}}} with the good flags, or flags: {{{key}: ignore}}.";
    }

    /// <summary>Takes note of a row's flag.</summary>
    public void Note(Rows row)
    {
        var cell = row.CellOrEmpty(column);
        foreach (var flag in seen)
        {
            if (cell.SequenceEqual(flag))
                return;
        }
        if (seen.Count < MostFlagsShown)
            seen.Add(cell.ToString());
    }

    /// <summary>The warning; null if every row has the same harmless flag.</summary>
    public Notice? ToWarning()
    {
        if (seen is [var only] && !SoundsBad(only))
            return null;
        var holding = seen.Count > 0 ? $", such as {RowCondition.ListSome(seen.Order(StringComparer.Ordinal))}," : "";
        var message = $"the flags in {Show.Quote(heading)}{holding} were not used, so bad values may be in the record.";
        return new(Code, $"{message} {Advise(heading)}");
    }

    private static bool SoundsBad(string flag) =>
        FlagScale.Oceanographic.GradeOf(flag) >= FlagGrade.Suspect || FlagMeanings.Grade(flag) >= FlagGrade.Suspect;
}
