using System.Globalization;
using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>The option types that hold a single value.</summary>
internal static class Scalars
{
    private static readonly (string Unit, double Hours)[] TimeUnits =
    [
        ("s", 1 / 3600.0),
        ("min", 1 / 60.0),
        ("minutes", 1 / 60.0),
        ("h", 1),
        ("hour", 1),
        ("hours", 1),
        ("d", 24),
        ("day", 24),
        ("days", 24),
        ("y", Physics.HoursPerYear),
        ("year", Physics.HoursPerYear),
        ("years", Physics.HoursPerYear),
    ];

    /// <summary>A text that <paramref name="read"/> may reject by returning null.</summary>
    public static OptionType Text(string description, Func<Setting, CheckScope, Setting?> read) =>
        new ScalarType(description, read, () => new() { ["type"] = new JsonArray("string", "number") });

    public static OptionType Flag() =>
        new ScalarType(
            "true or false",
            (setting, _) =>
                setting.Text.ToLowerInvariant() switch
                {
                    "true" or "yes" => setting.Typed(true),
                    "false" or "no" => setting.Typed(false),
                    _ => null,
                },
            () => new() { ["type"] = "boolean" }
        );

    public static OptionType Number(string description, Func<double, bool> valid, Func<JsonObject> schema) =>
        new ScalarType(
            description,
            (setting, _) => ParseNumber(setting.Text) is var x && valid(x) ? setting.Typed(x) : null,
            schema
        );

    public static OptionType Duration() =>
        new ScalarType(
            "a duration, such as 30min, 3h or 2d",
            (setting, _) =>
            {
                var unit = string.Concat(setting.Text.Reverse().TakeWhile(char.IsLetter).Reverse());
                var hours =
                    ParseNumber(setting.Text[..^unit.Length])
                    * TimeUnits.FirstOrDefault(u => u.Unit.Equals(unit, StringComparison.OrdinalIgnoreCase)).Hours;
                return hours is >= 0.999 / 3600 and < 1e7 ? setting.Typed(hours, setting.Text) : null;
            },
            () =>
                new()
                {
                    ["type"] = "string",
                    ["pattern"] = $"^[0-9.]+ ?({string.Join('|', TimeUnits.Select(u => u.Unit))})$",
                }
        );

    public static OptionType Choice(string[] words) =>
        new ScalarType(
            string.Join(" | ", words),
            (setting, scope) => Among(setting, scope, setting.Name == "" ? "value" : setting.Name, words),
            () => new() { ["enum"] = new JsonArray([.. words.Select(word => (JsonNode)word)]) }
        );

    /// <summary>One of the names that the pipeline itself defines.</summary>
    public static OptionType Name(string noun, Func<CheckScope, IEnumerable<string>> names) =>
        Text($"the name of a {noun}", (setting, scope) => Among(setting, scope, noun, [.. names(scope)]));

    private static Setting Among(Setting setting, CheckScope scope, string noun, string[] names)
    {
        if (!names.Contains(setting.Text))
            scope.Problems.Add(
                setting.Mistake(
                    "unknown-name",
                    $"unknown {noun} {Show.Quote(setting.Text)}.",
                    Show.Nearest(setting.Text, names)
                )
            );
        return setting;
    }

    private static double ParseNumber(string text) =>
        text.ToLowerInvariant() switch
        {
            ".inf" or "+.inf" or "inf" => double.PositiveInfinity,
            "-.inf" or "-inf" => double.NegativeInfinity,
            _ => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var x) ? x : double.NaN,
        };

    private sealed class ScalarType(
        string description,
        Func<Setting, CheckScope, Setting?> read,
        Func<JsonObject> schema
    ) : OptionType
    {
        internal override string Description => description;

        internal override bool Takes(SettingKind kind) => kind == SettingKind.Scalar;

        internal override JsonObject Schema() => schema();

        internal override Setting Check(Setting setting, CheckScope scope) =>
            (Takes(setting.Kind) ? read(setting, scope) : null)
            ?? Reject(
                setting,
                scope,
                double.IsFinite(ParseNumber(setting.Text.Replace(',', '.'))) && setting.Text.Contains(',')
                    ? "Write decimals with a point."
                    : ""
            );
    }
}
