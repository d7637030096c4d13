namespace Metocean.Formats;

/// <summary>What a flag says of a value, from the best to the worst.</summary>
internal enum FlagGrade
{
    /// <summary>Good, or not checked.</summary>
    Usable,

    /// <summary>The flag's meaning is not understood. The value is kept, with a warning.</summary>
    Unclear,
    Suspect,
    Bad,
}

/// <summary>A flag with its grade.</summary>
/// <param name="Value">The flag, or what it must be in the bits of the mask.</param>
/// <param name="Grade">What it says.</param>
/// <param name="Mask">The bits that count (CF conventions, section 3.5); null if the whole number does.</param>
internal sealed record FlagCode(double Value, FlagGrade Grade, long? Mask = null)
{
    public bool Matches(double flag) => Mask is { } mask ? ((long)flag & mask) == ((long)Value & mask) : flag == Value;
}

/// <summary>The grades of a column's flags.</summary>
/// <param name="Codes">The flags that are numbers.</param>
/// <param name="Otherwise">The grade of a flag that is not listed.</param>
internal sealed record FlagScale(FlagCode[] Codes, FlagGrade Otherwise)
{
    /// <summary>
    /// What the scales of QARTOD, OceanSITES, Argo and Copernicus share: 3 is suspect, 4 bad and 9 missing.
    /// </summary>
    public static FlagScale Oceanographic { get; } =
        new(
            [
                .. Grading([0, 1, 2, 5, 6, 7, 8], FlagGrade.Usable),
                .. Grading([3], FlagGrade.Suspect),
                .. Grading([4, 9], FlagGrade.Bad),
            ],
            FlagGrade.Unclear
        );

    /// <summary>The flags that are words.</summary>
    private (string Text, FlagGrade Grade)[] Words { get; init; } = [];

    /// <summary>The grade of a value that has no flag.</summary>
    private FlagGrade Unflagged { get; init; } = FlagGrade.Usable;

    /// <summary>The scale on which all but these flags are bad.</summary>
    public static FlagScale Keeping(string[] flags) =>
        Listing(flags, FlagGrade.Usable, otherwise: FlagGrade.Bad) with
        {
            Unflagged = FlagGrade.Bad,
        };

    /// <summary>The scale on which only these flags are bad.</summary>
    public static FlagScale Removing(string[] flags) => Listing(flags, FlagGrade.Bad, otherwise: FlagGrade.Usable);

    /// <summary>The scale of a known layout.</summary>
    public static FlagScale FromProvider(ProviderFlag flag) =>
        new(
            [
                .. Grading(flag.Good, FlagGrade.Usable),
                .. Grading(flag.Suspect, FlagGrade.Suspect),
                .. Grading(flag.Bad, FlagGrade.Bad),
            ],
            flag.Good.Count > 0 ? FlagGrade.Bad : FlagGrade.Usable
        );

    /// <summary>The worst grade among the codes that a flag matches. NaN stands for no flag.</summary>
    public FlagGrade GradeOf(double flag)
    {
        if (double.IsNaN(flag))
            return Unflagged;
        FlagGrade? worst = null;
        foreach (var code in Codes)
        {
            if (code.Matches(flag) && (worst is null || code.Grade > worst))
                worst = code.Grade;
        }
        return worst ?? Otherwise;
    }

    /// <summary>The grade of a table's cell.</summary>
    public FlagGrade GradeOf(ReadOnlySpan<char> cell)
    {
        foreach (var (text, grade) in Words)
        {
            if (cell.Equals(text, StringComparison.OrdinalIgnoreCase))
                return grade;
        }
        var number = Numbers.ParseOrNaN(cell);
        var isOtherWord = double.IsNaN(number) && !Numbers.IsMissing(cell);
        return isOtherWord ? Otherwise : GradeOf(number);
    }

    private static IEnumerable<FlagCode> Grading(IEnumerable<double> flags, FlagGrade grade) =>
        flags.Select(flag => new FlagCode(flag, grade));

    private static FlagScale Listing(string[] flags, FlagGrade grade, FlagGrade otherwise)
    {
        var numbers = flags.Select(flag => Numbers.ParseOrNaN(flag)).Where(double.IsFinite);
        return new([.. Grading(numbers, grade)], otherwise) { Words = [.. flags.Select(flag => (flag.Trim(), grade))] };
    }
}
