using ScottPlot;
using ScottPlot.TickGenerators;

namespace Metocean.Report;

/// <summary>The range, labels and ticks of a plot. A logarithmic axis is drawn as a linear one of logarithms.</summary>
internal static class ChartAxes
{
    private const int LongestHorizontalLabel = 70;
    private const int LongestVerticalLabel = 50;
    private const int WantedIntervals = 7;
    private const int TickDigits = 7;

    /// <summary>A logarithmic axis of no more decades than this gets evenly spaced values as ticks.</summary>
    private const double MostDecadesForEvenTicks = 0.7;

    /// <summary>A logarithmic axis of more decades than this has ticks only at powers of ten.</summary>
    private const double MostDecadesForFineTicks = 3.2;

    /// <summary>For every so many decades of an axis, one more power of ten is skipped between ticks.</summary>
    private const int DecadesPerSkip = 9;

    /// <summary>Where a value lies along an axis.</summary>
    public static double Position(Axis axis, double value) => axis.IsLog ? Math.Log10(value) : value;

    /// <summary>Sets the limits of a plot, and the labels and ticks of both axes.</summary>
    public static void SetUp(Plot plot, Axis x, Axis y, AxisLimits limits)
    {
        plot.Axes.SetLimits(limits);
        SetLabel(plot.Axes.Bottom, Style.FitLabel(x.Label, LongestHorizontalLabel));
        SetTicks(plot.Axes.Bottom, x, limits.Left, limits.Right);
        SetLabel(plot.Axes.Left, Style.FitLabel(y.Label, LongestVerticalLabel));
        SetTicks(plot.Axes.Left, y, limits.Bottom, limits.Top);
    }

    /// <summary>The limits that hold every finite point of the layers that are not guides, with a margin.</summary>
    public static AxisLimits FindLimits(PlacedLayer[] layers, Axis x, Axis y)
    {
        var left = double.MaxValue;
        var right = double.MinValue;
        var bottom = double.MaxValue;
        var top = double.MinValue;
        foreach (var (_, xs, ys) in layers.Where(layer => !layer.Source.IsGuide))
        {
            for (var i = 0; i < xs.Length; i++)
            {
                if (!double.IsFinite(xs[i] + ys[i]))
                    continue;
                left = Math.Min(left, xs[i]);
                right = Math.Max(right, xs[i]);
                bottom = Math.Min(bottom, ys[i]);
                top = Math.Max(top, ys[i]);
            }
        }
        if (left > right)
            return new AxisLimits(0, 1, 0, 1);
        var across = Frame(x, left, right);
        var up = Frame(y, bottom, top);
        return new AxisLimits(across.Low, across.High, up.Low, up.High);
    }

    /// <summary>A range of positions with a margin, within any floor and ceiling of the axis.</summary>
    private static (double Low, double High) Frame(Axis axis, double low, double high)
    {
        if (axis.Floor is { } floor)
            low = Math.Max(low, Position(axis, floor));
        if (axis.Ceiling is { } ceiling)
            high = Math.Min(high, Position(axis, ceiling));
        var padding = Padding(low, high);
        return (low - padding, high + padding);
    }

    /// <summary>4 % of the range, or some room about a single value.</summary>
    private static double Padding(double low, double high)
    {
        var hasRange = high - low > 1e-9 * Math.Abs(high);
        return hasRange ? 0.04 * (high - low) : 0.1 * Math.Abs(high) + 0.1;
    }

    private static void SetLabel(IAxis drawn, string text)
    {
        drawn.Label.Text = text;
        drawn.Label.FontSize = Style.LargeFontSize;
        drawn.Label.Bold = false;
    }

    private static void SetTicks(IAxis drawn, Axis axis, double low, double high)
    {
        var visible = ChooseTicks(axis, low, high).Where(tick => tick.Position >= low && tick.Position <= high);
        drawn.TickLabelStyle.FontSize = Style.SmallFontSize;
        drawn.TickGenerator = new NumericManual([.. visible]);
    }

    /// <summary>Ticks that cover the positions from low to high, and may run past them.</summary>
    private static IEnumerable<Tick> ChooseTicks(Axis axis, double low, double high)
    {
        if (axis.Ticks is not null)
            return axis.Ticks.Select(tick => new Tick(Position(axis, tick.Position), tick.Text));
        if (axis.IsLog && high - low > MostDecadesForEvenTicks)
            return RoundValuesOfDecades(low, high).Select(value => new Tick(Math.Log10(value), Show.Number(value)));
        var lowValue = axis.IsLog ? Math.Pow(10, low) : low;
        var highValue = axis.IsLog ? Math.Pow(10, high) : high;
        var values = Plots.RoundEdges(lowValue, highValue, WantedIntervals);
        return values.Select(value => new Tick(Position(axis, value), Show.Number(value, TickDigits)));
    }

    /// <summary>1, 2 and 5 times the powers of ten between two logarithms, or fewer on a long axis.</summary>
    private static IEnumerable<double> RoundValuesOfDecades(double low, double high)
    {
        var wholeDecades = (int)(high - low);
        var stride = 1 + wholeDecades / DecadesPerSkip;
        int[] multiples = high - low > MostDecadesForFineTicks ? [1] : [1, 2, 5];
        return from power in Enumerable.Range((int)Math.Floor(low), wholeDecades + 2)
            where power % stride == 0
            from multiple in multiples
            select multiple * Math.Pow(10, power);
    }
}
