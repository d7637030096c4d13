using Metocean.Report;

namespace Metocean.Tests;

public class FigureTests
{
    private static readonly Lazy<Study> Adopted = new(() =>
        Run(
            Sites.Simulated(3)
                + $$$"""
                fit:
                  tail: {model: exponentiated-weibull, variable: hs}
                  sea: {{{Sites.SeaState}}}
                contour:
                  cut: {fit: sea, method: iform, steepness-limit: 0.05, return-periods: [1, 50]}
                assess: {return-periods: [1, 50], backtest: true}
                design: {fit: tail, contour: cut}
                """
        )
    );

    [Fact]
    public void The_adopted_figure_marks_the_adopted_heights_with_their_periods()
    {
        var design = Adopted.Value.Design;
        var figure = AdoptedContourFigure.CreateFigure(design, design.Contour);
        var bars = figure.Layers.Single(layer => layer.Label == "adopted height and its periods");
        var longest = design.Rows.MaxBy(row => row.Years);
        Assert.Equal([longest.Period.Low, longest.Period.High], bars.X.Take(2));
        Assert.Equal([longest.Hs.Value, longest.Hs.Value], bars.Y.Take(2));
        Assert.Empty(ContourFigures.CreateFigures(Adopted.Value, design.Contour));
    }

    [Fact]
    public void The_steepness_limit_that_is_drawn_is_the_one_that_was_used()
    {
        var design = Adopted.Value.Design;
        var limit = AdoptedContourFigure.CreateFigure(design, design.Contour).Layers.Single(layer => layer.IsGuide);
        Assert.Equal(0.05, Math.Tau * limit.Y[^1] / (9.81 * limit.X[^1] * limit.X[^1]), 1e-4);
    }

    [Fact]
    public void A_runaway_curve_does_not_set_the_axis_and_the_caption_says_how_far_it_goes()
    {
        var plane = Plane.OfVariables(Adopted.Value.Record);
        Figure PlotAsFarAs(double period) =>
            plane.CreateFigure("f", "", [plane.ObservedCloud(), new(Mark.Line, "c", [5, period], [1, 2])]);

        var runaway = PlotAsFarAs(440);
        Assert.InRange(runaway.X.Ceiling.Value, plane.X.Sample.Max, 1.3 * plane.X.Sample.Max);
        Assert.Contains("tz reaches 440 s", runaway.Caption, StringComparison.Ordinal);
        Assert.Null(runaway.Y.Ceiling);
        PlacedLayer line = new(runaway.Layers[1], [5, 440], [1, 2]);
        Assert.InRange(ChartAxes.FindLimits([line], runaway.X, runaway.Y).Left, 4, 5);
        Assert.Null(PlotAsFarAs(1.4 * plane.X.Sample.Max).X.Ceiling);
    }

    [Fact]
    public void No_point_of_the_backtest_covers_another()
    {
        var layers = BacktestFigure.CreateFigures(Adopted.Value).First().Layers;
        double[] places =
        [
            .. layers.Where(layer => layer.Mark is Mark.Points or Mark.Crosses).SelectMany(each => each.X),
        ];
        Assert.True(places.Length >= 2);
        Assert.Distinct(places);
    }

    [Fact]
    public void A_repeated_figure_gives_way_to_the_number_of_the_first()
    {
        FigureFile[] files = [new("a", "one"), new("b", "two"), new("c", "two"), new("d", "three")];
        Block[] pictures = [.. files.Select(file => new Picture(file.Path, "", () => file.Svg))];
        var (blocks, shown) = RepeatedFigures.LeaveOut(pictures, files);
        Assert.Equal(["a", "b", "d"], shown.Select(file => file.Path));
        Assert.Equal(new Paragraph("Figure 2 holds here too."), blocks[2]);
    }

    [Fact]
    public void A_direction_gets_the_points_of_the_compass_and_a_season_in_degrees_does_not()
    {
        static Axis AxisOf(string name) =>
            Plots.AxisFor(Variable.FromValues(name, "deg", [5, 355], Quantity.Direction));

        Assert.Contains((270.0, "W\n270"), AxisOf("heading").Ticks);
        Assert.Null(AxisOf("season").Ticks);
    }

    [Fact]
    public void The_outline_of_a_sparse_convex_contour_holds_what_lies_within_it()
    {
        // An octahedron, with further points on its faces that are alone in their strips.
        double[][] corners =
        [
            [1, 0, 0],
            [-1, 0, 0],
            [0, 1, 0],
            [0, -1, 0],
            [0, 0, 1],
            [0, 0, -1],
        ];
        double[][] points = [.. corners, [0.5, 0, 0.5], [-0.5, 0, 0.5]];
        var contour = new Contour([points]) { Depth = state => 1 - state.Sum(Math.Abs) };
        var outline = ContourOutline.Trace(contour, new Plane(Adopted.Value.Record, 0, 1));
        Assert.Equal(2, Polygons.SignedArea(outline), 1e-12);
    }
}
