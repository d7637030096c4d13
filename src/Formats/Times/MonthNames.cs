namespace Metocean.Formats;

/// <summary>The names of the months in the languages of western Europe, as spreadsheets write them in dates.</summary>
internal static class MonthNames
{
    private const int ShortestAbbreviation = 3;

    /// <summary>
    /// For each month: German, Dutch, Nordic, French, Spanish, Portuguese and Italian, where they differ.
    /// </summary>
    private static readonly string[][] Names =
    [
        ["januar", "jänner", "januari", "janvier", "enero", "janeiro", "gennaio"],
        ["februar", "februari", "février", "fevrier", "febrero", "fevereiro", "febbraio"],
        ["märz", "mrz", "maart", "mrt", "mars", "marts", "marzo", "março"],
        ["avril", "abril", "aprile"],
        ["mai", "mei", "maj", "mayo", "maio", "maggio"],
        ["juni", "juin", "junio", "junho", "giugno"],
        ["juli", "juillet", "julio", "julho", "luglio"],
        ["augustus", "augusti", "août", "aout", "agosto"],
        ["septembre", "septiembre", "setembro", "settembre"],
        ["oktober", "octobre", "octubre", "outubro", "ottobre"],
        ["novembre", "noviembre", "novembro"],
        ["dezember", "desember", "décembre", "decembre", "diciembre", "dezembro", "dicembre"],
    ];

    /// <summary>The month, from 1, whose name starts with these letters; 0 if none does, or several.</summary>
    public static int Find(ReadOnlySpan<char> letters)
    {
        if (letters.Length < ShortestAbbreviation)
            return 0;
        var found = 0;
        for (var month = 1; month <= Names.Length; month++)
        {
            if (!StartsAny(letters, Names[month - 1]))
                continue;
            if (found > 0)
                return 0;
            found = month;
        }
        return found;
    }

    private static bool StartsAny(ReadOnlySpan<char> letters, string[] names)
    {
        foreach (var name in names)
            if (name.AsSpan().StartsWith(letters, StringComparison.OrdinalIgnoreCase))
                return true;
        return false;
    }
}
