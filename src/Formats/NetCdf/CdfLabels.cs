using System.Text;

namespace Metocean.Formats;

/// <summary>A variable seen as a list of texts, such as the names of stations.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Dimension">The dimension of the list; empty for a single text.</param>
/// <param name="Length">The number of texts.</param>
/// <param name="Role">Its attribute <c>cf_role</c>.</param>
/// <param name="ReadRun">Reads some texts, given the first and their number.</param>
internal sealed record CdfLabels(
    string Name,
    string Dimension,
    int Length,
    string Role,
    Func<int, int, string[]> ReadRun
)
{
    private const int TextsInRun = 1 << 16;

    private static readonly string[] StationNames =
    [
        "station",
        "stationid",
        "stationname",
        "platform",
        "platformid",
        "platformcode",
        "platformname",
        "wmoplatformcode",
        "buoy",
        "buoyid",
        "site",
        "siteid",
        "sitecode",
    ];

    /// <summary>True if it tells stations apart, by its role (CF 9.5) or its name.</summary>
    public bool NamesStations =>
        Role is "timeseries_id" or "trajectory_id"
        || StationNames.Contains(Name.Replace("_", ""), StringComparer.OrdinalIgnoreCase);

    /// <summary>The numbers of a variable as texts; null if it is longer than 1 along several dimensions.</summary>
    public static CdfLabels? FromNumbers(CdfVariable variable)
    {
        var longAxes = Kernels.IndicesWhere(variable.Shape.Length, axis => variable.Shape[axis] != 1);
        if (longAxes.Length > 1)
            return null;
        var dimension = longAxes is [var only] ? variable.Dimensions[only] : "";
        var length = Shapes.CountElements(variable.Shape);
        return new(variable.Name, dimension, length, variable.TextAttribute(CdfAttributes.Role), ReadNumbers);

        string[] ReadNumbers(int first, int count) =>
            Array.ConvertAll(variable.ReadRanges([new(dimension, first, count)]), Spell);

        // A single 0.1 would show as 0.10000000149011612.
        string Spell(double value) =>
            variable.Type == TypeCode.Single ? Show.Number(value, digits: 7) : Show.Exact(value);
    }

    /// <summary>The texts of a variable of one or two dimensions, whose last runs along their characters.</summary>
    public static CdfLabels FromCharacters(CdfVariable variable)
    {
        var list = variable.NamedShape is [var outer, _] ? outer : new("", 1);
        var width = variable.Shape[^1];
        return new(variable.Name, list.Name, list.Length, variable.TextAttribute(CdfAttributes.Role), ReadTexts);

        string[] ReadTexts(int first, int count)
        {
            if (width == 0)
                return [.. Enumerable.Repeat("", count)];
            var codes =
                list.Name == "" ? variable.ReadStored([0], [width]) : variable.ReadStored([first, 0], [count, width]);
            var bytes = Array.ConvertAll(codes, code => (byte)code);
            return [.. bytes.Chunk(width).Select(text => Encoding.UTF8.GetString(text).Split('\0')[0])];
        }
    }

    /// <summary>The positions along a dimension that has no variable of its own, from 1.</summary>
    public static CdfLabels FromPositions(string dimension, int length)
    {
        return new(dimension, dimension, length, Role: "", ListPositions);

        static string[] ListPositions(int first, int count) =>
            [.. Enumerable.Range(first + 1, count).Select(position => Show.Exact(position))];
    }

    /// <summary>All the texts, read a run at a time.</summary>
    public IEnumerable<string> ReadAll()
    {
        if (Length > Limits.Rows)
            throw new InvalidDataException($"the variable {Name} is too large");
        for (var first = 0; first < Length; first += TextsInRun)
            foreach (var text in ReadRun(first, Math.Min(TextsInRun, Length - first)))
                yield return text.Trim('\0', ' ');
    }
}
