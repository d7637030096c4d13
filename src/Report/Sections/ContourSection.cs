namespace Metocean.Report;

/// <summary>Each contour over the observations, after a comparison of the contours of the same variables.</summary>
internal static class ContourSection
{
    public static IEnumerable<Block> Of(Study study) =>
        [
            .. study
                .Contours.Where(set => set.Variables.Count == 2)
                .GroupBy(set => string.Join(" and ", set.Variables.Select(variable => variable.Name)))
                .Where(group => group.Count() > 1)
                .SelectMany(Compare),
            .. study.Contours.SelectMany(set => Of(study, set)),
            .. study.Responses.Count == 0
                ? []
                : new Block[] { new Heading("Responses"), new Grid(ContourTables.Responses(study)) },
        ];

    public static Layer Cloud(SeaRecord record, (int X, int Y) axes) =>
        new(Mark.Cloud, "observed (darker is denser)", record.Variables[axes.X].Data, record.Variables[axes.Y].Data);

    private static IEnumerable<Block> Compare(IGrouping<string, ContourSet> sets) =>
        [
            new Heading($"The contours of {sets.Key} compared"),
            .. from set in sets
            from curve in set.Curves
            group (set, curve) by curve.Years into same
            where same.Count() > 1
            orderby same.Key
            select Picture.Of(
                "compare",
                Over(
                    sets.First(),
                    Plots.Orient(sets.First().Variables),
                    $"{sets.Key.Replace(" and ", "-", StringComparison.Ordinal)}-{Show.Exact(same.Key)}y",
                    $"The {Show.Number(same.Key)}-year contours side by side.",
                    axes =>
                        same.Select(
                            (each, i) => Plots.Rings(Mark.Line, each.set.Name, each.curve.Contour.Parts, axes, i + 1)
                        )
                )
            ),
        ];

    private static IEnumerable<Block> Of(Study study, ContourSet set)
    {
        var (fit, owner, own) = (
            set.Request.Options["fit"],
            $"contour-{Paths.Slug(set.Name)}",
            study with
            {
                Contours = [set],
            }
        );
        yield return new Heading($"Contour {Show.Quote(set.Name)}");
        yield return new Paragraph(
            $"{set.Method.Name}, from {(fit.IsSet ? $"the fit {Show.Quote(fit.Text)}" : "the record itself")}. {set.Method.Summary}"
                + (set.Curves[0].Band is { } band ? $" Bands are {band.Run.Description}." : "")
        );
        yield return new Grid(ContourTables.Summary(own));
        IEnumerable<Figure> figures =
            set.Variables.Count == 2
                ? [Curves(set)]
                : [.. set.Curves.SelectMany(curve => Slices(set, curve)), .. Shadows(set)];
        foreach (var figure in figures)
            yield return Picture.Of(owner, figure);
        yield return new Grid(ContourTables.DesignPoints(own));
    }

    private static Figure Over(
        ContourSet set,
        (int X, int Y) axes,
        string name,
        string caption,
        Func<(int X, int Y), IEnumerable<Layer>> layers
    ) =>
        new(
            name,
            caption,
            new(set.Variables[axes.X].Title),
            new(set.Variables[axes.Y].Title),
            [
                Cloud(set.Request.Record, axes),
                .. BreakingLimit([set.Variables[axes.X], set.Variables[axes.Y]]),
                .. layers(axes),
            ]
        );

    private static Figure Curves(ContourSet set) =>
        Over(set, Plots.Orient(set.Variables), "curves", $"The contours over the fitted record. {Marked(set)}", axes =>
            [
                .. set.Curves.SelectMany(
                    (curve, i) =>
                        curve.Band is { Lower: [_, _, ..] lower, Upper: [_, _, ..] upper }
                            ?
                            [
                                Plots.Series(
                                    Mark.Area,
                                    null,
                                    upper
                                        .Append(upper[0])
                                        .Append(lower[0])
                                        .Concat(Enumerable.Reverse(lower))
                                        .Select(point => (point[axes.X], point[axes.Y])),
                                    Colour(i)
                                ),
                            ]
                            : Array.Empty<Layer>()
                ),
                .. set.Curves.Select(
                    (curve, i) =>
                        Plots.Rings(Mark.Line, $"{Show.Number(curve.Years)}-year", curve.Contour.Parts, axes, Colour(i))
                ),
                .. Outside(set, axes),
            ]
        );

