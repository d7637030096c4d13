using System.Text.RegularExpressions;

namespace Metocean.Formats;

/// <summary>Finds what a file says of whether a direction is "coming from" or "going to".</summary>
internal static partial class StatedConventions
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>
    /// The convention by the strongest evidence: the CF standard name, then words, then the provider's custom. Null if
    /// none tells.
    /// </summary>
    public static DirectionConvention? FindFor(Column column)
    {
        string Attribute(string name) => column.Attributes.GetValueOrDefault(name, "");
        string[] evidence =
        [
            Attribute("standard_name"),
            Attribute("long_name"),
            column.Heading,
            column.Unit,
            Attribute("convention"),
            Attribute("comment"),
            Attribute("description"),
        ];
        var stated = evidence.Select(ReadWords).FirstOrDefault(found => found is not null);
        return stated ?? ReadWords($"({column.Provider?.Convention})");
    }

    /// <summary>A text that speaks of both conventions settles nothing.</summary>
    private static DirectionConvention? ReadWords(string text)
    {
        var words = text.Replace('_', ' ');
        var saysTo = GoingTo().IsMatch(words);
        if (saysTo == ComingFrom().IsMatch(words))
            return null;
        return saysTo ? DirectionConvention.To : DirectionConvention.From;
    }

    /// <summary>Not "relative to" or "clockwise towards east", which only say how the angle is counted.</summary>
    [GeneratedRegex(
        @"\bto[ -]dir(ection)?\b|\b(going|travell?ing|propagating|moving|blowing|flowing|heading)[ -]to(wards?)?\b"
            + @"|\bto(wards?)? which\b|\boceanographic(al)? convention|^direction of sea water velocity"
            + @"|(\bdir|direction|\bdeg|degrees|[(\[,])\s*(to|towards?|oceanographic)\s*($|[)\],])",
        AnyCase
    )]
    private static partial Regex GoingTo();

    /// <summary>Not "clockwise from north".</summary>
    [GeneratedRegex(
        @"\bfrom[ -]dir(ection)?\b|\b(coming|comes?|blowing|arriving)[ -]from\b"
            + @"|\bfrom which\b|\b(meteorological|nautical) convention"
            + @"|(\bdir|direction|\bdeg|degrees|[(\[,])\s*(from|meteorological)\s*($|[)\],])",
        AnyCase
    )]
    private static partial Regex ComingFrom();
}
