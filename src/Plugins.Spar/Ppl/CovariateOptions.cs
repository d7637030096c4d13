namespace Metocean.Plugins.Spar;

/// <summary>One entry under <c>covariates:</c>.</summary>
/// <param name="Name">A variable, or the season.</param>
/// <param name="HasGivenPeriod">True if a period is given, even as none.</param>
/// <param name="GivenPeriod">That period, if it is a number.</param>
/// <param name="Nodes">The nodes along it, if they are given.</param>
/// <param name="Sectors">The number of sectors, if it is given.</param>
/// <param name="Setting">The entry as written, for the place of a mistake.</param>
internal sealed record CovariateOptions(
    string Name,
    bool HasGivenPeriod,
    double? GivenPeriod,
    GivenNodes? Nodes,
    int? Sectors,
    Setting Setting
)
{
    public const int MostCovariates = 6;
    private const int MostNodesEach = 200;

    private static readonly OptionKey<double?> PeriodKey = OptionKey.WithFallback(
        "period",
        OptionType.OneOf(OptionType.Positive, OptionType.Choice("none")).ReadAs(period => period.OptionalNumber),
        null,
        "Its period: 360 by default for a direction or the season, else none."
    );

    private static readonly OptionType NodeList = OptionTypes.BoundedListOf(OptionTypes.Number, 2, MostNodesEach);

    private static readonly OptionKey<GivenNodes?> NodesKey = OptionKey.Optional(
        "nodes",
        OptionType.OneOf(OptionType.Whole(2, MostNodesEach), NodeList).ReadAs(ReadNodes),
        "The nodes, or how many even ones. They follow the data by default."
    );

    private static readonly OptionKey<int?> SectorsKey = OptionKey.OptionalValue(
        "sectors",
        OptionTypes.Whole(2, 36),
        "The number of sectors for return values: 8 by default, 12 for the season and 4 without a period."
    );

    private static readonly OptionType NameType = Scalars.DefinedName("covariate", scope =>
        scope.Variables.Union([Season.Name])
    );

    private static readonly OptionType NameList = new ListType(NameType, 1, MostCovariates);

    private static readonly OptionType EntryMap = OptionType
        .MapOf(NameType, OptionType.Group(PeriodKey, NodesKey, SectorsKey))
        .WithCheck((map, _) => CheckCount(map));

    /// <summary>A list of names, or a map from each name to its settings.</summary>
    public static OptionType<CovariateOptions[]> Type { get; } =
        OptionType.OneOf(NameList, EntryMap).ReadAs(ReadEntries);

    private static CovariateOptions[] ReadEntries(Setting covariates)
    {
        var isList = covariates.Kind == SettingKind.List;
        return [.. covariates.Children.Select(entry => ReadEntry(isList ? entry.Text : entry.Name, entry))];
    }

    private static CovariateOptions ReadEntry(string name, Setting entry) =>
        new(name, entry[PeriodKey].IsSet, entry.Get(PeriodKey), entry.Get(NodesKey), entry.Get(SectorsKey), entry);

    private static GivenNodes ReadNodes(Setting nodes) =>
        nodes.IsNumber ? new(nodes.Whole, null, nodes) : new(nodes.Children.Count, nodes.Numbers, nodes);

    private static IEnumerable<Problem> CheckCount(Setting map)
    {
        if (map.Children.Count is >= 1 and <= MostCovariates)
            return [];
        var cause = $"ppl takes from 1 to {MostCovariates} covariates.";
        return [map.Mistake("bad-length", cause, "Name them, as in covariates: [direction].")];
    }
}

/// <summary>The nodes that the user gives along one covariate.</summary>
/// <param name="Count">How many there are.</param>
/// <param name="Places">Where they stand; null for even ones.</param>
/// <param name="Setting">The nodes as written, for the place of a mistake.</param>
internal sealed record GivenNodes(int Count, double[]? Places, Setting Setting);
