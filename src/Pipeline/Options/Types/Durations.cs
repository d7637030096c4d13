using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>Lengths of time in a pipeline: a number and a unit, as in <c>30min</c>, read in hours.</summary>
internal static class Durations
{
    /// <summary>Just under a second.</summary>
    private const double ShortestHours = 0.999 / 3600;

    private const double TooManyHours = 1e7;

    private static readonly TimeUnit[] KnownUnits =
    [
        new("s", 1 / 3600.0),
        new("min", 1 / 60.0),
        new("minutes", 1 / 60.0),
        new("h", 1),
        new("hour", 1),
        new("hours", 1),
        new("d", 24),
        new("day", 24),
        new("days", 24),
        new("y", Physics.HoursPerYear),
        new("year", Physics.HoursPerYear),
        new("years", Physics.HoursPerYear),
    ];

    /// <summary>The option type behind <see cref="OptionType.Duration"/>.</summary>
    public static OptionType CreateType() => new ScalarType("a duration, such as 30min, 3h or 2d", ReadHours, Schema);

    /// <summary>The setting in hours, which results still show as it was written; null if it is no duration.</summary>
    private static Setting? ReadHours(Setting setting, CheckScope scope)
    {
        var text = setting.Text;
        var unitStart = text.Length;
        while (unitStart > 0 && char.IsLetter(text[unitStart - 1]))
            unitStart--;

        var unitName = text[unitStart..];
        var unit = Array.Find(KnownUnits, known => known.Name.Equals(unitName, StringComparison.OrdinalIgnoreCase));
        if (unit is null)
            return null;

        var hours = Scalars.ParseNumber(text[..unitStart]) * unit.Hours;
        return hours is >= ShortestHours and < TooManyHours ? setting.WithTypedValue(hours, shown: text) : null;
    }

    private static JsonObject Schema()
    {
        var anyUnit = string.Join('|', KnownUnits.Select(unit => unit.Name));
        return new() { ["type"] = "string", ["pattern"] = $"^[0-9.]+ ?({anyUnit})$" };
    }

    /// <summary>One spelling of a unit, and its length.</summary>
    private sealed record TimeUnit(string Name, double Hours);
}
