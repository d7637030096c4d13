namespace Metocean.Formats;

/// <summary>The members of an archive that go with a record but are none: documents, pictures and web pages.</summary>
internal static class Companions
{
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

    /// <summary>True if a member's name shows that it is no record.</summary>
    public static bool IsCompanion(Input member) =>
        Words.Any(word => member.Name.Contains(word, StringComparison.OrdinalIgnoreCase))
        || Extensions.Contains(Path.GetExtension(member.Name), StringComparer.OrdinalIgnoreCase)
        || Stems.Contains(Quantities.ToLetters(Path.GetFileNameWithoutExtension(member.Name)));
}
