using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>A type that looks like another in listings and the schema, but checks in its own way.</summary>
internal abstract class WrappedType(OptionType type) : OptionType
{
    internal sealed override string Description => type.Description;

    internal sealed override IEnumerable<OptionInfo> InnerOptions => type.InnerOptions;

    internal sealed override IEnumerable<OptionType> InnerTypes => [type];

    internal sealed override bool TakesKind(SettingKind kind) => type.TakesKind(kind);

    internal sealed override JsonObject Schema() => type.Schema();

    internal override Setting Check(Setting setting, CheckScope scope) => type.Check(setting, scope);
}

/// <summary>A type with a rule. The rule sees only a value without other mistakes, so it may read it freely.</summary>
internal sealed class RuledType(OptionType type, Func<Setting, CheckScope, IEnumerable<Problem>> rule)
    : WrappedType(type)
{
    internal override Setting Check(Setting setting, CheckScope scope)
    {
        var earlierMistakes = scope.Problems.Count;
        var resolved = base.Check(setting, scope);
        if (scope.Problems.Count > earlierMistakes)
            return resolved;

        // The rule is given the scope, so it runs to its end before the scope's list changes.
        var broken = rule(resolved, scope).ToArray();
        scope.Problems.AddRange(broken.Select(problem => problem.WithPlaceIfNone(setting.Place)));
        return resolved;
    }
}

/// <summary>A type that is narrowed by the value itself or by the rest of the pipeline.</summary>
internal sealed class NarrowedType(OptionType wide, Func<Setting, CheckScope, OptionType> narrow) : WrappedType(wide)
{
    internal override Setting Check(Setting setting, CheckScope scope) => narrow(setting, scope).Check(setting, scope);
}

/// <summary>A type whose values see other names than the rest of the pipeline.</summary>
internal sealed class ScopedType(OptionType type, Func<Setting, CheckScope, CheckScope> rescope) : WrappedType(type)
{
    internal override Setting Check(Setting setting, CheckScope scope) => base.Check(setting, rescope(setting, scope));
}
