namespace Metocean.Formats;

/// <summary>An entry of <c>where:</c>: a column, and the texts or numbers of which a row must hold one.</summary>
/// <param name="Name">The heading of the column, or the name of a NetCDF variable.</param>
/// <param name="Values">The wanted values as written.</param>
/// <param name="Setting">The entry, for the place of a mistake.</param>
internal sealed record RowCondition(string Name, IReadOnlyList<string> Values, Setting Setting)
{
    /// <summary>The type of <c>where:</c>.</summary>
    public static OptionType<RowCondition[]> Type { get; } =
        OptionType
            .MapOf(OptionType.Text, OptionType.ListOf(OptionType.Text))
            .ReadAs<RowCondition[]>(map => [.. map.Children.Select(Read)]);

    /// <summary>Each value as a number, or NaN.</summary>
    private readonly double[] numbers = [.. Values.Select(value => Numbers.ParseOrNaN(value))];

    /// <summary>The name of the column, as <see cref="ColumnFinder"/> takes it.</summary>
    public Setting Column => Setting.Scalar(Setting.NamePlace, Name);

    /// <summary>True for the same text, or the same number however it is written.</summary>
    public bool Matches(ReadOnlySpan<char> cell)
    {
        var trimmed = cell.Trim();
        for (var index = 0; index < Values.Count; index++)
        {
            if (trimmed.SequenceEqual(Values[index]))
                return true;
            if (!double.IsNaN(numbers[index]) && Numbers.ParseOrNaN(trimmed) == numbers[index])
                return true;
        }
        return false;
    }

    /// <summary>True for the same number, also if the file keeps it in single precision.</summary>
    public bool Matches(double value) => numbers.Any(number => number == value || (float)number == value);

    /// <summary>The refusal of a file in which nothing meets the condition.</summary>
    /// <param name="input">The file.</param>
    /// <param name="held">What the column does hold.</param>
    public RefusalException NothingMatches(Input input, IEnumerable<string> held)
    {
        var wanted = string.Join(" or ", Values.Select(value => Show.Quote(value)));
        var cause = $"no row of {input.Name} has {wanted} in {Show.Quote(Name)}.";
        return new(Setting.Mistake("no-rows", cause, $"It holds {ListSome(held)}."));
    }

    /// <summary>The first of some values in quotes, and the number of the others.</summary>
    public static string ListSome(IEnumerable<string> values)
    {
        const int MostShown = 20;
        string[] distinct = [.. values.Distinct()];
        var shown = Show.List(distinct.Take(MostShown).Select(value => Show.Quote(value)));
        var others = distinct.Length - MostShown;
        return others > 0 ? $"{shown} and {Show.Count(others)} more" : shown;
    }

    private static RowCondition Read(Setting entry) =>
        new(entry.Name, [.. entry.Texts.Select(text => text.Trim())], entry);
}
