namespace Metocean.Pipeline;

/// <summary>The curves of a three-variable contour where one variable has a given value. Their points have all three.</summary>
internal sealed record ContourSlice(int Variable, double Value, IReadOnlyList<IReadOnlyList<double[]>> Parts);

/// <summary>A point of a contour to design for.</summary>
internal sealed record DesignPoint(string Condition, double[]? State);

/// <summary>Cuts through a contour: slices, and the design points that are read from them.</summary>
internal static class ContourSections
{
    /// <summary>IEC 61400-3-1 allows wind speed bins of 2 m/s; these are centred on even speeds.</summary>
    private const double WindBin = 2;

    private static readonly OptionType Values = OptionType.MapOf(
        OptionType.Variable,
        OptionType.ListOf(OptionType.Number)
    );

    public static OptionInfo[] Options { get; } =
    [
        new("at", Values, "Values of a variable at which the highest and lowest of the others are design points."),
        new(
            "bins",
            OptionType.MapOf(OptionType.Variable, new ListType(OptionType.Number, 2, 1000)),
            "Edges of bins of a variable, each with its highest wave as a design point. 2 m/s bins by default for wind speed."
        ),
        new(
            "slices",
            Values,
            "For three variables, the values at which to slice. Three values of the first variable by default."
        ),
    ];

    public static IEnumerable<Problem> FindMistakes(Setting contour, string[] variables)
    {
        foreach (
            var key in Options.Select(option => contour[option.Name]).Where(key => key.IsSet && variables.Length > 1)
        )
        {
            if (variables.Length > 3 || (key.Name == "slices" && variables.Length != 3))
                yield return key.Mistake(
                    "bad-value",
                    $"{key.Name} does not go with {variables.Length} variables.",
                    "Remove it."
                );
            foreach (var entry in key.Children.Where(entry => !variables.Contains(entry.Name)))
                yield return Problem.Input(
                    "unknown-name",
                    $"{entry.Name} is no variable of this contour.",
                    Show.Nearest(entry.Name, variables),
                    entry.NamePlace
                );
        }
    }

    public static ContourSlice[] Slices(Contour contour, IReadOnlyList<Variable> variables, Setting settings)
    {
        if (variables.Count != 3)
            return [];
        double low = contour.Points.Min(point => point[0]),
            high = contour.Points.Max(point => point[0]);
        var wanted = settings["slices"].IsSet
            ? Listed(settings["slices"], variables)
                .SelectMany(each => each.Values.Select(value => (each.Variable, value)))
            : Enumerable
                .Range(1, 3)
                .Select(i =>
                    (
                        Variable: 0,
                        value: double.Parse(
                            Show.Number(double.Lerp(low, high, i / 4.0), 2),
                            System.Globalization.CultureInfo.InvariantCulture
                        )
                    )
                );
        return
        [
            .. wanted
                .Distinct()
                .Select(each => new ContourSlice(each.Variable, each.value, Slice(contour, each.Variable, each.value)))
                .Where(slice => slice.Parts.Count > 0),
        ];
    }

    public static DesignPoint[] DesignPoints(Contour contour, IReadOnlyList<Variable> variables, Setting settings)
    {
        var height = variables.ToList().FindIndex(variable => variable.Quantity == Quantity.WaveHeight);
        var wind = variables
            .ToList()
            .FindIndex(variable => variable.Quantity == Quantity.WindSpeed && Units.ToBase(variable.Unit) == 1);
        IEnumerable<(int Variable, double[] Values)> bins =
            settings["bins"].IsSet || height < 0 || wind < 0
                ? Listed(settings["bins"], variables)
                :
                [
                    (
                        wind,
                        Kernels.Generate(
                            (int)Math.Min(50, (contour.Points.Max(point => point[wind]) + 1) / WindBin + 1),
                            i => 1 + i * WindBin
                        )
                    ),
                ];
        Dictionary<(int, double), double[][]> cuts = [];
        double[][] At(int k, double value) =>
            cuts.TryGetValue((k, value), out var known) ? known : cuts[(k, value)] = Cut(contour, k, value);
        return
        [
            .. variables
                .Index()
                .OrderBy(each => each.Index != height)
                .Select(each => new DesignPoint(
                    $"highest {each.Item.Name}",
                    contour.Points.MaxBy(point => point[each.Index])
                )),
            .. from each in Listed(settings["at"], variables)
            from value in each.Values
            from other in Enumerable.Range(0, variables.Count).Where(i => i != each.Variable)
            from sign in new[] { (Word: "highest", Factor: 1), (Word: "lowest", Factor: -1) }
            select new DesignPoint(
                $"{sign.Word} {variables[other].Name} at {variables[each.Variable].Name} = {Show.Number(value, 6)}",
                At(each.Variable, value).MaxBy(point => sign.Factor * point[other])
            ),
            .. from each in bins
            let target = height >= 0 && height != each.Variable ? height
            : each.Variable == 0 ? 1
            : 0
            let edges = each.Values.Order().ToArray()
            from i in Enumerable.Range(1, edges.Length - 1)
            let within = contour.Points.Where(point =>
                point[each.Variable] >= edges[i - 1] && point[each.Variable] <= edges[i]
            )
            select new DesignPoint(
                $"highest {variables[target].Name} for {variables[each.Variable].Name} from {Show.Number(edges[i - 1], 6)} to {Show.Number(edges[i], 6)}",
                within
                    .Concat(At(each.Variable, edges[i - 1]))
                    .Concat(At(each.Variable, edges[i]))
                    .MaxBy(point => point[target])
            ),
        ];
    }

    private static IEnumerable<(int Variable, double[] Values)> Listed(
        Setting map,
        IReadOnlyList<Variable> variables
    ) =>
        map.Children.Select(entry =>
            (variables.ToList().FindIndex(variable => variable.Name == entry.Name), entry.Numbers)
        );

    /// <summary>The points of a contour at which a variable has a value.</summary>
    private static double[][] Cut(Contour contour, int variable, double value) =>
        contour.Parts[0][0].Length > 2
            ? [.. Slice(contour, variable, value).SelectMany(part => part)]
            :
            [
                .. from ring in contour.Parts
                from i in Enumerable.Range(0, ring.Count)
                let a = ring[i]
                let b = ring[(i + 1) % ring.Count]
                where a[variable] <= value != b[variable] <= value
                select Kernels.Generate(2, k =>
                    k == variable ? value : double.Lerp(a[k], b[k], (value - a[variable]) / (b[variable] - a[variable]))
                ),
            ];

    private static IReadOnlyList<IReadOnlyList<double[]>> Slice(Contour contour, int variable, double value)
    {
        if (contour.Depth is not { } depth || contour.Parts[0][0].Length != 3)
            return [];
        double[] Full(double[] flat) => [.. flat[..variable], value, .. flat[variable..]];
        double[][] flattened =
        [
            .. contour
                .Points.OrderBy(point => Math.Abs(point[variable] - value))
                .Select(point => (double[])[.. point[..variable], .. point[(variable + 1)..]]),
        ];
        return
        [
            .. LevelCurves
                .Trace(
                    flat => depth(Full(flat)),
                    flattened[..Math.Min(200, flattened.Length)],
                    flattened,
                    isDraft: true
                )
                .Select(ring => ring.Select(Full).ToArray()),
        ];
    }
}
