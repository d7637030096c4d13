namespace Metocean.Workflows;

/// <summary>A column of a data file that becomes a variable of the first pipeline.</summary>
/// <param name="Name">The name of the variable.</param>
/// <param name="Column">The column.</param>
/// <param name="Reference">How the pipeline names the column, as YAML.</param>
/// <param name="Unit">The unit to which it is read; empty for that of the file.</param>
/// <param name="Reason">Why it was chosen.</param>
internal sealed record LoadedColumn(string Name, Column Column, string Reference, string Unit, string Reason)
{
    /// <summary>Other columns that hold the same quantity.</summary>
    public IReadOnlyList<Column> Rivals { get; init; } = [];

    /// <summary>Keys that stand in place of those that init would write, or beside them; the values are YAML.</summary>
    public Map<string, string> OtherKeys { get; init; }

    /// <summary>The line that tells the user of the choice.</summary>
    public string Describe()
    {
        var rivals = Rivals.Count == 0 ? "" : $" Not taken: {ColumnSurvey.ListHeadings(Rivals)}.";
        var column = Column.Heading == "" ? Reference : Show.Quote(Column.Heading);
        return $"{Name}: column {column}, {Reason}.{rivals}";
    }
}

/// <summary>A variable that the first pipeline works out from others.</summary>
/// <param name="Usual">Its quantity, with the usual name and unit.</param>
/// <param name="Formula">Its formula.</param>
internal sealed record DerivedVariable(KnownQuantity Usual, string Formula)
{
    /// <summary>The line that tells the user of the choice.</summary>
    public string Describe() => $"{Usual.Name}: derived as {Formula}, since no column holds it.";
}

/// <summary>The variables of a first pipeline.</summary>
/// <param name="Loaded">Those that are read.</param>
/// <param name="Derived">Those that are worked out.</param>
/// <param name="Warnings">What the user should know about the choice.</param>
internal sealed record StarterVariables(
    IReadOnlyList<LoadedColumn> Loaded,
    IReadOnlyList<DerivedVariable> Derived,
    IReadOnlyList<Notice> Warnings
)
{
    /// <summary>The columns that were no candidates, each with the reason; empty if there are none.</summary>
    public string PassedOver { get; init; } = "";

    /// <summary>A line for each variable, which says where it comes from and why, and one for what is left.</summary>
    public string[] Describe()
    {
        string[] chosen = [.. Loaded.Select(each => each.Describe()), .. Derived.Select(each => each.Describe())];
        return PassedOver == "" ? chosen : [.. chosen, $"Passed over: {PassedOver}."];
    }
}
