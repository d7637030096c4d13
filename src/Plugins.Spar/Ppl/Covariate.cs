namespace Metocean.Plugins.Spar;

/// <summary>A covariate of the PPL model.</summary>
/// <param name="Settings">Its entry under <c>covariates:</c>.</param>
/// <param name="Variable">Its values in the record.</param>
/// <param name="Period">Its period, if it has one.</param>
internal sealed record Covariate(Setting Settings, Variable Variable, double? Period)
{
    public const string Season = "season";

    private static readonly OptionType Name = Scalars.Name("covariate", scope => scope.Variables.Append(Season));

    public static OptionInfo Option { get; } =
        new(
            "covariates",
            OptionType.OneOf(
                new ListType(Name, 1, 6),
                OptionType
                    .MapOf(
                        Name,
                        OptionType.Group(
                            new(
                                "period",
                                OptionType.OneOf(OptionType.Positive, OptionType.Choice("none")),
                                "Its period: 360 by default for a direction or the season, else none."
                            ),
                            new(
                                "nodes",
                                OptionType.OneOf(OptionType.Whole(2, 200), new ListType(OptionType.Number, 2, 200)),
                                "The nodes, or how many even ones. They follow the data by default."
                            ),
                            new(
                                "sectors",
                                OptionType.Whole(2, 36),
                                "The number of sectors for return values: 8 by default, 12 for the season and 4 without a period."
                            )
                        )
                    )
                    .Where(
                        (map, _) =>
                            map.Children.Count is >= 1 and <= 6
                                ? []
                                :
                                [
                                    map.Mistake(
                                        "bad-length",
                                        "ppl takes from 1 to 6 covariates.",
                                        "Name them, as in covariates: [direction]."
                                    ),
                                ]
                    )
            ),
            "What the tail depends on. The season, from 0 to 360 over the year, comes from the times unless it is a variable."
        )
        {
            IsRequired = true,
        };

    public static Fin<Covariate[]> All(Setting covariates, SeaRecord record) =>
        covariates
            .Children.Select(each => Of(each, covariates.Kind == SettingKind.List ? each.Text : each.Name, record))
            .Gather();

    /// <summary>The length that stands for one degree, when several covariates have to be comparable.</summary>
    public double Degree => (Period ?? Variable.Sample.Max - Variable.Sample.Min) / 360;

    /// <summary>The mesh of the tail: from the nodes that the user gives, or else from the covariates of the excesses.</summary>
    public static Fin<Mesh> TailMesh(Covariate[] covariates, Setting placed, double[][] columns)
    {
        if (!placed.IsSet)
        {
            var axes = Axes(covariates, columns, columns[0].Length / 30, 16)
                .Select((axis, k) => covariates[k].GivenAxis(axis))
                .Gather();
            return axes.Bind<Mesh>(all =>
                all.Aggregate(1.0, (product, axis) => product * axis.Nodes.Length) <= PenalisedTail.MostNodes
                    ? new GridMesh(all)
                    : covariates[0]
                        .Settings.Mistake(
                            "too-large",
                            $"that makes more than {PenalisedTail.MostNodes} nodes.",
                            "Use fewer."
                        )
            );
        }
        if (
            placed.Children.Any(node => node.Children.Count != covariates.Length)
            || covariates.Length is < 2 or > 3
            || covariates.Any(each => each.Settings["nodes"].IsSet)
        )
            return placed.Mistake(
                "bad-value",
                "placed nodes are for two or three covariates, with one number for each.",
                "Give nodes either here or under each covariate."
            );
        double[][] nodes =
        [
            .. placed.Children.Select(node =>
                Kernels.Generate(covariates.Length, k => covariates[k].Wrapped(node.Numbers[k]))
            ),
        ];
        var mesh =
            nodes.DistinctBy(node => string.Join(' ', node)).Count() < nodes.Length
                ? null
                : new PlacedMesh(
                    nodes,
                    [.. covariates.Select(each => each.Period)],
                    [.. covariates.Select(each => each.Degree)]
                );
        if (mesh is null or { IsEmpty: true })
            return placed.Mistake(
                "bad-value",
                "these nodes repeat each other or lie in a line.",
                "Spread different nodes over the covariates."
            );
        var outside = Kernels.IndicesWhere(columns[0].Length, row =>
            !mesh.Covers([.. columns.Select(column => column[row])])
        );
        return outside.Length == 0
            ? mesh
            : placed.Mistake(
                "outside-nodes",
                $"{Show.Count(outside.Length, "peak")} lie outside the nodes, one at {Show.List(columns.Select(column => Show.Number(column[outside[0]])))}.",
                "Add nodes at the corners of the covariates' range."
            );
    }

