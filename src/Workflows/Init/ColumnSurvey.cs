using System.Globalization;

namespace Metocean.Workflows;

/// <summary>The columns of a data file, as candidates for the variables of a first pipeline.</summary>
/// <param name="All">Every column, in the order of the file.</param>
/// <param name="DataFile">The file.</param>
internal sealed record ColumnSurvey(IReadOnlyList<Column> All, string DataFile)
{
    private const int MostColumnsShown = 30;

    /// <summary>Columns that were read and found to hold no value.</summary>
    public IReadOnlyList<Column> Empty { get; init; } = [];

    /// <summary>True if the file is a year and one number in each row, as a list of annual maxima is.</summary>
    public bool IsAnnualList { get; init; }

    /// <summary>The columns that may hold numbers.</summary>
    public IEnumerable<Column> Usable =>
        All.Where(column => MayHoldNumbers(column) && !Empty.Any(empty => ReferenceEquals(empty, column)));

    private ColumnFinder Finder => new(All, Input.FromFile(DataFile), whyUnnamed: null);

    /// <summary>Headings in quotes, for a message.</summary>
    public static string ListHeadings(IEnumerable<Column> columns) =>
        Show.List(columns.Select(column => Show.Quote(column.Heading)).Take(MostColumnsShown));

    /// <summary>The columns that hold a quantity of the vocabulary, the best first.</summary>
    public Column[] RankCandidates(string measure) =>
        [.. Usable.Where(column => column.Meaning.Measure == measure).OrderBy(column => column.Meaning.Rank)];

    /// <summary>The candidates that share the best evidence.</summary>
    public Column[] FindLeaders(string measure)
    {
        var ranked = RankCandidates(measure);
        return Array.FindAll(ranked, column => column.Meaning.Rank == ranked[0].Meaning.Rank);
    }

    /// <summary>The column with a heading or position that the user typed.</summary>
    public Fin<Column> FindColumn(string typed)
    {
        var wanted = Setting.Scalar(new Place(DataFile), typed);
        if (int.TryParse(typed, NumberStyles.None, CultureInfo.InvariantCulture, out var position) && position > 0)
            wanted = wanted.WithTypedValue((double)position);
        return Finder.FindColumn(wanted).Map(index => All[index]);
    }

    /// <summary>As YAML, what singles a column out: its name, else its heading, else its position.</summary>
    public string ReferTo(Column column)
    {
        string[] names = [Headings.WithoutUnit(column.Heading), column.Heading];
        var name = Array.Find(names, each => SinglesOut(each, column));
        return name is null ? $"{PositionOf(column)}" : StarterText.QuoteIfNeeded(name);
    }

    /// <summary>The option that chooses a column, in a form that any shell passes on as it is.</summary>
    public string WriteOption(string variable, Column column)
    {
        var name = Headings.WithoutUnit(column.Heading);
        var isPlain = name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_');
        return Answers.WriteOption(variable, isPlain && SinglesOut(name, column) ? name : $"{PositionOf(column)}");
    }

    /// <summary>Columns with their positions, for a question.</summary>
    public string ListWithPositions(IEnumerable<Column> columns) =>
        Show.List(columns.Take(MostColumnsShown).Select(DescribeBriefly));

    /// <summary>
    /// A sensor may start later than the rows from which a table is judged. Directions are left out, since DD is also a
    /// day, and text may be a point of the compass.
    /// </summary>
    private static bool MayHoldNumbers(Column column) =>
        column.HasNumbers
        || column.Meaning.Quantity
            is Quantity.WaveHeight
                or Quantity.WindSpeed
                or Quantity.ZeroCrossingPeriod
                or Quantity.PeakPeriod;

    private string DescribeBriefly(Column column)
    {
        var objection = column.Meaning.Objection is { } found ? $", which is {found}" : "";
        return $"{PositionOf(column)} ({Show.Quote(column.Heading)}{objection})";
    }

    private bool SinglesOut(string name, Column column) =>
        name.Any(char.IsLetter) && !FindColumn(name).Failed(out var found, out _) && ReferenceEquals(found, column);

    private int PositionOf(Column column) => 1 + All.TakeWhile(each => !ReferenceEquals(each, column)).Count();
}
