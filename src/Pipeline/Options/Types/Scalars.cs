using System.Globalization;
using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>Makes the option types that hold a single text, flag or number.</summary>
internal static class Scalars
{
    /// <summary>A text that <paramref name="read"/> may reject by returning null.</summary>
    public static OptionType CheckedText(string description, Func<Setting, CheckScope, Setting?> read) =>
        new ScalarType(description, read, () => new() { ["type"] = new JsonArray("string", "number") });

    /// <summary>One of these words.</summary>
    public static OptionType Choice(string[] words)
    {
        Setting Read(Setting setting, CheckScope scope)
        {
            var noun = setting.Name == "" ? "value" : setting.Name;
            return RequireKnownName(setting, scope, noun, words);
        }

        JsonObject Schema() => new() { ["enum"] = new JsonArray([.. words.Select(word => (JsonNode)word)]) };

        return new ScalarType(string.Join(" | ", words), Read, Schema);
    }

    /// <summary>One of the names that the pipeline itself defines.</summary>
    /// <param name="noun">What is named, such as "variable".</param>
    /// <param name="names">Finds the names that the pipeline defines.</param>
    public static OptionType DefinedName(string noun, Func<CheckScope, IEnumerable<string>> names) =>
        CheckedText($"the name of a {noun}", (setting, scope) =>
            RequireKnownName(setting, scope, noun, [.. names(scope)])
        );

    /// <summary>True or false, which may also be written as yes or no.</summary>
    public static OptionType Flag() => new ScalarType("true or false", ReadFlag, () => new() { ["type"] = "boolean" });

    /// <summary>A number that passes a test. A text that is no number reaches the test as NaN.</summary>
    public static OptionType CheckedNumber(string description, Func<double, bool> valid, Func<JsonObject> schema)
    {
        Setting? Read(Setting setting, CheckScope scope)
        {
            var number = ParseNumber(setting.Text);
            return valid(number) ? setting.WithTypedValue(number) : null;
        }

        return new ScalarType(description, Read, schema);
    }

    /// <summary>Any finite number.</summary>
    public static OptionType FiniteNumber() =>
        CheckedNumber("a number", double.IsFinite, () => new() { ["type"] = "number" });

    /// <summary>A number or an infinity, which JSON can only hold as a string.</summary>
    public static OptionType NumberOrInfinity()
    {
        static JsonObject Schema() => new() { ["type"] = new JsonArray("number", "string") };

        return CheckedNumber("a number or .inf", x => !double.IsNaN(x), Schema);
    }

    /// <summary>A finite number above zero.</summary>
    public static OptionType PositiveNumber()
    {
        static JsonObject Schema() => new() { ["type"] = "number", ["exclusiveMinimum"] = 0 };

        return CheckedNumber("a number above 0", x => x > 0 && double.IsFinite(x), Schema);
    }

    /// <summary>A number strictly between 0 and 1.</summary>
    public static OptionType Probability()
    {
        static JsonObject Schema() =>
            new()
            {
                ["type"] = "number",
                ["exclusiveMinimum"] = 0,
                ["exclusiveMaximum"] = 1,
            };

        return CheckedNumber("a number between 0 and 1", x => x is > 0 and < 1, Schema);
    }

    /// <summary>A whole number within limits.</summary>
    public static OptionType WholeNumber(int min, int max)
    {
        bool IsValid(double x) => x >= min && x <= max && x == Math.Floor(x);

        JsonObject Schema() =>
            new()
            {
                ["type"] = "integer",
                ["minimum"] = min,
                ["maximum"] = max,
            };

        return CheckedNumber($"a whole number from {min} to {max}", IsValid, Schema);
    }

    /// <summary>A number as YAML writes it, with its infinities; NaN for any other text.</summary>
    public static double ParseNumber(string text)
    {
        var lowerCase = text.ToLowerInvariant();
        if (lowerCase is ".inf" or "+.inf" or "inf")
            return double.PositiveInfinity;
        if (lowerCase is "-.inf" or "-inf")
            return double.NegativeInfinity;

        var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        return isNumber ? number : double.NaN;
    }

    private static Setting? ReadFlag(Setting setting, CheckScope scope) =>
        setting.Text.ToLowerInvariant() switch
        {
            "true" or "yes" => setting.WithTypedValue(true),
            "false" or "no" => setting.WithTypedValue(false),
            _ => null,
        };

    /// <summary>Notes a text that is none of the names, with the nearest of them as the remedy.</summary>
    private static Setting RequireKnownName(Setting setting, CheckScope scope, string noun, string[] names)
    {
        if (names.Contains(setting.Text))
            return setting;

        var cause = $"unknown {noun} {Show.Quote(setting.Text)}.";
        var remedy = Show.Nearest(setting.Text, names);
        scope.Problems.Add(setting.Mistake("unknown-name", cause, remedy));
        return setting;
    }
}
