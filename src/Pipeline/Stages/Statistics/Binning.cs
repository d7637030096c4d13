namespace Metocean.Pipeline;

/// <summary>
/// The bins that a pipeline chooses for a variable: a width, a width and a centre, or a list of edges.
/// </summary>
/// <param name="Settings">The choice as written.</param>
internal sealed record Binning(Setting Settings)
{
    /// <summary>More bins than this make no table that anyone reads; a slip of the unit is likelier.</summary>
    public const int MostBins = 200;

    private static readonly OptionKey<double> WidthKey = OptionKey.Required(
        "width",
        OptionTypes.Positive,
        "The width of a bin; in degrees for a direction."
    );

    private static readonly OptionKey<double?> CentreKey = OptionKey.OptionalValue(
        "centre",
        OptionTypes.Number,
        "The middle of any one bin. By default a bin starts at 0, and a sector is centred on north."
    );

    /// <summary>The ways to write bins.</summary>
    public static OptionType<Binning> Type { get; } =
        new NarrowedType(OptionType.OneOf(OptionType.Positive, EdgesType, WidthType), (bins, _) =>
            TypeFor(bins)
        ).ReadAs(bins => new Binning(bins));

    /// <summary>The middle of one bin, if it is given.</summary>
    public double? Centre => Settings.Get(CentreKey);

    private static OptionType WidthType => OptionType.Group(WidthKey, CentreKey);

    private static OptionType EdgesType =>
        OptionTypes.BoundedListOf(OptionTypes.Number, 2, MostBins).WithRule(RequireRisingEdges);

    private bool ListsEdges => Settings.Kind == SettingKind.List;

    private double Width => Settings.IsMap ? Settings.Get(WidthKey) : Settings.Number;

    /// <summary>A map from so many variables to their bins.</summary>
    public static OptionType<MapEntry<Binning>[]> ForVariables(int fewest, int most, string example)
    {
        IEnumerable<Problem> RequireCount(Setting map)
        {
            var count = map.Children.Count;
            if (count >= fewest && count <= most)
                yield break;
            var wanted = fewest == most ? Show.Count(most, "variable") : $"{fewest} or {most} variables";
            var cause = $"{map.Name} takes {wanted}, but has {count}.";
            yield return map.Mistake("bad-length", cause, $"Write it as {example}.");
        }

        return OptionTypes.MapOf(OptionType.Variable, Type).WithRule(RequireCount);
    }

    /// <summary>The values of a direction in degrees.</summary>
    public static double[] InDegrees(Variable direction)
    {
        var toDegrees = Units.ToBase(direction.Unit);
        return Kernels.Map(direction.Data, angle => angle * toDegrees);
    }

    /// <summary>The number of sectors of a width in degrees, which must divide the circle.</summary>
    public static Fin<int> CountSectors(double width, Setting place)
    {
        const double Slack = 0.01;
        var count = Math.Round(Circle.Degrees / width);
        if (count is >= 2 and <= MostBins && Math.Abs(count * width - Circle.Degrees) < Slack)
            return (int)count;
        return place.Mistake(
            "bad-bins",
            $"a width of {Show.Number(width)} degrees does not divide the circle into 2 to {MostBins} equal sectors.",
            "Give a width such as 22.5, 30 or 45."
        );
    }

    /// <summary>Sorts the values of a variable into these bins, which are sectors for a direction.</summary>
    public Fin<Classes> Classify(Variable variable)
    {
        if (variable.Summary.Count == 0)
            return Settings.Mistake("no-states", $"{variable.Name} has no values.", "Check load and preprocess.");
        if (variable.Quantity.IsDirection())
            return ClassifyDirection(variable);

        var lowest = Classes.Lift(variable.Summary.Min);
        var highest = Classes.Lift(variable.Summary.Max);
        if (ListsEdges)
            return Classes.FromEdges(variable, OpenEnds(Settings.Numbers, lowest, highest));
        return from edges in LayOutEdges(variable, lowest, highest)
            select Classes.FromEdges(variable, edges) with
            {
                SpansValues = true,
            };
    }

    private static OptionType TypeFor(Setting bins) =>
        bins.Kind switch
        {
            SettingKind.List => EdgesType,
            SettingKind.Map => WidthType,
            _ => OptionType.Positive,
        };

    private static IEnumerable<Problem> RequireRisingEdges(Setting list)
    {
        var edges = list.Numbers;
        if (edges.Zip(edges.Skip(1), (lower, upper) => lower >= upper).Contains(true))
            yield return list.Mistake(
                "bad-bins",
                "the edges of the bins do not rise.",
                "List each once, lowest first."
            );
    }

    /// <summary>Adds an open bin at an end that values pass, so that no state is lost.</summary>
    private static double[] OpenEnds(double[] edges, double lowest, double highest)
    {
        double[] below = lowest < edges[0] ? [double.NegativeInfinity] : [];
        double[] above = highest >= edges[^1] ? [double.PositiveInfinity] : [];
        return [.. below, .. edges, .. above];
    }

    private Fin<Classes> ClassifyDirection(Variable direction)
    {
        if (ListsEdges)
        {
            var cause = $"{direction.Name} is a direction, which takes equal sectors and no list of edges.";
            return Settings.Mistake("bad-bins", cause, "Give their width in degrees, such as 30.");
        }
        return from count in CountSectors(Width, Settings)
            select Classes.FromSectors(direction.Name, InDegrees(direction), count, Centre ?? 0);
    }

    /// <summary>Even edges from the bin of the lowest value to that of the highest.</summary>
    private Fin<double[]> LayOutEdges(Variable variable, double lowest, double highest)
    {
        const int MostDecimals = 15;
        const int GuardDigits = 6;
        var width = Width;
        var origin = Centre is { } centre ? centre % width - width / 2 : 0;
        var first = Math.Floor((lowest - origin) / width);
        var count = Math.Floor((highest - origin) / width) - first + 1;
        var tooMany = Settings.Mistake(
            "bad-bins",
            $"{variable.Name} runs from {Show.Number(lowest)} to {variable.FormatValue(highest)}, which bins of "
                + $"{Show.Number(width)} cannot cover: a table takes at most {MostBins}.",
            "Widen the bins, or list their edges. If that range is wrong, remove the false values under preprocess."
        );
        if (!(count <= MostBins))
            return tooMany;

        // Multiples of a tenth are not exact in binary.
        var decimals = Math.Clamp(GuardDigits - (int)Math.Floor(Math.Log10(width)), 0, MostDecimals);
        var edges = Kernels.Generate((int)count + 1, i => Math.Round(origin + (first + i) * width, decimals));

        // A centred bin does not reach below zero unless the values do.
        if (lowest >= 0)
            edges[0] = Math.Max(0, edges[0]);
        return OpenEnds(edges, lowest, highest);
    }
}