    private static IEnumerable<Figure> Slices(ContourSet set, ContourOutcome curve) =>
        from slice in curve.Slices
        group slice by slice.Variable into same
        let cut = set.Variables[same.Key]
        select Over(
            set,
            Plots.Orient(set.Variables, same.Key == 0 ? 1 : 0, same.Key == 2 ? 1 : 2),
            $"{Show.Exact(curve.Years)}y-by-{cut.Name}",
            $"The {Show.Number(curve.Years)}-year contour sliced at values of {cut.Name}, over all observations.",
            axes =>
                same.Select(
                    (slice, i) =>
                        Plots.Rings(Mark.Line, $"{cut.Name} {cut.FormatValue(slice.Value)}", slice.Parts, axes, i + 1)
                )
        );

    /// <summary>For three variables or more, the outline that each contour casts on each pair.</summary>
    private static IEnumerable<Figure> Shadows(ContourSet set) =>
        from pair in Plots.Pairs(set.Variables)
        select Over(
            set,
            pair,
            $"{set.Variables[pair.X].Name}-{set.Variables[pair.Y].Name}",
            $"How far the contours reach in these two variables, whatever the others. {Marked(set)}",
            axes =>
                [
                    .. set.Curves.Select(
                        (curve, i) =>
                            Plots.Rings(
                                Mark.Line,
                                $"{Show.Number(curve.Years)}-year",
                                [Outline(curve.Contour, axes)],
                                axes,
                                Colour(i)
                            )
                    ),
                    .. Outside(set, axes),
                ]
        );

    /// <summary>The lowest and the highest point in each of some strips.</summary>
    private static double[][] Outline(Contour contour, (int X, int Y) axes)
    {
        double low = contour.Points.Min(point => point[axes.X]),
            high = contour.Points.Max(point => point[axes.X]);
        var strips = contour
            .Points.GroupBy(point => Math.Round(Math.Acos(1 - 2 * (point[axes.X] - low) / (high - low)) * 9))
            .OrderBy(strip => strip.Key)
            .Select(strip => strip.OrderBy(point => point[axes.Y]).ToArray())
            .ToArray();
        return [.. strips.Select(strip => strip[0]), .. Enumerable.Reverse(strips).Select(strip => strip[^1])];
    }

    private static string Marked(ContourSet set) =>
        $"Marked states lie outside the {Show.Number(set.Request.Years.Min())}-year contour.";

    private static IEnumerable<Layer> Outside(ContourSet set, (int X, int Y) axes)
    {
        var shortest = set.Curves.OrderBy(curve => curve.Years).First();
        Layer[] Of(SeaRecord? record, int[]? rows, Mark mark, string label, int colour) =>
            record is null || rows is null or []
                ? []
                :
                [
                    new(
                        mark,
                        label,
                        Kernels.Pick(record.Variables[axes.X].Data, rows),
                        Kernels.Pick(record.Variables[axes.Y].Data, rows)
                    )
                    {
                        Colour = colour,
                    },
                ];
        return
        [
            .. Of(set.Request.Record, shortest.Outside, Mark.Points, "outside, fitted record", 7),
            .. Of(set.Holdout, shortest.HoldoutOutside, Mark.Crosses, "outside, holdout", 2),
        ];
    }

    /// <summary>The colours of curves skip the one that marks the holdout.</summary>
    private static int Colour(int curve) => curve == 0 ? 1 : curve + 2;

    private static Layer[] BreakingLimit(IReadOnlyList<Variable> variables) =>
        SeaState.FindIn(variables) is { } waves && variables[waves.Period].Quantity == Quantity.ZeroCrossingPeriod
            ?
            [
                Plots.Curve(
                    "breaking limit, steepness 1/15",
                    Kernels.EvenlySpaced(0, 30, 121),
                    period => waves.HeightAt(SeaState.BreakingLimit, period),
                    0
                ) with
                {
                    Mark = Mark.Dashed,
                    IsGuide = true,
                },
            ]
            : [];
}
