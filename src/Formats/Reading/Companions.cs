namespace Metocean.Formats;

/// <summary>The members of an archive that go with a record but are none: documents, pictures and web pages.</summary>
internal static class Companions
{
    /// <summary>As a share of its bytes. Even a table that is mostly text has more in its times.</summary>
    private const double MostDigitsInProse = 0.03;

    /// <summary>Words anywhere in the name of such a member.</summary>
    private static readonly string[] Words =
    [
        "readme",
        "licen",
        "provenance",
        ".pdf",
        ".md",
        ".json",
        ".xml",
        ".png",
        ".html",
    ];

    private static readonly string[] Extensions =
    [
        ".css",
        ".js",
        ".htm",
        ".xsl",
        ".xslt",
        ".xsd",
        ".jpg",
        ".jpeg",
        ".gif",
        ".svg",
        ".ico",
        ".doc",
        ".docx",
        ".rtf",
        ".kml",
        ".kmz",
        ".shp",
        ".shx",
        ".dbf",
        ".prj",
        ".yaml",
        ".yml",
        ".ini",
        ".sha256",
        ".py",
        ".bib",
        ".ris",
    ];

    /// <summary>Whole names, without their extension. A record's own name may well contain one of these.</summary>
    private static readonly string[] Stems =
    [
        "metadata",
        "manifest",
        "citation",
        "copyright",
        "disclaimer",
        "terms",
        "termsofuse",
        "termsandconditions",
        "changelog",
        "checksums",
    ];

    /// <summary>True if a member's name or its content shows that it is no record.</summary>
    public static bool IsCompanion(Input member) => IsNamedAsOne(member) || IsProse(member);

    /// <summary>A short text with hardly a digit, which cannot be opened as a table.</summary>
    private static bool IsProse(Input member)
    {
        var digits = member.Head.Count(each => char.IsAsciiDigit((char)each));
        var isShortText = member.IsAllInHead && !member.Head.Contains((byte)0);
        if (!isShortText || digits > MostDigitsInProse * member.Head.Length)
            return false;
        return RefusalException.Catch(member.Path, () => OpenAndClose(member)).IsFail;
    }

    private static Unit OpenAndClose(Input member)
    {
        FileFormat.Detect(member).Open(member, ReadingOptions.DetectAll).Dispose();
        return Unit.Default;
    }

    private static bool IsNamedAsOne(Input member) =>
        Words.Any(word => member.Name.Contains(word, StringComparison.OrdinalIgnoreCase))
        || Extensions.Contains(Path.GetExtension(member.Name), StringComparer.OrdinalIgnoreCase)
        || Stems.Contains(Quantities.ToLetters(Path.GetFileNameWithoutExtension(member.Name)));
}
