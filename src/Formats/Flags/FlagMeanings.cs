namespace Metocean.Formats;

/// <summary>Grades the words in which a file explains a flag, such as <c>probably_good_data</c>.</summary>
internal static class FlagMeanings
{
    private static readonly string[] GoodWords = Split(
        "good pass passed ok valid acceptable accepted correct best excellent normal"
    );

    private static readonly string[] BadWords = Split(
        "bad fail fails failed failure erroneous error errors invalid missing reject rejected wrong unusable "
            + "malfunction fault faulty nonfunctional corrupt corrupted spike stuck worst"
    );

    private static readonly string[] SuspectWords = Split(
        "suspect suspicious questionable doubtful dubious poor unreliable"
    );

    /// <summary>Words that make a bad flag only a suspect one.</summary>
    private static readonly string[] Hedges = Split("probably potentially possibly correctable");

    /// <summary>Words that tell how a value came about, and nothing against it.</summary>
    private static readonly string[] NeutralWords = Split(
        "unknown unspecified unchecked unevaluated untested evaluated performed applied checked tested qc none raw "
            + "changed interpolated nominal estimated detection"
    );

    /// <summary>Words that say that a fault has been mended.</summary>
    private static readonly string[] MendedWords = Split("fixed corrected replaced");

    private static readonly string[] Negations = Split("no not non without");

    /// <summary>The grade that a meaning stands for.</summary>
    public static FlagGrade Grade(string meaning)
    {
        var words = ToWords(meaning);
        if (Affirms(words, MendedWords))
            return FlagGrade.Usable;
        if (Affirms(words, BadWords) || Denies(words, GoodWords) || IsOutOfRange(words) || words is ["no", "data"])
            return words.Any(Hedges.Contains) ? FlagGrade.Suspect : FlagGrade.Bad;
        if (Affirms(words, SuspectWords))
            return FlagGrade.Suspect;
        var isUsable = words.Any(GoodWords.Contains) || words.Any(NeutralWords.Contains);
        return isUsable || Denies(words, [.. BadWords, .. SuspectWords]) ? FlagGrade.Usable : FlagGrade.Unclear;
    }

    /// <summary>The words of a name in lower case, split at punctuation and as in waveFlag.</summary>
    public static string[] ToWords(string name)
    {
        var spaced = new System.Text.StringBuilder();
        for (var index = 0; index < name.Length; index++)
        {
            if (index > 0 && char.IsUpper(name[index]) && char.IsLower(name[index - 1]))
                spaced.Append(' ');
            spaced.Append(char.IsLetterOrDigit(name[index]) ? char.ToLowerInvariant(name[index]) : ' ');
        }
        return Split(spaced.ToString());
    }

    private static string[] Split(string words) => words.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static bool IsOutOfRange(string[] words) => words.Contains("range") && Affirms(words, ["out", "outside"]);

    private static bool Affirms(string[] words, string[] wanted) =>
        words.Where((_, index) => !IsNegated(words, index)).Any(wanted.Contains);

    private static bool Denies(string[] words, string[] wanted) =>
        words.Where((_, index) => IsNegated(words, index)).Any(wanted.Contains);

    /// <summary>A negation reaches over one word, as in <c>no_known_errors</c>.</summary>
    private static bool IsNegated(string[] words, int index) =>
        words[Math.Max(0, index - 2)..index].Any(Negations.Contains);
}
