using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>An option type that holds a single value. <see cref="Scalars"/> makes the usual ones.</summary>
/// <param name="description">What it takes, in a few words.</param>
/// <param name="read">Gives the setting with its typed value, or null to reject it.</param>
/// <param name="schema">Makes its part of the JSON Schema.</param>
internal sealed class ScalarType(string description, Func<Setting, CheckScope, Setting?> read, Func<JsonObject> schema)
    : OptionType
{
    internal override string Description => description;

    internal override bool TakesKind(SettingKind kind) => kind == SettingKind.Scalar;

    internal override JsonObject Schema() => schema();

    internal override Setting Check(Setting setting, CheckScope scope)
    {
        var typed = TakesKind(setting.Kind) ? read(setting, scope) : null;
        if (typed is not null)
            return typed;

        var remedy = HasDecimalComma(setting.Text) ? "Write decimals with a point." : "";
        return Reject(setting, scope, remedy);
    }

    private static bool HasDecimalComma(string text) =>
        text.Contains(',') && double.IsFinite(Scalars.ParseNumber(text.Replace(',', '.')));
}
