using System.Globalization;

namespace Metocean.Pipeline;

/// <summary>Values as people read them, the same in every locale.</summary>
internal static class Show
{
    /// <summary>A number to a few significant digits; whole digits are never rounded away.</summary>
    public static string Number(double x, int digits = 4) =>
        Math.Abs(x) switch
        {
            0 => "0",
            >= 1e-4 and < 1e7 => x.ToString(
                "0." + new string('#', Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(x))))),
                CultureInfo.InvariantCulture
            ),
            _ => x.ToString("0." + new string('#', digits - 1) + "e0", CultureInfo.InvariantCulture),
        };

    public static string Exact(double x) => x.ToString("R", CultureInfo.InvariantCulture);

    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => $"{Count(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Percent(double share) => $"{Number(100 * share, 2)} %";

    public static string Hours(double hours) => hours < 1 ? $"{Number(hours * 60)} min" : $"{Number(hours)} h";

    /// <summary>The user's text in quotes, shortened and without control characters.</summary>
    public static string Quote(ReadOnlySpan<char> text) =>
        $"'{Plain(text.Length > 60 ? $"{text[..60]}..." : text.ToString())}'";

    /// <summary>Text that cannot steer a terminal.</summary>
    public static string Plain(string text) => string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));

    public static string List(IEnumerable<string> names) => string.Join(", ", names);

    /// <summary>A remedy for a name that is not among the valid ones: the nearest of them, or else all.</summary>
    public static string Nearest(string name, IEnumerable<string> valid)
    {
        string[] names = [.. valid];
        if (names.Length == 0)
            return "There is none to choose from.";
        var typed = (name.Length > 100 ? name[..100] : name).ToLowerInvariant();
        var nearest = names.MinBy(n => Distance(typed, n.ToLowerInvariant()))!;
        return Distance(typed, nearest.ToLowerInvariant()) <= Math.Max(2, typed.Length / 2) - (typed.Length < 3 ? 1 : 0)
            ? $"Did you mean {Quote(nearest)}?"
            : $"Use one of: {Plain(List(names.Take(40)))}.";
    }

    /// <summary>Edits from one word to the other, where swapping two neighbours is one.</summary>
    private static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                cost[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1,
                            cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
            }
        }
        return cost[a.Length, b.Length];
    }
}
