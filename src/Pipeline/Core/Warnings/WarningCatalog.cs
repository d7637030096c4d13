namespace Metocean.Pipeline;

/// <summary>How much a warning matters. The gravest sorts first.</summary>
internal enum Gravity
{
    /// <summary>It puts a design value in doubt.</summary>
    Grave,

    /// <summary>The reader should check something.</summary>
    Check,

    /// <summary>It only says what was done.</summary>
    Note,
}

/// <summary>What a warning code stands for. In the texts, backticks mark keys and commands.</summary>
internal sealed record WarningKind(string Code, Gravity Gravity, string Meaning, string Remedy);

/// <summary>Every warning code that Metocean and its bundled plugins give. The reference is made from it.</summary>
internal static class WarningCatalog
{
    /// <summary>All kinds, the gravest first.</summary>
    public static readonly IReadOnlyList<WarningKind> Kinds =
    [
        .. GraveWarnings.Kinds,
        .. WarningsToCheck.Kinds,
        .. MereNotes.Kinds,
    ];

    private static readonly Dictionary<string, WarningKind> KindsByCode = Kinds.ToDictionary(kind => kind.Code);

    /// <summary>The kind with this code; null for an unknown code, such as a plugin's own.</summary>
    public static WarningKind? FindKind(string code) => KindsByCode.GetValueOrDefault(code);

    /// <summary>The gravity of a code. An unknown code is one to check.</summary>
    public static Gravity GravityOf(string code) => FindKind(code)?.Gravity ?? Gravity.Check;

    /// <summary>The word for a gravity in results and in the reference.</summary>
    public static string NameOf(Gravity gravity) =>
        gravity switch
        {
            Gravity.Grave => "grave",
            Gravity.Note => "note",
            _ => "check",
        };
}
