using System.Text.Json.Nodes;

namespace Metocean.Pipeline;

/// <summary>
/// The values that an option takes, with the way to read them. <see cref="OptionTypes"/> has the usual ones, and
/// <see cref="OptionType.ReadAs{T}"/> makes others.
/// </summary>
/// <typeparam name="T">What a value is read as.</typeparam>
public sealed class OptionType<T> : OptionType
{
    private readonly OptionType accepted;
    private readonly Func<Setting, T> read;

    internal OptionType(OptionType accepted, Func<Setting, T> read)
    {
        this.accepted = accepted;
        this.read = read;
    }

    internal override string Description => accepted.Description;

    internal override IEnumerable<OptionInfo> InnerOptions => accepted.InnerOptions;

    internal override IEnumerable<OptionType> InnerTypes => [accepted];

    /// <summary>The value of a setting that has been checked against this type.</summary>
    public T Read(Setting setting) => read(setting);

    /// <summary>The same type with a rule, which gives the mistakes in a value that otherwise has this type.</summary>
    public OptionType<T> WithRule(Func<Setting, IEnumerable<Problem>> rule) =>
        WithScopedRule((setting, _) => rule(setting));

    /// <summary>The same, for a rule that looks at the rest of the pipeline.</summary>
    internal OptionType<T> WithScopedRule(Func<Setting, CheckScope, IEnumerable<Problem>> rule) =>
        new(accepted.WithCheck(rule), read);

    internal override bool TakesKind(SettingKind kind) => accepted.TakesKind(kind);

    internal override Setting Check(Setting setting, CheckScope scope) => accepted.Check(setting, scope);

    internal override JsonObject Schema() => accepted.Schema();
}
