using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>The first of several types that suits the value.</summary>
internal sealed class EitherType(OptionType[] types) : OptionType
{
    internal override string Description => string.Join(", or ", types.Select(type => type.Description));

    internal override IEnumerable<OptionInfo> InnerOptions => types.SelectMany(type => type.InnerOptions);

    internal override IEnumerable<OptionType> InnerTypes => types;

    internal override bool TakesKind(SettingKind kind) => types.Any(type => type.TakesKind(kind));

    internal override JsonObject Schema()
    {
        var alternatives = types.Select(type => type.Schema());
        return new() { ["anyOf"] = new JsonArray([.. alternatives]) };
    }

    internal override Setting Check(Setting setting, CheckScope scope)
    {
        // If the value's form shows which type is meant, that type's own messages say more than a general rejection.
        var candidates = Array.FindAll(types, type => type.TakesKind(setting.Kind));
        if (candidates.Length == 1)
            return candidates[0].Check(setting, scope);

        foreach (var type in candidates)
        {
            var trial = scope.WithoutProblems();
            var resolved = type.Check(setting, trial);
            if (trial.Problems.Count == 0)
                return resolved;
        }
        return Reject(setting, scope);
    }
}
