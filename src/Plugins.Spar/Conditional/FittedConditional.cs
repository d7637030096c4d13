namespace Metocean.Plugins.Spar;

internal sealed class FittedConditional(
    FitRequest request,
    SeaRecord record,
    LaplaceMargin[] margins,
    double[][] scores,
    Conditioned[] parts
) : FittedModel
{
    private static readonly double[] Shown = [0.5, 0.05, 0.95];

    public override IReadOnlyList<KeyValuePair<string, double>> Parameters =>
        [
            .. Pairs.SelectMany(pair =>
                new KeyValuePair<string, double>[]
                {
                    new($"{pair.Name}.a", pair.Model.A),
                    new($"{pair.Name}.b", pair.Model.B),
                }
            ),
        ];

    public override int SampleSize => record.Rows;

    public override IReadOnlyList<Notice> Warnings =>
        [
            .. Pairs
                .Where(pair => pair.Model.B is <= HeffernanTawn.LowestB or >= HeffernanTawn.HighestB)
                .Select(pair => new Notice(
                    "on-bound",
                    $"{pair.Name}.b ended on its bound, {Show.Number(pair.Model.B)}. Look at its residuals, and try another threshold."
                )),
        ];

    public override Margin Margin => margins[parts[0].Given].OfStates(record, parts[0].Given);

    private IEnumerable<(Conditioned Part, int Other, HeffernanTawn Model, string Name)> Pairs =>
        from part in parts
        from other in Enumerable.Range(0, margins.Length)
        let model = part.Others[other]
        where model is not null
        select (part, other, model, $"{record.Variables[other].Name}|{record.Variables[part.Given].Name}");

    /// <summary>Conditions on the variable whose level is the rarest.</summary>
    internal override Fin<double> Exceedance(double[] levels)
    {
        var wanted = Kernels.Generate(levels.Length, i =>
            double.IsFinite(levels[i]) ? margins[i].ToLaplace(levels[i]) : levels[i]
        );
        return parts.MaxBy(part => wanted[part.Given]) is { } rarest && wanted[rarest.Given] >= rarest.Threshold
            ? rarest.Exceedance(wanted)
            : Problem.Analysis(
                "inside-threshold",
                "no conditioning variable is above its threshold there, so the model says nothing.",
                "Ask for higher values, lower the threshold, or count them in the record."
            );
    }

    /// <summary>Draws an observed state. If a conditioning variable is extreme in it, the model draws another in which the same one is the most extreme.</summary>
    internal override Fin<double[][]> Simulate(int count, int seed)
    {
        var draws = new RandomDraws(seed);
        double[] State()
        {
            var row = draws.Below(record.Rows);
            var leader = parts.OrderByDescending(part => scores[part.Given][row]).First();
            while (scores[leader.Given][row] > leader.Threshold)
            {
                var drawn = leader.Draw(draws);
                if (parts.All(part => drawn[part.Given] <= drawn[leader.Given] + 1e-9))
                    return Kernels.Generate(drawn.Length, i => margins[i].FromLaplace(drawn[i]));
            }
            return [.. record.Variables.Select(variable => variable.Data[row])];
        }
        return Directions.ToColumns([.. Enumerable.Range(0, count).Select(_ => State())]);
    }

    internal override IEnumerable<double> Tracked() => Associated().Select(each => each.Quantiles[0]);

    internal override IEnumerable<Table> Tables(Spread[] tracked) =>
        [
            new(
                "associated",
                "The values that go with an N-year extreme: their median with its bootstrap interval, and the range that holds nine in ten such sea states",
                ["given", "years", "extreme", "variable", "median", "lower", "upper", "5 %", "95 %"],
                [
                    .. Associated()
                        .Select(
                            (each, i) =>
                                new object?[]
                                {
                                    each.Given.Label,
                                    each.Years,
                                    each.Extreme,
                                    each.Other.Label,
                                    each.Quantiles[0],
                                    tracked.Length > 0 ? tracked[i].Lower : null,
                                    tracked.Length > 0 ? tracked[i].Upper : null,
                                    each.Quantiles[1],
                                    each.Quantiles[2],
                                }
                        ),
                ]
            ),
        ];

    public override IEnumerable<Figure> Figures() =>
        Pairs
            .Take(6)
            .SelectMany(pair =>
            {
                Variable given = record.Variables[pair.Part.Given],
                    other = record.Variables[pair.Other];
                var (name, residuals) = ($"{other.Name}-given-{given.Name}", Sample.FromValues(pair.Model.Residuals));
                var levels = Kernels.EvenlySpaced(
                    pair.Part.Threshold,
                    Math.Log(record.StatesPerYear * Math.Max(100, request.ReturnPeriods.Max()) / 2),
                    60
                );
                var refits = (
                    from threshold in Kernels.EvenlySpaced(
                        LaplaceMargin.Score(0.7),
                        Math.Max(pair.Part.Threshold, Math.Log(record.Rows / 200.0)),
                        12
                    )
                    let model = Conditioned.Fit([scores[pair.Part.Given], scores[pair.Other]], 0, threshold)?.Others[1]
                    where model is not null
                    select (Threshold: margins[pair.Part.Given].FromLaplace(threshold), model.A, model.B)
                ).ToArray();
                var used = margins[pair.Part.Given].FromLaplace(pair.Part.Threshold);
                return new Figure[]
                {
                    new(
                        name,
                        $"{other.Name} when {given.Name} is extreme: the model's median, and its 5 % and 95 % quantiles.",
                        new(given.Title),
                        new(other.Title),
                        [
                            new(Mark.Cloud, "observed", given.Data, other.Data),
                            .. Shown.Select(
                                (p, i) =>
                                    Plots.Series(
                                        i == 0 ? Mark.Line : Mark.Dashed,
                                        i == 0 ? "median"
                                            : i == 1 ? "5 % and 95 %"
                                            : null,
                                        levels.Select(level =>
                                            (
                                                margins[pair.Part.Given].FromLaplace(level),
                                                Quantile(pair.Other, pair.Model, level, residuals.Quantile(p))
                                            )
                                        ),
                                        1
                                    )
                            ),
                        ]
                    ),
                    new(
                        $"{name}-residuals",
                        $"The residuals of {other.Name} given {given.Name}. They should show no trend, in level or in spread.",
                        new($"{given.Name} on the Laplace scale"),
                        new("residual"),
                        [
                            new(Mark.Cloud, "residuals", pair.Part.Levels, pair.Model.Residuals),
                            .. Shown.Select(
                                (p, i) =>
                                    Plots.Curve(
                                        i == 0 ? "5 %, median and 95 %" : null,
                                        [pair.Part.Threshold, pair.Part.Levels.Max()],
                                        _ => residuals.Quantile(p)
                                    )
                            ),
                        ]
                    ),
                    new(
                        $"{name}-stability",
                        $"a and b of {other.Name} given {given.Name} against the threshold. They are level above a good one.",
                        new($"threshold, {given.Label}"),
                        new("a and b"),
                        [
                            Plots.Series(Mark.Line, "a", refits.Select(each => (each.Threshold, each.A)), 1),
                            Plots.Series(Mark.Line, "b", refits.Select(each => (each.Threshold, each.B)), 2),
                            Plots.Series(Mark.Dashed, "threshold used", [(used, -1), (used, 1)]),
                        ]
                    ),
                };
            });

    private double Quantile(int other, HeffernanTawn model, double level, double residual) =>
        margins[other].FromLaplace(model.A * level + Math.Pow(level, model.B) * residual);

    /// <summary>For each pair and return period. A period whose value lies inside the threshold has NaN.</summary>
    private IEnumerable<(
        Variable Given,
        double Years,
        double Extreme,
        Variable Other,
        double[] Quantiles
    )> Associated() =>
        from pair in Pairs
        let residuals = Sample.FromValues(pair.Model.Residuals)
        from years in request.ReturnPeriods
        let level = Math.Log(years * record.StatesPerYear / 2) is var score && score >= pair.Part.Threshold
            ? score
            : double.NaN
        select (
            record.Variables[pair.Part.Given],
            years,
            margins[pair.Part.Given].FromLaplace(level),
            record.Variables[pair.Other],
            Kernels.Map(Shown, p => Quantile(pair.Other, pair.Model, level, residuals.Quantile(p)))
        );
}
