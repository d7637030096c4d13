namespace Metocean.Formats;

/// <summary>Hands out names that Excel accepts for the sheets of one workbook.</summary>
internal sealed class SheetNames
{
    private const int MostCharacters = 31;
    private const string Forbidden = "\\/?*[]:'";

    /// <summary>Excel ignores case, and keeps the name History for itself.</summary>
    private readonly System.Collections.Generic.HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase)
    {
        "History",
    };

    /// <summary>The name nearest to the wanted one that is valid and still free.</summary>
    public string Claim(string wanted)
    {
        var valid = string.Concat(wanted.Select(character => IsAllowed(character) ? character : '_')).Trim();
        if (valid == "")
            valid = "table";
        var name = Shorten(valid, MostCharacters);
        for (var copy = 2; !taken.Add(name); copy++)
        {
            var suffix = $" ({copy})";
            name = Shorten(valid, MostCharacters - suffix.Length) + suffix;
        }
        return name;
    }

    private static bool IsAllowed(char character) =>
        System.Xml.XmlConvert.IsXmlChar(character) && !char.IsControl(character) && !Forbidden.Contains(character);

    /// <summary>Drops the middle, since it is the end that tells one return period from another.</summary>
    private static string Shorten(string name, int length)
    {
        if (name.Length <= length)
            return name;
        var start = (length - 1) / 2;
        var end = length - 1 - start;
        return $"{name[..start]}~{name[^end..]}";
    }
}
