using System.Globalization;

namespace Metocean.Pipeline;

/// <summary>Values as people read them in messages, the same in every locale.</summary>
public static class Show
{
    private const int LongestQuote = 60;
    private const int LongestCompared = 100;
    private const int MostListed = 40;

    /// <summary>A number to a few significant digits; whole digits are never rounded away.</summary>
    public static string Number(double x, int digits = 4)
    {
        var size = Math.Abs(x);
        if (size == 0)
            return "0";
        if (size is not (>= 1e-4 and < 1e7))
            return x.ToString($"0.{new string('#', digits - 1)}e0", CultureInfo.InvariantCulture);
        var exponent = (int)Math.Floor(Math.Log10(size));
        var decimals = Math.Max(0, digits - 1 - exponent);
        return x.ToString($"0.{new string('#', decimals)}", CultureInfo.InvariantCulture);
    }

    /// <summary>A number with all the digits that tell it from its neighbours.</summary>
    public static string Exact(double x) => x.ToString("R", CultureInfo.InvariantCulture);

    /// <summary>A count with its thousands grouped.</summary>
    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>A count with its noun, which takes an s unless there is one.</summary>
    public static string Count(long count, string noun) => count == 1 ? $"1 {noun}" : $"{Count(count)} {noun}s";

    /// <summary>A share in per cent, to two digits.</summary>
    public static string Percent(double share) => $"{Number(100 * share, 2)} %";

    /// <summary>A duration in hours, or in minutes if it is shorter than one.</summary>
    public static string Hours(double hours) => hours < 1 ? $"{Number(hours * 60)} min" : $"{Number(hours)} h";

    /// <summary>The user's text in quotes, shortened and without control characters.</summary>
    public static string Quote(ReadOnlySpan<char> text)
    {
        var shortened = text.Length > LongestQuote ? $"{text[..LongestQuote]}..." : text.ToString();
        return $"'{Plain(shortened)}'";
    }

    /// <summary>Text that cannot steer a terminal.</summary>
    public static string Plain(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));

    /// <summary>Names with commas between them.</summary>
    public static string List(IEnumerable<string> names) => string.Join(", ", names);

    /// <summary>A remedy for a name that is not among the valid ones: the nearest of them, or else all.</summary>
    public static string Nearest(string name, IEnumerable<string> valid)
    {
        var typed = name[..Math.Min(name.Length, LongestCompared)].ToLowerInvariant();
        int EditsTo(string candidate) => CountEdits(typed, candidate.ToLowerInvariant());

        string[] names = [.. valid];
        if (names.MinBy(EditsTo) is not { } nearest)
            return "There is none to choose from.";
        var mostEdits = typed.Length < 3 ? 1 : Math.Max(2, typed.Length / 2);
        if (EditsTo(nearest) <= mostEdits)
            return $"Did you mean {Quote(nearest)}?";
        return $"Use one of: {Plain(List(names.Take(MostListed)))}.";
    }

    /// <summary>Edits from one word to the other, where swapping two neighbours is one.</summary>
    private static int CountEdits(string a, string b)
    {
        var edits = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
            edits[i, 0] = i;
        for (var j = 0; j <= b.Length; j++)
            edits[0, j] = j;
        for (var i = 1; i <= a.Length; i++)
        {
            for (var j = 1; j <= b.Length; j++)
            {
                var byAddingOrDropping = Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1;
                var byReplacing = edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                edits[i, j] = Math.Min(byAddingOrDropping, byReplacing);
                var isSwap = i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
                if (isSwap)
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
            }
        }
        return edits[a.Length, b.Length];
    }
}
