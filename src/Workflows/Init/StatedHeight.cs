using System.Globalization;
using System.Text.RegularExpressions;

namespace Metocean.Workflows;

/// <summary>Reads the height of a wind from its heading, as in <c>Wind speed at 100 m</c> or <c>WS80m</c>.</summary>
internal static partial class StatedHeight
{
    /// <summary>The height in metres; null unless the heading gives just one, at which the profiles hold.</summary>
    public static double? FindInHeading(string heading)
    {
        var heights = Metres()
            .Matches(heading)
            .Select(match => double.Parse(match.Groups["number"].Value, CultureInfo.InvariantCulture));
        return heights.Distinct().ToArray() is [var height] && DesignWindOptions.IsInProfile(height) ? height : null;
    }

    /// <summary>A number of metres that does not end a range, and does not begin a speed such as 1 m/s.</summary>
    [GeneratedRegex(
        @"(?<![0-9][-.,]?|\.)(?<number>[0-9]+(\.[0-9]+)?)[ _]?m(etres|eters)?(?![a-z]| ?/|[ _.]s(?![a-z]))",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Metres();
}
