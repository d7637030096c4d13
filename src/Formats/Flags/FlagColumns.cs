namespace Metocean.Formats;

/// <summary>What a file says of its flags: which columns they are, whose they are, and what they mean.</summary>
internal static class FlagColumns
{
    private const string Ancillary = "ancillary_variables";
    private const string Meanings = "flag_meanings";
    private const string Values = "flag_values";
    private const string Masks = "flag_masks";
    private const string AggregateName = "aggregate_quality_flag";

    private static readonly char[] Separators = [' ', ',', ';', '\t', '\n', '\r'];

    private static readonly string[] FlagWords =
    [
        "flag",
        "flags",
        "flg",
        "qc",
        "qf",
        "qflag",
        "qcflag",
        "qartod",
        "qual",
        "quality",
        "qualityflag",
        "kwaliteitsoordeel",
    ];

    /// <summary>Words beside a flag's own that do not name the column that it judges.</summary>
    private static readonly string[] FillerWords = ["q", "agg", "code", "control", "primary", "rollup", "tests"];

    /// <summary>The names by which a flag says that it follows <see cref="FlagScale.Oceanographic"/>.</summary>
    private static readonly string[] ScaleNames =
    [
        "qartod",
        "qc_agg",
        "oceansites",
        "argo reference table",
        "in situ reference table",
        "_test_quality_flag",
        AggregateName,
    ];

    /// <summary>The codes of Copernicus and OceanSITES, whose flags are headed CODE_QC also in their tables.</summary>
    private static readonly string[] InSituCodes =
    [
        "VHM0",
        "VAVH",
        "VGHS",
        "VZMX",
        "VTPK",
        "VTZA",
        "VAVT",
        "VGTA",
        "VTM02",
        "VTM10",
        "VMDR",
        "VPED",
    ];

    /// <summary>True for a column that holds flags, by its attributes or its heading.</summary>
    public static bool IsFlag(Column column)
    {
        if (column.Attributes.ContainsKey(Meanings))
            return true;
        var words = FlagMeanings.ToWords($"{column.Heading} {Attribute(column, CdfAttributes.StandardName)}");
        return words.Any(FlagWords.Contains) || words is [_, .., "q"];
    }

    /// <summary>True if a flag judges a column: by the CF conventions, by its layout, or as in Hs and Hs_QC.</summary>
    public static bool Judges(Column flag, Column data)
    {
        if (flag.Heading == data.Heading)
            return false;
        if (data.Provider?.Flag?.Heading == flag.Heading)
            return true;
        if (!IsFlag(flag))
            return false;
        var subject = SubjectOf(flag);
        var isNamedAfter = subject != "" && subject == Quantities.ToLetters(Headings.WithoutUnit(data.Heading));
        return isNamedAfter || ListAttribute(data, Ancillary).Contains(flag.Heading);
    }

    /// <summary>True for the flag of a time, position or depth, as in TIME_QC.</summary>
    public static bool JudgesCoordinate(Column flag) =>
        SubjectOf(flag) is "time" or "position" or "latitude" or "longitude" or "deph" or "depth";

    /// <summary>True for QARTOD's summary, which has already weighed the flags of the single tests.</summary>
    public static bool IsAggregate(Column flag) =>
        Attribute(flag, CdfAttributes.StandardName) == AggregateName
        || FlagMeanings.ToWords(flag.Heading).Any(word => word is "agg" or "rollup");

    /// <summary>The scale on which a flag judges a column; null if the file does not tell.</summary>
    public static FlagScale? FindScale(Column flag, Column data, IReadOnlyList<Column> columns)
    {
        if (data.Provider?.Flag is { } known && known.Heading == flag.Heading)
            return FlagScale.FromProvider(known);
        if (ReadCfScale(flag) is { } declared)
            return declared;

        // QARTOD's column of tests joins one digit for each.
        if (flag.Heading.EndsWith("_tests", StringComparison.Ordinal))
            return null;
        var description = $"{flag.Heading} {string.Join(' ', flag.Attributes.Values)}";
        var namesScale = ScaleNames.Any(name => description.Contains(name, StringComparison.OrdinalIgnoreCase));
        var isInSitu =
            flag.Heading.EndsWith("_QC", StringComparison.Ordinal)
            && columns.Any(column => InSituCodes.Contains(Headings.WithoutUnit(column.Heading)));
        return namesScale || isInSitu ? FlagScale.Oceanographic : null;
    }

    /// <summary>CF conventions, section 3.5. Null unless each flag has a meaning.</summary>
    private static FlagScale? ReadCfScale(Column flag)
    {
        var grades = Array.ConvertAll(ListAttribute(flag, Meanings), FlagMeanings.Grade);
        var masks = ListNumbers(flag, Masks);
        var values = flag.Attributes.ContainsKey(Values) ? ListNumbers(flag, Values) : masks;
        var hasMasks = masks.Length > 0;
        var isComplete = values.Length == grades.Length && (!hasMasks || masks.Length == grades.Length);
        if (!isComplete || grades.Length == 0 || !values.Concat(masks).All(double.IsFinite))
            return null;
        var codes = grades.Select(
            (grade, index) => new FlagCode(values[index], grade, hasMasks ? (long)masks[index] : null)
        );
        return new([.. codes], hasMasks ? FlagGrade.Usable : FlagGrade.Unclear);
    }

    /// <summary>The letters of a flag's heading that name what it judges.</summary>
    private static string SubjectOf(Column flag)
    {
        var words = FlagMeanings.ToWords(Headings.WithoutUnit(flag.Heading));
        return string.Concat(words.Where(word => !FlagWords.Contains(word) && !FillerWords.Contains(word)));
    }

    private static string Attribute(Column column, string name) => column.Attributes.GetValueOrDefault(name, "");

    private static string[] ListAttribute(Column column, string name) =>
        Attribute(column, name).Split(Separators, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Some files give the numbers as text, and with the suffix of their type, as in "1b, 2b".</summary>
    private static double[] ListNumbers(Column column, string name) =>
        Array.ConvertAll(ListAttribute(column, name), text => Numbers.ParseOrNaN(text.TrimEnd('b', 'B', 's', 'S')));
}
