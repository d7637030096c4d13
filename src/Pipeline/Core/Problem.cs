using LanguageExt.Common;

namespace Metocean.Pipeline;

/// <summary>A position in a file. Lines and columns count from 1; 0 means unknown.</summary>
/// <param name="File">The path as the user gave it.</param>
/// <param name="Line">The line.</param>
/// <param name="Column">The column.</param>
public sealed record Place(string File, int Line = 0, int Column = 0)
{
    /// <summary>The form that editors understand: <c>site.yaml:14:16</c>.</summary>
    public override string ToString() =>
        Line == 0 ? File
        : Column == 0 ? $"{File}:{Line}"
        : $"{File}:{Line}:{Column}";
}

/// <summary>An expected failure, with its cause, place and remedy. Return one wherever a <c>Fin</c> is expected.</summary>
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

    /// <summary>True for a mistake in the usage, pipeline or data (exit status 2), false for an analysis that failed (1).</summary>
    public bool IsBadInput { get; }

    /// <summary>The stack trace of the exception behind it, for <c>--verbose</c>.</summary>
    internal string? Trace { get; init; }

    /// <summary>A mistake in the usage, the pipeline or the data.</summary>
    public static Problem Input(string key, string cause, string remedy, Place? place = null) =>
        new(key, $"{cause} {remedy}".Trim(), place, true);

    /// <summary>An analysis that cannot be carried out on this record.</summary>
    public static Problem Analysis(string key, string cause, string remedy, Place? place = null) =>
        new(key, $"{cause} {remedy}".Trim(), place, false);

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

    internal Problem At(Place place) => Place is null ? this with { Place = place } : this;

    /// <summary>Says what the failure is about, and where if it does not know.</summary>
    internal static Error About(Error error, string subject, Place? place) =>
        All(
            In(error)
                .Select(p => new Problem(p.Key, $"{subject}: {p.Message}", p.Place ?? place, p.IsBadInput)
                {
                    Trace = p.Trace,
                })
        );

    internal static Error All(IEnumerable<Problem> problems) =>
        problems.ToArray<Error>() is var all && all.Length == 1 ? all[0] : Many(all);
}

/// <summary>A warning that goes with a result.</summary>
/// <param name="Code">A stable code in kebab case, such as <c>short-record</c>.</param>
/// <param name="Message">What is doubtful and what to do about it, in plain words.</param>
public sealed record Notice(string Code, string Message)
{
    internal Notice About(string subject) => this with { Message = $"{subject}: {Message}" };
}
