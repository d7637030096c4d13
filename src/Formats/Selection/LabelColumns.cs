namespace Metocean.Formats;

/// <summary>What a column's heading says that it tells apart.</summary>
internal enum LabelKind
{
    None,
    Station,
    Quantity,

    /// <summary>It may name a station, but also a storm, or one of the instruments that served there in turn.</summary>
    Series,
}

/// <summary>Recognises the columns that say whose and what a row's values are.</summary>
internal static class LabelColumns
{
    private const string NameEnding = "name";

    private static readonly string[] Endings = Split(
        "id name code no nr num number key identifier identification identificatie omschrijving naam"
    );

    private static readonly string[] Stations = Split(
        "station stations stn sta stat site buoy platform location loc wmo wmoplatform point gridpoint node src "
            + "callsign meetpunt locatie estacion estación boya stasjon stazione boa bouee bouée messstelle"
    );

    private static readonly string[] Measures = Split(
        "parameter param variable var quantity element measure measurement observedproperty standard datatype grootheid"
    );

    private static readonly string[] Series = Split(
        "id name code label series deployment mooring sensor instrument device spotter serial source model member "
            + "scenario campagne xp yp"
    );

    private static readonly string[] Values = Split(
        "value values val result reading obsvalue datavalue numeriekewaarde waarde wert valeur valor verdi"
    );

    /// <summary>What a column of a table tells apart.</summary>
    public static LabelKind KindOf(Column column, IReadOnlyList<Column> columns)
    {
        var letters = LettersOf(column);
        if (FindStem(letters, Stations) is { } stem)
        {
            // A station's name may be respelt while its code stays.
            var isName = letters == stem + NameEnding;
            var hasCode = columns.Select(LettersOf).Any(other => other != letters && FindStem(other, [stem]) == stem);
            return isName && hasCode ? LabelKind.Series : LabelKind.Station;
        }
        if (FindStem(letters, Measures) is not null)
            return columns.Any(IsValue) ? LabelKind.Quantity : LabelKind.Series;
        return FindStem(letters, Series) is null ? LabelKind.None : LabelKind.Series;
    }

    /// <summary>True for the column that holds all the numbers of a long table.</summary>
    public static bool IsValue(Column column) => Values.Contains(LettersOf(column));

    /// <summary>True for a column that gives each row's unit.</summary>
    public static bool IsUnit(Column column) =>
        FindStem(LettersOf(column), ["unit", "units", "uom", "eenheid", "einheit", "unidad"]) is not null;

    public static bool IsLatitude(Column column) => LettersOf(column) is "lat" or "latitude" or "latitud";

    public static bool IsLongitude(Column column) =>
        LettersOf(column) is "lon" or "long" or "lng" or "longitude" or "longitud";

    private static string[] Split(string words) => words.Split(' ');

    private static string LettersOf(Column column) => Quantities.ToLetters(Headings.WithoutUnit(column.Heading));

    private static string? FindStem(string letters, string[] stems) =>
        Array.Find(stems, stem => letters == stem || Endings.Any(ending => letters == stem + ending));
}