    /// <summary>Axes that share a budget of nodes equally.</summary>
    public static GridAxis[] Axes(Covariate[] covariates, double[][] columns, int budget, int mostEach) =>
        [
            .. covariates.Select(
                (each, k) =>
                    GridAxis.Following(
                        columns[k],
                        each.Period,
                        Math.Clamp(
                            (int)Math.Round(Math.Pow(Math.Min(budget, 64), 1.0 / covariates.Length)),
                            each.Period is null || covariates.Length > 4 ? 2 : 3,
                            mostEach
                        ),
                        covariates.Length == 1 ? 1 : each.Degree
                    )
            ),
        ];

    /// <summary>Its sectors, which together hold every value once.</summary>
    public (string Name, Func<double, bool> Holds)[] Sectors()
    {
        var count = (int)(
            Settings["sectors"].OptionalNumber
            ?? (
                Variable.Name == Season ? 12
                : Period is null ? 4
                : 8
            )
        );
        if (Period is not { } period)
        {
            var edges = Kernels.EvenlySpaced(Variable.Sample.Min, Variable.Sample.Max, count + 1);
            return
            [
                .. Enumerable
                    .Range(0, count)
                    .Select(i =>
                        (
                            $"{Show.Number(edges[i])} to {Show.Number(edges[i + 1])}",
                            (Func<double, bool>)(x => Math.Clamp(Kernels.CountUpTo(edges, x), 1, count) == i + 1)
                        )
                    ),
            ];
        }
        var lead = Variable.Name == Season ? 0 : 0.5;
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(i =>
                    (
                        lead == 0 && count == 12
                            ? Almanac.Months[i]
                            : $"{Show.Number(Kernels.Wrap((i - lead) * period / count, period))} to {Show.Number((i + 1 - lead) * period / count)}",
                        (Func<double, bool>)(x => (int)(x / period * count + lead) % count == i)
                    )
                ),
        ];
    }

    public double Wrapped(double x) => Period is { } period ? Kernels.Wrap(x, period) : x;

    private static Fin<Covariate> Of(Setting settings, string name, SeaRecord record)
    {
        var variable = record.Variables.FirstOrDefault(each => each.Name == name);
        if (variable is null && record.Times is { } times)
        {
            // Every month is 30 degrees, so that sectors of the season are the calendar's months.
            var (months, almanac) = (record.Almanac.MonthsOf(times), record.Almanac);
            long Start(int month) => almanac.Time(month / 12, month % 12 + 1, 1);
            variable = new(
                name,
                "deg",
                Quantity.Other,
                Kernels.Generate(times.Length, row =>
                    30
                    * (
                        months[row] % 12
                        + (double)(times[row] - Start(months[row])) / (Start(months[row] + 1) - Start(months[row]))
                    )
                )
            );
        }
        if (variable is null)
            return settings.Mistake(
                "no-times",
                "the season comes from the times, and this record has none.",
                "Load a variable named season, from 0 to 360."
            );
        if (variable.Sample.Min == variable.Sample.Max)
            return Problem.Analysis(
                "constant-values",
                $"{name} is constant, so nothing can depend on it.",
                "Leave it out.",
                settings.Place
            );
        var covariate = new Covariate(
            settings,
            variable,
            settings["period"].IsSet ? settings["period"].OptionalNumber
                : name == Season || variable.Quantity.IsDirection() ? 360 / Units.ToBase(variable.Unit)
                : null
        );
        return covariate with { Variable = variable.WithValues(Kernels.Map(variable.Data, covariate.Wrapped)) };
    }

    private Fin<GridAxis> GivenAxis(GridAxis automatic)
    {
        var given = Settings["nodes"];
        double[] nodes =
            !given.IsSet ? automatic.Nodes
            : !given.IsNumber ? given.Numbers
            : Period is { } period ? Kernels.Generate(given.Whole, i => i * period / given.Whole)
            : Kernels.EvenlySpaced(Variable.Sample.Min, Variable.Sample.Max, given.Whole);
        return nodes.Skip(1).Where((node, i) => node <= nodes[i]).Any() || nodes[^1] - nodes[0] >= Period
            ? given.Mistake(
                "bad-value",
                "nodes must rise, and stay within one period.",
                "List each once, from lowest to highest."
            )
            : automatic with
            {
                Nodes = nodes,
            };
    }
}
