using ScottPlot;

namespace Metocean.Report;

/// <summary>The texts within the axes of a figure.</summary>
internal static class ChartNotes
{
    // About the room that a text takes, as a share of the axes.
    private const double CalloutHeight = 0.04;
    private const double CalloutWidth = 0.15;
    private const double RuleTextWidth = 0.09;

    private const int GapPixels = 5;

    /// <summary>Adds the lines of <see cref="Axis.Rules"/>, each with its text at the top if there is room.</summary>
    public static void AddRules(Plot plot, Axis axis, AxisLimits limits)
    {
        var lastLabelled = double.PositiveInfinity;
        foreach (var (value, text) in axis.Rules.OrderByDescending(rule => rule.Position))
        {
            var x = ChartAxes.Position(axis, value);
            if (x < limits.Left || x > limits.Right)
                continue;
            var line = plot.Add.Line(x, limits.Bottom, x, limits.Top);
            line.LineColor = Style.PaletteColour(Ink.Grey).WithAlpha(0.6);
            line.LineWidth = 1;
            if (lastLabelled - x < RuleTextWidth * limits.HorizontalSpan)
                continue;
            lastLabelled = x;
            var label = AddText(plot, text, x, limits.Top, Alignment.UpperRight);
            label.OffsetX = -GapPixels;
            label.OffsetY = GapPixels;
        }
    }

    /// <summary>The limits, widened to the right where a callout would run out of them.</summary>
    public static AxisLimits MakeRoomForCallouts(Figure figure, AxisLimits limits)
    {
        var starts = figure.Callouts.Select(callout => ChartAxes.Position(figure.X, callout.X));
        var lastStart = starts.Where(start => start <= limits.Right).DefaultIfEmpty(limits.Left).Max();
        var neededRight = limits.Left + (lastStart - limits.Left) / (1 - CalloutWidth);
        return new(limits.Left, Math.Max(limits.Right, neededRight), limits.Bottom, limits.Top);
    }

    /// <summary>Adds the callouts, but none at the height of an earlier one.</summary>
    public static void AddCallouts(Plot plot, Figure figure, AxisLimits limits)
    {
        List<double> takenHeights = [];
        foreach (var callout in figure.Callouts)
        {
            var y = ChartAxes.Position(figure.Y, callout.Y);
            if (takenHeights.Exists(taken => Math.Abs(taken - y) < CalloutHeight * limits.VerticalSpan))
                continue;
            takenHeights.Add(y);
            var label = AddText(plot, callout.Text, ChartAxes.Position(figure.X, callout.X), y, Alignment.MiddleLeft);
            label.OffsetX = GapPixels;
            label.LabelBackgroundColor = Colors.White.WithAlpha(0.75);
        }
    }

    private static ScottPlot.Plottables.Text AddText(Plot plot, string text, double x, double y, Alignment alignment)
    {
        var label = plot.Add.Text(Show.Plain(text), x, y);
        label.LabelFontSize = Style.SmallFontSize;
        label.LabelFontColor = Colors.Black;
        label.LabelAlignment = alignment;
        return label;
    }
}
