using System.Globalization;
using System.Text;

namespace Metocean.Tests;

/// <summary>Writes docs/warnings.md from the catalog of warning codes.</summary>
internal static class WarningsPage
{
    private const string Introduction = """
        # Reference of warnings

        Every warning code, by gravity. This page is [generated](development.md#the-reference) from the code.

        Codes are stable; messages may change. Every message gives the cause and, where there is one, the remedy. A code that is
        not listed here counts as one to check: a plugin's own, or that of an error which stopped only a part of the run.

        """;

    public static string Write()
    {
        var page = new StringBuilder(Introduction);
        foreach (var kinds in WarningCatalog.Kinds.GroupBy(kind => kind.Gravity))
        {
            page.Append(
                CultureInfo.InvariantCulture,
                $"\n## {HeadingOf(kinds.Key)}\n\n| Code | Meaning | What to do |\n|---|---|---|\n"
            );
            foreach (var kind in kinds.OrderBy(kind => kind.Code, StringComparer.Ordinal))
                page.Append(CultureInfo.InvariantCulture, $"| `{kind.Code}` | {kind.Meaning} | {kind.Remedy} |\n");
        }
        return page.ToString();
    }

    private static string HeadingOf(Gravity gravity) =>
        gravity switch
        {
            Gravity.Grave => "Grave: a design value is in doubt",
            Gravity.Check => "Check: something may be wrong",
            _ => "Note: what was done",
        };
}
