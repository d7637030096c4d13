using LanguageExt.Common;

namespace Metocean.Pipeline;

/// <summary>
/// An expected failure, with its cause, place and remedy. Return one wherever a <c>Fin</c> is expected.
/// </summary>
public sealed record Problem : Expected
{
    private Problem(string key, string message, Place? place, bool isBadInput)
        : base(message, 0)
    {
        Key = key;
        Place = place;
        IsBadInput = isBadInput;
    }

    /// <summary>A stable code in kebab case, such as <c>too-few-values</c>.</summary>
    public string Key { get; }

    /// <summary>Where the user should look, if known.</summary>
    public Place? Place { get; private init; }

    /// <summary>
    /// True for a mistake in the usage, pipeline or data (exit status 2), false for an analysis that failed (1).
    /// </summary>
    public bool IsBadInput { get; }

    /// <summary>The stack trace of the exception behind it, for <c>--verbose</c>.</summary>
    internal string? Trace { get; init; }

    /// <summary>A mistake in the usage, the pipeline or the data.</summary>
    public static Problem Input(string key, string cause, string remedy, Place? place = null) =>
        new(key, $"{cause} {remedy}".Trim(), place, isBadInput: true);

    /// <summary>An analysis that cannot be carried out on this record.</summary>
    public static Problem Analysis(string key, string cause, string remedy, Place? place = null) =>
        new(key, $"{cause} {remedy}".Trim(), place, isBadInput: false);

    /// <summary>The problems that a failure holds.</summary>
    public static IReadOnlyList<Problem> In(Error error) =>
        error switch
        {
            Problem problem => [problem],
            ManyErrors many => [.. many.Errors.AsEnumerable().SelectMany(In)],
            _ => [Analysis("error", error.Message, "")],
        };

    /// <summary>The place, cause and remedy on one line.</summary>
    public override string ToString() => Place is null ? Message : $"{Place}: {Message}";

    /// <summary>Says what the failure is about, and where if it does not know.</summary>
    internal static Error About(Error error, string subject, Place? place) =>
        Combine(In(error).Select(problem => problem.LedBy(subject, place)));

    /// <summary>Several problems as one failure.</summary>
    internal static Error Combine(IEnumerable<Problem> problems)
    {
        Error[] errors = [.. problems];
        return errors.Length == 1 ? errors[0] : Many(errors);
    }

    /// <summary>The same problem at this place, unless it has one.</summary>
    internal Problem WithPlaceIfNone(Place place) => Place is null ? this with { Place = place } : this;

    private Problem LedBy(string subject, Place? place) =>
        new(Key, $"{subject}: {Message}", Place ?? place, IsBadInput) { Trace = Trace };
}
